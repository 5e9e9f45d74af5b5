// Between the numbers in a file and those on the page: sliders' stops, and degrees.
import { type Schema, usualRange } from '../schema.js';
import type { Slot } from '../slot.js';

export const clamp = (x: number, min: number, max: number): number =>
  Math.min(Math.max(x, min), max);

interface Scale {
  /** A slider runs from 0 to this. */
  stops: number;
  valueAt(stop: number): number;
  stopOf(value: number): number;
}

/**
 * A slider over a usual range is bent, value = position³, so that 0.08 and 8 are both easy to hit.
 * One over all that is legal, such as 0 to 1, is even. Either reaches past the present value.
 */
export function createScale(schema: Schema, usual: number[], value: number, mayBend = true): Scale {
  const { minimum = -Infinity, maximum = Infinity } = schema;
  const low = value < usual[0] ? Math.max(Math.min(2 * value, value / 2), minimum) : usual[0];
  const high = value > usual[1] ? Math.min(2 * value, maximum) : usual[1];
  const isBent = mayBend && high < maximum;
  const positionOf = isBent ? Math.cbrt : Number;
  const [from, to] = [positionOf(low), positionOf(high)];
  const isWhole = schema.type === 'integer';
  // An even slider has a stop at each round value.
  const even = Math.ceil((high - low) / 10 ** Math.floor(Math.log10((high - low) / 50)) - 1e-6);
  const stops = isWhole ? Math.min(3 * (high - low), 200) : isBent ? 200 : even;
  const exact = (stop: number): number => (from + ((to - from) * stop) / stops) ** (isBent ? 3 : 1);
  /** To the power of ten that is nearest to the gap between two stops. */
  function round(stop: number): number {
    const gap = exact(stop + 0.5) - exact(stop - 0.5);
    const step = Math.max(10 ** Math.round(Math.log10(gap)), isWhole ? 1 : 0.001);
    return +(step * Math.round(exact(stop) / step)).toPrecision(12);
  }
  return {
    stops,
    stopOf: (x) => Math.round((stops * (positionOf(x) - from)) / (to - from)),
    valueAt(stop) {
      // Where the rounding grows coarser, 1.01 could come before 1.
      const [here, next] = [round(stop), round(stop + Math.sign(exact(stop)))];
      return clamp(Math.abs(next) < Math.abs(here) ? next : here, low, high);
    },
  };
}

const toDegrees = (radians: number): number => (radians * 180) / Math.PI;

/** An angle past the legal ones stops at their end, since the error would speak of radians. */
export function inDegrees(slot: Slot<number>): Slot<number> {
  const { minimum = -Infinity, maximum = Infinity } = slot.schema;
  const usual = usualRange(slot.schema).map((end) => Math.round(toDegrees(end)));
  return slot.view<number>(
    { type: 'number', 'x-usual': usual },
    () => toDegrees(slot.value),
    (degrees) => slot.set(clamp((degrees! / 180) * Math.PI, minimum, maximum)),
  );
}

/** Degrees about x, then y, then z, that turn as the quaternion does. */
export function toAngles(quaternion: number[]): number[] {
  const [x, y, z, w] = quaternion.map((part) => part / Math.hypot(...quaternion));
  // Of R = Rz Ry Rx:  sin y = -R₃₁,  tan x = R₃₂ / R₃₃,  tan z = R₂₁ / R₁₁
  const sine = 2 * (w * y - x * z);
  // At y = ±90° the other two turn about one axis, so x can do it all.
  if (Math.abs(sine) > 1 - 1e-12) return [toDegrees(2 * Math.atan2(x, w)), 90 * Math.sign(sine), 0];
  return [
    Math.atan2(2 * (w * x + y * z), 1 - 2 * (x * x + y * y)),
    Math.asin(sine),
    Math.atan2(2 * (w * z + x * y), 1 - 2 * (y * y + z * z)),
  ].map(toDegrees);
}
