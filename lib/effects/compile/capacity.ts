// How many slots a layer needs for the particles from one emitter.
import { refuse } from '../../core/check.js';
import { MAX_PARTICLES } from '../../core/limits.js';
import type { Layer } from './program.js';

/** The most that the limit has room for, with their children. */
export function mostCapacity(layer: Layer): number {
  return Math.floor(MAX_PARTICLES / layer.slotsPerRoot);
}

/**
 * The capacity that is given, or else the most births within one span. A slot stays taken until
 * its particle's last descendant has died.
 */
export function capacityFor(layer: Layer, rate = layer.settings.emit.rate ?? 0): number {
  const { emit, capacity } = layer.settings;
  const { bursts = [], duration = Infinity, loop, hold, rateOverTime = [[0, 1]] } = emit;
  const { span } = layer;
  const steady = Math.ceil(
    rate *
      Math.max(...rateOverTime.map(([, factor]) => factor)) *
      (loop || hold ? span : Math.min(span, duration)),
  );
  // The busiest span ends on a burst. Each burst is in it as often as it has recurred since.
  const timesWithin = (ago: number): number => {
    if (!loop) return ago >= 0 && ago < span ? 1 : 0;
    return Math.max(Math.ceil((span - (ago < 0 ? ago + duration : ago)) / duration), 0);
  };
  const busiest = bursts.map((last) =>
    bursts.reduce(
      (sum, { time, count, upTo = count }) => sum + upTo * timesWithin(last.time - time),
      0,
    ),
  );
  return capacity ?? Math.max(steady + Math.max(0, ...busiest), 1);
}

export function checkSlots(slots: number): void {
  if (slots <= MAX_PARTICLES) return;
  refuse(
    'the particles of one effect (births a second × life, with bursts, children, layers and emitters)',
    `at most ${MAX_PARTICLES}: lower these, or give a capacity`,
    slots,
  );
}
