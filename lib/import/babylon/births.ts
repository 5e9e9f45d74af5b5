// When a Babylon.js system's particles are born, on their own or from a parent.
import { MAX_PARTICLES } from '../../core/limits.js';
import type { ChildInput } from '../../effects/description.js';
import { birthsOf, type Pool } from '../births.js';
import { clamp, type Layer, middleOf, round, type Span, times } from '../values.js';
import { factorsOf, overDuration, spanOf, type System } from './system.js';

const ATTACHED = 0;
/** The longest that an effect can have been playing when it starts. */
const MOST_WARMING = 60;

export function lifeOf(system: System): Span {
  const plain = spanOf(system.file, 'LifeTime', 1);
  return times(overDuration(system, 'lifeTimeGradients', 'the life') ?? plain, 1 / system.pace);
}

function poolOf(system: System): Pool {
  const { file, pace, isGpu } = system;
  const capacity = file.number('capacity', MAX_PARTICLES, 0);
  const duration = Math.max(file.number('targetStopDuration', 0), 0) / pace || Infinity;
  const rate = Math.max(file.number('emitRate', 10), 0) * pace;
  const pool = {
    size: Math.min(file.number('activeParticleCount', 0, 0) || capacity, capacity, MAX_PARTICLES),
    life: lifeOf(system),
    recycles: isGpu && !file.flag('emitRateControl'),
    ...{ duration, rate },
  };
  // A gradient takes the place of the rate.
  const keys = factorsOf(system, 'emitRateGradients', (one) => Math.max(one, 0) * pace);
  if (keys.length === 0 || duration === Infinity) return pool;
  const rates = keys.map(([, span]) => middleOf(span));
  if (keys[0][0] > 0 && keys.length > 1) {
    // As with every gradient, the second key's value holds until the first key.
    keys.unshift(keys[0]);
    rates.unshift(rates[1]);
  }
  const most = Math.max(...rates);
  return {
    ...pool,
    rate: most,
    rateOverTime: keys.map(([time], i) => [time, round(rates[i] / most || 0)]),
  };
}

/** From 0 up, manualEmitCount is one burst, in place of the rate. */
function burstOf({ file }: System, { size }: Pool): number | undefined {
  const count = file.number('manualEmitCount', -1);
  return count < 0 ? undefined : Math.floor(Math.min(count, size));
}

export function emitOf(system: System): Layer['emit'] {
  const { file, note } = system;
  const pool = poolOf(system);
  const count = burstOf(system, pool);
  if (count === 0) note('it has no births, since its one burst was over when it was saved.');
  const emit = count === undefined ? birthsOf(pool) : { bursts: [{ count }] };

  const wait = clamp(file.number('startDelay', 0) / 1000, 0, 1e6);
  const warming =
    Math.max(file.number('preWarmCycles', 0) * file.number('preWarmStepOffset', 1), 0) / 60;
  if (wait > 0 && warming > 0) note('it starts empty after its delay, and is not prewarmed.');
  else if (warming > MOST_WARMING && (pool.life.max > MOST_WARMING || pool.duration < Infinity)) {
    note(`it is prewarmed for only ${MOST_WARMING} seconds.`);
  }
  const delay = round(wait || -Math.min(warming, MOST_WARMING));
  return delay ? { ...emit, delay } : emit;
}

/** A sub-emitter runs while its parent lives, or from its death on. `share` is its chance to run. */
export function childBirthsOf(
  system: System,
  type: number,
  parentLife: Span,
  share: number,
): Omit<ChildInput, 'effect'> | undefined {
  const pool = poolOf(system);
  const delay = clamp(system.file.number('startDelay', 0) / 1000, 0, 1e6);
  const when = { on: type === ATTACHED ? 'birth' : 'death', ...(delay > 0 && { delay }) } as const;
  const count = burstOf(system, pool);
  if (count !== undefined) {
    return count > 0 ? { ...when, count, bursts: [{ count, chance: share }] } : undefined;
  }

  let seconds = Math.min(pool.duration, type === ATTACHED ? parentLife.max : Infinity);
  if (seconds === Infinity) {
    seconds = pool.life.max;
    system.note('as a sub-emitter it would never stop, and now stops after one life.');
  }
  if (pool.rateOverTime) system.note('as a sub-emitter it has an even rate, not a gradient.');
  const factors = pool.rateOverTime?.map(([, factor]) => factor) ?? [1];
  const asked = (pool.rate * factors.reduce((sum, factor) => sum + factor)) / factors.length;
  // A pool that fills is refilled once in each life.
  const lives = Math.max(seconds / middleOf(pool.life), 1);
  const total = Math.min(asked * seconds, pool.size * lives);
  const rate = round(share * (lives > 1 ? total / seconds : asked));
  const most = Math.ceil(round(share * total));
  return most > 0 && rate >= 0.001 ? { ...when, rate, count: most } : undefined;
}
