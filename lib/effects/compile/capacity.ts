// How many slots an effect needs for the particles from its emitter.
import { refuse } from '../../core/check.js';
import { MAX_PARTICLES } from '../../core/limits.js';
import type { Settings } from '../description.js';
import type { Program } from './program.js';

/** The most that the limit has room for, with their children. */
export function mostCapacity(program: Program): number {
  return Math.floor(MAX_PARTICLES / program.slotsPerRoot);
}

/**
 * The capacity that is given, or else the most births within one span. A slot stays taken until
 * its particle's last descendant has died. Refuses one that is past the limit.
 */
export function capacityFor({ emit, capacity }: Settings, program: Program, rate: number): number {
  const { bursts = [], duration = Infinity, loop } = emit;
  const { span } = program;
  const steady = Math.ceil(rate * (loop ? span : Math.min(span, duration)));
  // The busiest span ends on a burst. Each burst is in it as often as it has recurred since.
  const timesWithin = (ago: number): number => {
    if (!loop) return ago >= 0 && ago < span ? 1 : 0;
    return Math.max(Math.ceil((span - (ago < 0 ? ago + duration : ago)) / duration), 0);
  };
  const busiest = bursts.map((last) =>
    bursts.reduce((sum, { time, count }) => sum + count * timesWithin(last.time - time), 0),
  );
  const needed = capacity ?? Math.max(steady + Math.max(0, ...busiest), 1);
  if (needed > mostCapacity(program)) {
    refuse(
      'the particles of one effect (births a second × life, with bursts and children)',
      `at most ${MAX_PARTICLES}: lower these, or give a capacity`,
      needed * program.slotsPerRoot,
    );
  }
  return needed;
}
