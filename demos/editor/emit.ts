// The keys of `emit` need each other. One tick should be enough, so the editor supplies the rest.
import type { Emit } from './data.js';

/** `life` is the longest life of the particles. */
export function completeEmit(before: Emit, emit: Emit, life: number): Emit {
  const { rate, bursts, perDistance, duration, loop, rateOverTime } = emit;
  // Of two that rule each other out, the one that was just ticked stays.
  if (loop && emit.hold) {
    return completeEmit(before, { ...emit, [before.loop ? 'loop' : 'hold']: undefined }, life);
  }
  if (rateOverTime && !before.rateOverTime && rate === undefined) {
    return completeEmit(before, { ...emit, rate: 200 }, life);
  }
  if ((loop || rateOverTime) && duration === undefined) {
    if (before.duration !== undefined) return { ...emit, loop: undefined, rateOverTime: undefined };
    // Long enough for the last burst to die away before the first comes again.
    const lastBurst = Math.max(0, ...(bursts ?? []).map(({ time = 0 }) => time));
    return { ...emit, duration: Math.max(Math.ceil(lastBurst + life), 1) };
  }
  if ((rate ?? bursts ?? perDistance) === undefined) {
    return before.bursts ? { ...emit, rate: 200 } : { ...emit, bursts: [{ count: 30 }] };
  }
  return emit;
}
