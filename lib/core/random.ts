import alea from 'seedrandom/lib/alea.js';
import { checkFunction, checkNumber, checkNumbers, isNumber, refuse } from './check.js';
import type { Random, Vec3 } from './types.js';

/** The same seed gives the same numbers everywhere. Without one, each generator differs. */
export function createRandom(seed: string | number = Math.random()): Random {
  if (typeof seed !== 'string' && !isNumber(seed)) refuse('seed', 'a string or a number', seed);
  return alea(String(seed));
}

/** A number from `low` up to `high`. As in the book, `low >= high` gives `low` and draws none. */
export function randomFloat(random: Random, low: number, high: number): number {
  checkFunction('random', random);
  checkNumber('low', low);
  checkNumber('high', high);
  return between(random, low, high);
}

/** Fills `out` with a point in the box from `min` to `max`, drawing x, y, z in that order. */
export function randomVector<T extends { [axis: number]: number }>(
  random: Random,
  out: T,
  min: Vec3,
  max: Vec3,
): T {
  checkFunction('random', random);
  checkNumbers('min', min, 3);
  checkNumbers('max', max, 3);
  for (let axis = 0; axis < 3; axis++) out[axis] = between(random, min[axis], max[axis]);
  return out;
}

function between(random: Random, low: number, high: number): number {
  // x = low + r (high - low)
  return low >= high ? low : low + random() * (high - low);
}
