import assert from 'node:assert/strict';
import { OPERATIONS } from '../../lib/kernel/operations.js';
import { inPage } from './harness.js';

const pairs = (as, bs = as) => as.flatMap((a) => bs.map((b) => [a, b]));
const singles = (as) => as.map((a) => [a]);
const FLOATS = [-1000.25, -2, -0.75, 0.001953125, 0.5, 2, 3.140625, 16777215];
const INTS = [0, 1, 255, 0x7fffffff, 0x80000000, 0x9e3779b9, 0xffffffff];
const BITS = [0, 1];

const floats = (expect) => [['float', 'float'], pairs(FLOATS), expect];
const float = (expect, values = FLOATS) => [['float'], singles(values), expect];
const bools = (expect) => [['bool', 'bool'], pairs(BITS), expect];
/** BigInt is the outside source: it has no 32-bit tricks to get wrong. */
const ints = (expect, rows = pairs(INTS)) => [
  ['int', 'int'],
  rows,
  (a, b) => Number(expect(BigInt(a), BigInt(b)) % 2n ** 32n),
];

/** For each operation: the types of its operands, rows of them, and the right result. */
const CASES = {
  add: floats((a, b) => a + b),
  sub: floats((a, b) => a - b),
  mul: floats((a, b) => a * b),
  div: floats((a, b) => a / b),
  min: floats((a, b) => (a < b ? a : b)),
  max: floats((a, b) => (a > b ? a : b)),
  neg: float((a) => 0 - a),
  abs: float((a) => (a < 0 ? -a : a)),
  floor: float((a) => a - (((a % 1) + 1) % 1)),
  sqrt: float((a) => a ** 0.5, [0, 0.25, 2, 1e6]),
  single: float((a) => a),
  magnitude: float((a) => 2 ** Math.floor(Math.log2(Math.abs(a)))),
  select: [
    ['float', 'float', 'bool'],
    [
      [3, -4, 1],
      [3, -4, 0],
    ],
    (a, b, c) => (c ? a : b),
  ],
  less: floats((a, b) => Number(a < b)),
  lessEqual: floats((a, b) => Number(a <= b)),
  and: bools((a, b) => a * b),
  or: bools((a, b) => Math.max(a, b)),
  not: [['bool'], singles(BITS), (a) => 1 - a],
  intAdd: ints((a, b) => a + b),
  intMul: ints((a, b) => a * b),
  xor: ints((a, b) => a ^ b),
  shiftRight: ints((a, b) => a / 2n ** b, pairs(INTS, [1, 15, 31])),
  toInt: float((a) => (a + 2 ** 32) % 2 ** 32, [-70000, -1, 0, 5, 16777215]),
  toFloat: [['int'], singles([0, 1, 16777215]), (a) => a],
};

describe('Each kernel operation gives the right value on js, simd and gpu', () => {
  for (const name of Object.keys(OPERATIONS)) {
    it(name, async () => {
      const [types, rows, expect] = CASES[name];
      const results = await inPage(
        ({ runOperation, stage }, ...args) => runOperation(stage().device, ...args),
        name,
        types,
        rows,
      );
      // GLSL lets a float be a few units off in its last place. All else is exact.
      const tolerance = OPERATIONS[name].result === 'float' ? 2 ** -21 : 0;
      for (const backend of ['js', 'simd', 'gpu']) {
        rows.forEach((row, i) => {
          const [got, right] = [results[backend][i], expect(...row)];
          assert.ok(
            Math.abs(got - right) <= tolerance * Math.abs(right),
            `${backend}: ${name}(${row}) is ${right}, not ${got}`,
          );
        });
      }
    });
  }
});
