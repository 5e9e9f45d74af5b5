// EmitSubParticleSystem plays another system from each particle. Here that is an entry of `children`.
import { quat, vec3 } from 'gl-matrix';
import { clamp } from '../values.js';
import type { Entry } from './entry.js';
import { dampingOf } from './forces.js';
import type { Placement, System } from './scene.js';
import { type Child, FPS, lastOf, meanScale, type Source, valueOf } from './source.js';
import { type Burst, meanOf, type Timing } from './timing.js';
import { boundsOf, middleOf, type Value } from './values.js';

const [DEATH, BIRTH, FRAME] = [0, 1, 2];
const Z_TO_Y = quat.setAxisAngle([0, 0, 0, 1], [1, 0, 0], -Math.PI / 2);

export type Timetable = Omit<Child, 'effect'>;

/** A trail's particle has no rotation, so its heading serves. */
export function isHeaded(behavior: Entry, parent: System): boolean {
  return behavior.get('useVelocityAsBasis').flag() || parent.ps.get('renderMode').value === 3;
}

export const isFromBirth = (behavior: Entry): boolean =>
  behavior.get('mode').number(FRAME) === BIRTH;

/** The other system's own place counts for nothing: it is played in the space of the particle. */
export function placementWithin(parent: Source, behavior: Entry): Placement {
  const { rotation, scale } = parent.isWorld
    ? { rotation: quat.create(), scale: [1, 1, 1] }
    : parent.placement;
  return {
    position: [0, 0, 0],
    rotation: isHeaded(behavior, parent) ? Z_TO_Y : rotation,
    scale: scale as Placement['scale'],
  };
}

/** One entry for each way in which the children are born. `life` is the parent's. */
export function timetablesOf(
  behavior: Entry,
  parent: Source,
  life: Value,
  child: System,
  timing: Timing,
): Timetable[] {
  const { duration, perDistance } = timing;
  const { note } = child;
  const mode = behavior.get('mode').number(FRAME);
  const chance = clamp(behavior.get('emitProbability').number(1), 0, 1);
  const rate = chance * meanOf(timing.rate);
  const bursts = timing.bursts
    .filter(({ time }) => time < duration)
    .map((burst) => (chance < 1 ? { ...burst, chance: chance * (burst.chance ?? 1) } : burst));
  if (chance === 0) return [];
  if (timing.rate.curve) note('is a sub-emitter whose rate follows a curve, and gets its mean');
  if (mode !== DEATH && !child.isWorld && pathOf(parent, life.max) > 0) {
    note('is a sub-emitter whose particles are left behind, and do not move with their parent');
  }

  if (mode !== DEATH && mode !== BIRTH) {
    // It is played anew in every frame.
    if (rate > 0 || perDistance > 0 || bursts.some(({ time }) => time > 0.05)) {
      note('is a sub-emitter that starts anew in every frame, and gets a steady rate');
    }
    const each = bursts.reduce(
      (sum, { count, upTo = count, chance = 1 }) => sum + (chance * (count + upTo)) / 2,
      0,
    );
    const moving = (chance * perDistance * pathOf(parent, life.max)) / life.max;
    const total = FPS * (each + (rate + moving) * Math.min(duration, life.max / 2));
    return total >= 0.001 ? [{ on: 'birth', count: Math.ceil(total * life.max), rate: total }] : [];
  }

  if (chance < 1 && (rate > 0 || perDistance > 0)) {
    note('is a sub-emitter that only some particles play, and all play it more thinly');
  }
  if (mode === DEATH) return flowOf('death', bursts, rate, duration, chance);

  // What is still to come when the parent dies, comes from where it died.
  const [early, late] = [
    bursts.filter(({ time }) => time <= life.min),
    bursts.filter(({ time }) => time > life.min),
  ];
  const lived = middleOf(life);
  const after = late.map((burst) => ({ ...burst, time: Math.max(burst.time - lived, 0) }));
  if (late.length > 0 && life.min < 0.7 * life.max)
    note("has bursts that are timed from its parent's death");
  const entries = [
    ...flowOf('birth', early, rate, Math.min(duration, life.max), chance),
    ...flowOf('death', after, rate, duration - lived, 0),
  ];
  const count = Math.ceil(chance * perDistance * pathOf(parent, Math.min(duration, life.max)));
  if (count > 0)
    entries.push({ on: 'birth', count, perDistance: Math.max(chance * perDistance, 1e-6) });
  if (count > 0 && duration < 0.7 * life.max)
    note('is a sub-emitter that stops after a distance, not after a time');
  return entries;
}

/** `first` is the chance of a steady birth at once, which three.quarks has and a rate here has not. */
function flowOf(
  on: 'birth' | 'death',
  given: Burst[],
  rate: number,
  seconds: number,
  first: number,
): Timetable[] {
  const flows = rate >= 0.001 && seconds > 0;
  const opening: Burst[] =
    flows && first > 0 ? [{ time: 0, count: 1, chance: first < 1 ? first : undefined }] : [];
  const bursts = [...opening, ...given];
  const steady = flows ? Math.max(Math.ceil(rate * seconds) - opening.length, 0) : 0;
  const count = bursts.reduce((sum, { count, upTo = count }) => sum + upTo, steady);
  if (count === 0) return [];
  return [
    {
      on,
      count,
      bursts: bursts.length > 0 ? bursts : undefined,
      rate: steady > 0 ? rate : undefined,
    },
  ];
}

/** About the longest way that a particle goes in this time: as if every force were behind it. */
function pathOf(source: Source, seconds: number): number {
  const most = (entry: Entry, fallback = 0): number => {
    const { min, max } = boundsOf(valueOf(source, entry, fallback));
    return Math.max(max, -min);
  };
  const shape = source.ps.get('shape');
  let speed = most(source.ps.get('startSpeed'));
  let [push, sway] = [0, 0];
  const reach =
    Math.max(most(shape.get('radius')), most(shape.get('width'))) + (speed * seconds) / 2;
  for (const one of source.behaviors) {
    if (one.type === 'ForceOverLife')
      push += Math.hypot(...['x', 'y', 'z'].map((key) => most(one.get(key))));
    if (one.type === 'ApplyForce')
      push +=
        most(one.get('magnitude').or(one.get('force'))) *
        vec3.length(one.get('direction').vector());
    if (one.type === 'GravityForce') push += most(one.get('magnitude'));
    if (one.type === 'TurbulenceField') push += vec3.length(one.get('velocityMultiplier').vector());
    if (one.type === 'OrbitOverLife') sway += most(one.get('orbitSpeed')) * reach;
    if (one.type === 'Noise')
      sway +=
        6 *
        most(one.get('frequency')) *
        most(one.get('power')) *
        most(one.get('positionAmount'), 1);
  }
  const limit = lastOf(source, 'LimitSpeedOverLife');
  const [top, damping] = limit ? [most(limit.get('speed')), dampingOf(limit)] : [0, 0];
  const pace = lastOf(source, 'SpeedOverLife');
  const [factor, h] = [pace ? most(pace.get('speed'), 1) : 1, seconds / 256];

  let path = 0;
  for (let step = 0; step < 256; step++) {
    speed += push * h;
    path += (factor * speed + sway) * h;
    if (speed > top) speed = top + (speed - top) * Math.exp(-damping * h);
  }
  return path * (source.isWorld ? 1 : meanScale(source.placement));
}
