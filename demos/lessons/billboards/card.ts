import { paint } from '../frame/placed.js';

/** A square with an arrow on it, so that one can see which way up it is. */
export const CARD = paint((x, y) => {
  const inHead = y > 0 && Math.abs(x) < 0.7 - y;
  const inShaft = y > -0.7 && y <= 0 && Math.abs(x) < 0.22;
  const inBorder = Math.max(Math.abs(x), Math.abs(y)) > 0.9;
  return [inHead || inShaft || inBorder ? 1 : 0.55, 1];
});
