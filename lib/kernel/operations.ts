// Every operation that a kernel may use, with its three translations side by side.
import { simd } from '../core/wasm-module.js';

export type ValueType = 'float' | 'int' | 'bool';

interface Operation {
  readonly result: ValueType;
  /** `$0`, `$1` and `$2` stand for the operands. */
  readonly js: string;
  readonly glsl: string;
  /** Bytes that follow the operands on the stack. Each value holds four particles. */
  readonly wasm: readonly number[];
}

/** A SIMD shift takes one plain count for all four lanes. */
const FIRST_LANE = [...simd(0x1b), 0];

const EXPONENT = [...simd(0x0c), ...Array(4).fill([0, 0, 0x80, 0x7f]).flat()];

// prettier-ignore
export const OPERATIONS = {
  add:        { result: 'float', js: '$0 + $1',           glsl: '$0 + $1',       wasm: simd(0xe4) },
  sub:        { result: 'float', js: '$0 - $1',           glsl: '$0 - $1',       wasm: simd(0xe5) },
  mul:        { result: 'float', js: '$0 * $1',           glsl: '$0 * $1',       wasm: simd(0xe6) },
  div:        { result: 'float', js: '$0 / $1',           glsl: '$0 / $1',       wasm: simd(0xe7) },
  neg:        { result: 'float', js: '-$0',               glsl: '-$0',           wasm: simd(0xe1) },
  abs:        { result: 'float', js: 'Math.abs($0)',      glsl: 'abs($0)',       wasm: simd(0xe0) },
  min:        { result: 'float', js: 'Math.min($0, $1)',  glsl: 'min($0, $1)',   wasm: simd(0xea) },
  max:        { result: 'float', js: 'Math.max($0, $1)',  glsl: 'max($0, $1)',   wasm: simd(0xeb) },
  floor:      { result: 'float', js: 'Math.floor($0)',    glsl: 'floor($0)',     wasm: simd(0x68) },
  sqrt:       { result: 'float', js: 'Math.sqrt($0)',     glsl: 'sqrt($0)',      wasm: simd(0xe3) },
  // Rounds to a float32 here and now. JavaScript works in doubles, and a driver may regroup
  // arithmetic, but not through a max.
  single:     { result: 'float', js: 'Math.fround($0)',   glsl: 'max($0, -3e38)', wasm: [] },
  // With a bool, mix only picks. Long chains of ?: can take a shader compiler minutes.
  select:     { result: 'float', js: '$2 ? $0 : $1',      glsl: 'mix($1, $0, $2)', wasm: simd(0x52) },
  // The power of two at or below the size of a float32: its exponent alone.
  magnitude:  { result: 'float', js: 'Math.abs(Math.fround($0 * 1.00000007) - $0) * 8388608',
                glsl: 'uintBitsToFloat(floatBitsToUint($0) & 0x7f800000u)', wasm: [...EXPONENT, ...simd(0x4e)] },

  less:       { result: 'bool',  js: '$0 < $1',           glsl: '$0 < $1',       wasm: simd(0x43) },
  lessEqual:  { result: 'bool',  js: '$0 <= $1',          glsl: '$0 <= $1',      wasm: simd(0x45) },
  and:        { result: 'bool',  js: '$0 && $1',          glsl: '$0 && $1',      wasm: simd(0x4e) },
  or:         { result: 'bool',  js: '$0 || $1',          glsl: '$0 || $1',      wasm: simd(0x50) },
  not:        { result: 'bool',  js: '!$0',               glsl: '!$0',           wasm: simd(0x4d) },

  // Integers have 32 bits and wrap around. toFloat is for those below 2^24, which it keeps exact.
  intAdd:     { result: 'int',   js: '($0 + $1) | 0',     glsl: '$0 + $1',       wasm: simd(0xae) },
  intMul:     { result: 'int',   js: 'Math.imul($0, $1)', glsl: '$0 * $1',       wasm: simd(0xb5) },
  xor:        { result: 'int',   js: '$0 ^ $1',           glsl: '$0 ^ $1',       wasm: simd(0x51) },
  shiftRight: { result: 'int',   js: '$0 >>> $1',         glsl: '$0 >> $1',      wasm: [...FIRST_LANE, ...simd(0xad)] },
  toInt:      { result: 'int',   js: '$0 | 0',            glsl: 'uint(int($0))', wasm: simd(0xf8) },
  toFloat:    { result: 'float', js: '$0',                glsl: 'float($0)',     wasm: simd(0xfa) },
} as const satisfies Record<string, Operation>;

export type OperationName = keyof typeof OPERATIONS;
