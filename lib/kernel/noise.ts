import { Integer } from './integer.js';
import type { Scalar } from './scalar.js';
import { type Vector, vector } from './vector.js';

/** A value of the noise, and how it changes along each axis that has been blended so far. */
type Sample = Vector[];

/** A random vector in ±1 for each point with whole coordinates: ten bits of one hash for each part. */
function latticeValue(x: Integer, y: Integer, z: Integer): Vector {
  const bits = x.mul(0x8da6b343).add(y.mul(0xd8163841)).add(z.mul(0xcb1ab31f)).hash();
  const part = (shift: number): Scalar =>
    bits
      .mul(2 ** shift)
      .toFraction(10)
      .mul(2)
      .sub(1);
  return vector(part(0), part(10), part(20));
}

/** Blends two samples along one more axis, and adds the slope along it. */
function blend(low: Sample, high: Sample, t: Scalar): Sample {
  // s = 6t⁵ - 15t⁴ + 10t³ and s' = 30 t² (t - 1)², both smooth from one cell to the next
  const s = t.mul(6).sub(15).mul(t).add(10).mul(t).mul(t).mul(t);
  const bump = t.mul(t.sub(1));
  const slope = high[0].sub(low[0]).scale(bump.mul(bump).mul(30));
  return [...low.map((value, i) => value.mix(high[i], s)), slope];
}

/** ∇ × ψ, where ψ is smooth vector noise with cells of size 1. A curl has no sources or sinks. */
export function curlNoise(point: Vector): Vector {
  const cell = point.map((part) => part.floor());
  const t = point.sub(cell);
  const [x, y, z] = [cell.x, cell.y, cell.z].map(Integer.from);

  const alongX = (j: number, k: number): Sample => {
    const [low, high] = [0, 1].map((i) => [latticeValue(x.add(i), y.add(j), z.add(k))]);
    return blend(low, high, t.x);
  };
  const alongY = (k: number): Sample => blend(alongX(0, k), alongX(1, k), t.y);
  const [, dx, dy, dz] = blend(alongY(0), alongY(1), t.z);
  return vector(dy.z.sub(dz.y), dz.x.sub(dx.z), dx.y.sub(dy.x)).named('curl');
}
