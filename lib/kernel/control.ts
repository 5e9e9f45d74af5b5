// Branches and loops. `select` works both of its values out; these skip the work that is not needed.
import type { Node, NodeOf } from './graph.js';
import { Condition, Scalar } from './scalar.js';
import { Vector } from './vector.js';

/** `body()` where the condition holds, and `otherwise` elsewhere. Both have the same parts. */
export function when<T extends object>(condition: Condition, body: () => T, otherwise: T): T {
  if (condition.node.kind === 'constant') return condition.node.value ? body() : otherwise;
  return repeat(1, condition, otherwise, () => [body(), condition]);
}

/** Replaces a state with the next, at most `most` times. `round` also says whether to go on. */
export function repeat<T extends object>(
  most: number,
  starts: Condition,
  initial: T,
  round: (state: T) => [next: T, goesOn: Condition],
): T {
  const variables: NodeOf<'variable'>[] = [];
  const [, state] = mapNodes<[Condition, T]>([starts, initial], [starts, initial], (node) => {
    variables.push({ kind: 'variable', type: node.type, initial: node, name: node.name });
    return variables.at(-1)!;
  });
  const [next, goesOn] = round(state);
  const loop: NodeOf<'loop'> = { kind: 'loop', type: 'bool', most, variables };

  let count = 0;
  return mapNodes<[Condition, T]>([starts, initial], [goesOn, next], (node, following) => {
    const variable = variables[count++];
    variable.next = following;
    const isUnchanged = following === variable || following === node;
    return isUnchanged ? node : { kind: 'result', type: node.type, loop, variable };
  })[1];
}

/** A copy of `value` with other nodes. `change` also gets the node at the same place in `twin`. */
function mapNodes<T>(value: T, twin: T, change: (node: Node, twin: Node) => Node): T {
  if (value instanceof Scalar) return new Scalar(change(value.node, (twin as Scalar).node)) as T;
  if (value instanceof Condition) {
    return new Condition(change(value.node, (twin as Condition).node)) as T;
  }
  const parts = Object.entries(value as object).map(([key, part]) => [
    key,
    mapNodes(part, twin[key as keyof T], change),
  ]);
  const list = parts.map(([, part]) => part);
  if (value instanceof Vector) return new Vector(list[0], list[1], list[2]) as T;
  return Array.isArray(value) ? (list as T) : Object.fromEntries(parts);
}
