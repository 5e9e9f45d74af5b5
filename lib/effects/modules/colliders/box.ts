// distance = the greatest of |p - center| - half, over the three axes
import { toVector, type Vector, vector } from '../../../kernel/vector.js';
import { CORNERS, onEveryAxis } from '../../schema/fields.js';
import { defineModule } from '../../schema/module.js';
import type { Face, Solid } from '../formulas.js';
import { BOUNDS, RESPONSE } from './common.js';

export const box = defineModule({
  type: 'box',
  about: 'A block along the axes, or a room.',
  options: { ...CORNERS, ...BOUNDS, ...RESPONSE },
  example: { min: [-1, -1, -1], max: [1, 0, 1] },
  rule: [(corners) => onEveryAxis(corners, (min, max) => min < max), 'such that min is below max'],
  build: ({ min, max, bounds }): Solid => ({
    faces(start, shift) {
      const aboveMin = start.sub(min).add(shift);
      const belowMax = toVector(max).sub(start).sub(shift);
      return bounds ? walls(aboveMin, belowMax) : [nearestSide(aboveMin, belowMax)];
    },
    surrounds: bounds,
    size: 0,
  }),
});

/** A room is six planes. */
function walls(aboveMin: Vector, belowMax: Vector): Face[] {
  return [vector(1, 0, 0), vector(0, 1, 0), vector(0, 0, 1)].flatMap((axis) => [
    { normal: axis, distance: aboveMin.dot(axis) },
    { normal: axis.scale(-1), distance: belowMax.dot(axis) },
  ]);
}

/** The whole block lies behind the side that the point is farthest out from. */
function nearestSide(aboveMin: Vector, belowMax: Vector): Face {
  const out = aboveMin.zip(belowMax, (a, b) => a.min(b).neg());
  const sign = aboveMin.zip(belowMax, (a, b) => a.lessThan(b).select(-1, 1));
  const normal = vector(0, sign.y, 0)
    .unless(out.x.greaterThan(out.y), vector(sign.x, 0, 0))
    .unless(out.z.greaterThan(out.x.max(out.y)), vector(0, 0, sign.z));
  return {
    normal,
    distance: out.x.max(out.y).max(out.z),
    edge(step, margin) {
      // share = the room that is left on an axis / the step along it
      const [x, y, z] = (['x', 'y', 'z'] as const).map((axis) => {
        const room = step[axis].lessThan(0).select(aboveMin[axis], belowMax[axis]).max(0);
        const share = room.add(margin).div(step[axis].abs().max(1e-18));
        return normal[axis].abs().greaterThan(0).select(1, share);
      });
      return x.min(y).min(z);
    },
  };
}
