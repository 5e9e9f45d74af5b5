// When each of a parent's child slots is born.
import { type Integer, randomStream } from '../../kernel/integer.js';
import { always, type Condition, type Scalar, scalar } from '../../kernel/scalar.js';
import type { Child, Particles } from '../description.js';
import { onTick, TICK } from '../time.js';
import { bounces } from './collisions.js';
import type { Particle } from './particle.js';

/** Whether a slot's moment has come, and the parent's age at that moment. */
export interface Moment {
  isDue: Condition;
  age: Scalar;
}

/** The bursts' counts are drawn from the parent's random streams from this one on. */
const BURST_STREAM = 32;

/** True if its births have times of their own, counted from the parent's birth or death. */
export function hasTimetable({ delay, bursts, rate, perDistance }: Child): boolean {
  return (delay ?? bursts ?? rate ?? perDistance) !== undefined;
}

/** The first slots are the bursts', and any after them are for steady births. */
function burstSlots({ bursts = [] }: Child): number {
  return bursts.reduce((sum, { count, upTo = count }) => sum + upTo, 0);
}

/** How many slots each parent owns. Each is born at most once. */
export function slotsPerParent(child: Child, parents: Particles): number {
  const { on, count, times, bursts, rate, perDistance } = child;
  if (on === 'collision') return count * (times ?? (bounces(parents.colliders) ? 4 : 1));
  return bursts && !rate && !perDistance ? Math.min(count, burstSlots(child) || 1) : count;
}

/** The most seconds from the parent's death to a birth. */
export function lateness(child: Child): number {
  const { on, count, delay = 0, bursts = [], rate } = child;
  if (on !== 'death') return 0;
  const steady = rate ? (count - burstSlots(child)) / rate : 0;
  return onTick(delay) + onTick(Math.max(0, steady, ...bursts.map(({ time }) => time)));
}

/** `key` and `fullLife` are the parent's. `sibling` says which of its slots this is. */
export function momentOf(
  child: Child,
  parent: Particle,
  key: Integer,
  fullLife: Scalar,
  sibling: Scalar,
): Moment {
  const lived = parent.age.min(parent.life);
  if (child.on === 'collision') {
    return { isDue: sibling.lessThan(parent.hits.mul(child.count)), age: parent.hitAge };
  }
  if (child.on === 'trail') {
    // age = (sibling + ½) life / count, in whole ticks. No driver can regroup a lone product.
    const gap = fullLife
      .mul(Math.fround(1 / child.count / TICK))
      .single()
      .floor();
    const age = sibling.add(0.5).single().mul(gap).single().floor().mul(TICK);
    return { isDue: age.atMost(lived), age };
  }
  const { isDue, age: wait } = waitOf(child, parent, key, sibling);
  const age = wait.add(onTick(child.delay ?? 0)).add(child.on === 'death' ? parent.life : 0);
  // A parent that is unborn has an age of -1, so nothing is due.
  return { isDue: isDue.and(age.single().atMost(child.on === 'death' ? parent.age : lived)), age };
}

/** Whether a slot has a birth, and how many seconds into the timetable. */
function waitOf(child: Child, parent: Particle, key: Integer, sibling: Scalar): Moment {
  const { bursts, rate, perDistance, delay = 0 } = child;
  const nth = sibling.add(1 - burstSlots(child)).single();
  let moment: Moment = { isDue: always(!bursts), age: scalar(0) };
  if (rate) {
    // wait = n / rate
    const ticks = nth
      .mul(Math.fround(1 / rate / TICK))
      .single()
      .floor();
    moment = { isDue: always(), age: ticks.mul(TICK) };
  } else if (perDistance) {
    // It was due when the parent had gone scale × n / perDistance. Its speed says how long ago that was.
    const past = parent.travelled.sub(nth.div(perDistance).mul(parent.scale));
    const ago = past.div(parent.velocity.length().max(1e-9)).div(TICK).floor().mul(TICK);
    const age = parent.age
      .min(parent.life)
      .sub(ago.min(1 / 16))
      .sub(onTick(delay))
      .max(0);
    moment = { isDue: scalar(0).atMost(past), age };
  }

  let first = 0;
  bursts?.forEach(({ time, count, upTo = count, chance = 1 }, i) => {
    const random = randomStream(key, BURST_STREAM + i);
    const size = random()
      .mul(upTo - count && upTo - count + 1)
      .floor()
      .add(count);
    const happens = chance < 1 ? random().lessThan(chance) : always();
    const isMine = scalar(first)
      .atMost(sibling)
      .and(sibling.lessThan(first + upTo));
    const isBorn = sibling.lessThan(size.add(first)).and(happens);
    moment = {
      isDue: isMine.and(isBorn).or(isMine.not().and(moment.isDue)),
      age: isMine.select(onTick(time), moment.age),
    };
    first += upTo;
  });
  return moment;
}
