// Triangles, as a description gives them.
import { type InferOutput, optional } from 'valibot';
import { isList, isNumbers } from '../../core/check.js';
import { type Field, leaf, record } from './fields.js';

function numbers(about: string, group: number): Field<ArrayLike<number>, number[]> {
  const legal = `a flat list of finite numbers, ${group} at a time`;
  const test = (x: unknown): boolean =>
    isList(x) && x.length > 0 && x.length % group === 0 && isNumbers(x, x.length);
  return leaf({ kind: 'numbers', about, legal, min: group }, test);
}

export const geometry = record({
  positions: numbers('x, y, z for each vertex.', 3),
  indices: optional(numbers('Three vertices for each triangle. Default: all, in order.', 3)),
  normals: optional(numbers('x, y, z for each vertex. Default: from the triangles.', 3)),
  uvs: optional(numbers("u, v for each vertex, from the texture's top left.", 2)),
});

export function isWhole({
  positions,
  indices,
  normals,
  uvs,
}: InferOutput<typeof geometry>): boolean {
  const count = positions.length / 3;
  const isVertex = (index: number): boolean =>
    Number.isInteger(index) && index >= 0 && index < count;
  return (
    (indices ? indices.every(isVertex) : count % 3 === 0) &&
    (!normals || normals.length === 3 * count) &&
    (!uvs || uvs.length === 2 * count)
  );
}

export const TETRAHEDRON = {
  positions: [1, 1, 1, 1, -1, -1, -1, 1, -1, -1, -1, 1],
  indices: [0, 1, 2, 0, 3, 1, 0, 2, 3, 1, 3, 2],
};
