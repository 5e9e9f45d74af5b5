/**
 * Ages and lives are whole numbers of ticks. A float32 adds those without rounding up to 16 s, and
 * rounds the same way everywhere after that, so a particle dies in the same frame on every back
 * end. Only the clock, which works in doubles, ever holds the time since the start.
 */
export const TICK = 2 ** -20;

/** The longest time that one call may cover: about three years. */
export const MAX_TIME = 1e8;

/** The most births a second. With `MAX_TIME`, it keeps ids exact in a double. */
export const MAX_RATE = 5e7;

/** The nearest whole number of ticks, in seconds. */
export function onTick(seconds: number): number {
  return Math.round(seconds / TICK) * TICK;
}

/** Rounding must not lose a birth that is due exactly now. */
export function wholeBirths(due: number): number {
  return Math.floor(due + 1e-7);
}

/** A frame up to this long is one step. A longer time is split into steps of `SHORT_STEP`. */
export const LONGEST_FRAME = 1 / 20 + 2 * TICK;
export const SHORT_STEP = 1 / 60;
/** Past this many, steps get longer instead, so that no call stalls. */
export const MOST_STEPS = 1200;
