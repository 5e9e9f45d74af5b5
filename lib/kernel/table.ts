// Looking things up in rows of four floats.
import { repeat } from './control.js';
import { readRow } from './graph.js';
import { Integer } from './integer.js';
import { always, Scalar, scalar, type ScalarLike } from './scalar.js';
import { Vector } from './vector.js';

/** A row's first three floats, and its last. A table whose `data` is not given comes with each step. */
export function lookUp(table: string, row: Integer, data?: Float32Array): [Vector, Scalar] {
  const [x, y, z, w] = readRow(table, row.node, data).map((node) => new Scalar(node));
  return [new Vector(x, y, z), w];
}

/** A binary search for the last of `count` entries whose start is at or below `goal`. */
export function search(
  count: ScalarLike,
  startOf: (entry: Integer) => Scalar,
  goal: Scalar,
): Integer {
  const all = { low: scalar(0), high: scalar(count) };
  const { low } = repeat(24, always(), all, ({ low, high }) => {
    const middle = low.add(high).mul(0.5).floor().named('middle');
    const isPast = goal.lessThan(startOf(Integer.from(middle)));
    const half = { low: isPast.select(low, middle), high: isPast.select(middle, high) };
    return [half, half.high.sub(half.low).greaterThan(1)];
  });
  return Integer.from(low);
}
