// p' = position + rotation(scale p)        v' = rotation(scale v)
import { type InferOutput, optional } from 'valibot';
import { isNumbers } from '../../core/check.js';
import { rotate } from '../../kernel/quaternion.js';
import { scalar } from '../../kernel/scalar.js';
import { type Vector, vector } from '../../kernel/vector.js';
import { leaf, record, triple } from '../schema/fields.js';
import { toLive } from '../schema/live.js';

const quaternion = leaf<ArrayLike<number>, number[]>(
  {
    kind: 'numbers',
    about: 'Turns the shape and the velocity: a quaternion, as x, y, z, w.',
    legal: 'a quaternion: 4 finite numbers, not all 0',
    min: 4,
    max: 4,
    unit: 'quaternion',
  },
  (value) => isNumbers(value, 4) && Math.hypot(...Array.from(value)) > 1e-6,
);

export const transform = record({
  position: optional(triple('Moves the shape.'), [0, 0, 0]),
  rotation: optional(quaternion, [0, 0, 0, 1]),
  scale: optional(
    triple('Stretches the shape and the velocity, before they are turned.'),
    [1, 1, 1],
  ),
});

export function applyTransform(
  options: InferOutput<typeof transform> | undefined,
  offset: Vector,
  velocity: Vector,
): [Vector, Vector] {
  if (!options) return [offset, velocity];
  const { position, rotation, scale } = toLive(options);
  const turn = { axis: vector(rotation[0], rotation[1], rotation[2]), w: scalar(rotation[3]) };
  return [rotate(turn, offset.mul(scale)).add(position), rotate(turn, velocity.mul(scale))];
}
