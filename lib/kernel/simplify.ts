// Makes the node for an operation, unless its result is known already. So a module can be written
// for any vector, and a floor with the normal (0, 1, 0) still costs only what its y does.
import { isNumber } from '../core/check.js';
import type { Node } from './graph.js';
import { type OperationName, OPERATIONS } from './operations.js';

const ARITHMETIC: Partial<Record<OperationName, (a: number, b: number) => number | boolean>> = {
  add: (a, b) => a + b,
  sub: (a, b) => a - b,
  mul: (a, b) => a * b,
  div: (a, b) => a / b,
  neg: (a) => 0 - a,
  abs: Math.abs,
  min: Math.min,
  max: Math.max,
  floor: Math.floor,
  sqrt: Math.sqrt,
  single: Math.fround,
  less: (a, b) => a < b,
  lessEqual: (a, b) => a <= b,
  not: (a) => !a,
};

export function apply(operation: OperationName, ...operands: Node[]): Node {
  const type = OPERATIONS[operation].result;
  const [a, b, c] = operands;
  const known = operands.map((node) => (node.kind === 'constant' ? node.value : undefined));
  const [x, y, z] = known;

  const calculate = ARITHMETIC[operation];
  if (calculate && !known.includes(undefined)) {
    const value = Number(calculate(x!, y!));
    if (isNumber(value)) return { kind: 'constant', type, value };
  }
  // True is 1 and false is 0, so `and` behaves as a product does.
  if (operation === 'mul' || operation === 'and') {
    if (x === 0 || y === 1) return a;
    if (y === 0 || x === 1) return b;
  }
  if (operation === 'or' && (x === 1 || y === 1)) return x === 1 ? a : b;
  if (operation === 'add' || operation === 'or' || operation === 'intAdd') {
    if (x === 0 || y === 0) return x === 0 ? b : a;
  }
  if ((operation === 'sub' && y === 0) || (operation === 'div' && (x === 0 || y === 1))) return a;
  if (operation === 'select') {
    if (a === b || (x !== undefined && x === y)) return a;
    if (z !== undefined) return z ? a : b;
    return { kind: 'operation', type: a.type, operation, operands: [a, b, c] };
  }
  return { kind: 'operation', type, operation, operands };
}
