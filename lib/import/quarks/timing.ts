// When a system's particles are born: by its rate, its bursts, and the way that it moves.
import { clamp } from '../values.js';
import { samplesOf } from './curves.js';
import type { System } from './scene.js';
import { FPS, type Layer, valueOf } from './source.js';
import { atLeast, boundsOf, mapped, middleOf, toPairs, type Value } from './values.js';

/** The longest that an effect can have been playing at its start. */
const MAX_PREWARM = 60;

export interface Burst {
  time: number;
  count: number;
  upTo?: number;
  chance?: number;
}

export interface Timing {
  duration: number;
  rate: Value;
  perDistance: number;
  bursts: Burst[];
}

export function readTiming(system: System): Timing {
  const { ps, note } = system;
  const duration = Math.max(ps.get('duration').number(1), 1 / FPS);
  const [rate, perDistance] = ['emissionOverTime', 'emissionOverDistance'].map((key) =>
    atLeast(valueOf(system, ps.get(key)), 0),
  );
  if (perDistance.curve) note('has a curve for its births by distance, and gets their mean');

  // Bursts go off in the order of the list. three.quarks saves their cycles, and never plays them.
  let time = 0;
  const bursts = ps
    .get('emissionBursts')
    .list()
    .map((burst): Burst => {
      time = Math.max(time, burst.get('time').number(0));
      const { min, max } = boundsOf(atLeast(valueOf(system, burst.get('count')), 0), [time]);
      // A count is rounded up, so the lower end of an interval never comes.
      const [count, upTo] = [min < max ? Math.floor(min) + 1 : Math.ceil(min), Math.ceil(max)];
      const chance = clamp(burst.get('probability').number(1), 0, 1);
      return {
        time,
        count,
        upTo: upTo > count ? upTo : undefined,
        chance: chance < 1 ? chance : undefined,
      };
    })
    .filter(({ count, chance }) => count > 0 && chance !== 0);
  return { duration, rate, perDistance: meanOf(perDistance), bursts };
}

export function meanOf(value: Value): number {
  if (!value.curve) return middleOf(value);
  const samples = samplesOf(value.curve);
  return (middleOf(value) * samples.reduce((sum, [, [x]]) => sum + x, 0)) / samples.length;
}

export function hasBirths({ rate, perDistance, bursts }: Timing): boolean {
  return meanOf(rate) > 0 || perDistance > 0 || bursts.length > 0;
}

/** Shares of the duration at which particles are born. */
export function timesOf({ duration, rate, perDistance, bursts }: Timing): number[] {
  const flows = meanOf(rate) > 0 || perDistance > 0;
  const steady = Array.from({ length: flows ? 33 : 0 }, (_, i) => i / 32);
  const times = [...steady, ...bursts.map(({ time }) => Math.min(time / duration, 1))];
  return times.length > 0 ? times : [0];
}

export function toEmit(
  system: System,
  timing: Timing,
  cue?: { start: number; duration: number },
): Layer['emit'] {
  const { ps, note } = system;
  const { curve } = timing.rate;
  const peak = boundsOf(timing.rate).max || 1;
  const rate = meanOf(timing.rate) > 0 ? (curve ? peak : middleOf(timing.rate)) : 0;
  let { duration, bursts } = timing;
  let loop = ps.get('looping').flag(true);
  const prewarm = loop && ps.get('prewarm').flag() ? Math.min(duration, MAX_PREWARM) : 0;
  let delay = (cue?.start ?? 0) - prewarm;

  if (cue && (loop || cue.duration < duration)) {
    if (curve || (bursts.length > 0 && cue.duration > duration)) {
      note('is not stopped when its prefab says so');
    } else [loop, duration] = [false, Math.max(cue.duration + prewarm, 1 / FPS)];
  }

  // A loop never gets to a burst after its end. Without one, it goes off if any particle lives.
  const last = bursts.at(-1)?.time ?? 0;
  if (!loop && last > duration) {
    const life = boundsOf(valueOf(system, ps.get('startLife'), 5)).max;
    if (rate > 0 || timing.perDistance > 0) note('has bursts after its end, which are left out');
    else if (last <= duration + life) duration = last;
  }
  bursts = bursts.filter(({ time }) => time <= duration);

  // There the first steady birth is at once, and here after 1 / rate.
  const lead = 1 / rate;
  if (rate > 0 && !loop && bursts.length < 256) bursts = [{ time: 0, count: 1 }, ...bursts];
  else if (lead > 2 / FPS && !curve && delay - lead > -MAX_PREWARM) {
    if (bursts.every(({ time }) => time + lead <= duration)) {
      bursts = bursts.map((burst) => ({ ...burst, time: burst.time + lead }));
      delay -= lead;
    }
  }

  return {
    rate: rate > 0 || bursts.length === 0 ? rate : undefined,
    rateOverTime: curve && toPairs(mapped(timing.rate, (x) => x / peak).curve!, note),
    bursts: bursts.length > 0 ? bursts : undefined,
    perDistance: timing.perDistance || undefined,
    duration,
    loop: loop || undefined,
    delay: delay || undefined,
  };
}
