// The few pieces of WebAssembly's binary format that a kernel needs.
import { simd } from './operations.js';

export type Code = readonly number[];

/** LEB128: seven bits a byte, lowest first; the top bit says that more follow. */
function unsigned(n: number): number[] {
  return n < 0x80 ? [n] : [(n & 0x7f) | 0x80, ...unsigned(n >>> 7)];
}

function signed(n: number): number[] {
  return n >= -0x40 && n < 0x40 ? [n & 0x7f] : [(n & 0x7f) | 0x80, ...signed(n >> 7)];
}

const sized = (bytes: Code): number[] => unsigned(bytes.length).concat(bytes);
const text = (name: string): number[] => sized([...name].map((letter) => letter.charCodeAt(0)));
const section = (id: number, only: Code): number[] => [id].concat(sized([1].concat(only)));

const I32 = 0x7f;
const V128 = 0x7b;

export const op = {
  get: (local: number): Code => [0x20, ...unsigned(local)],
  set: (local: number): Code => [0x21, ...unsigned(local)],
  int: (value: number): Code => [0x41, ...signed(value)],
  add: [0x6a],
  divide: [0x6e],
  shiftLeft: [0x74],
  lessThan: [0x49],
  /** do { body } while (condition) */
  repeat: (body: Code, condition: Code): Code =>
    [0x03, 0x40].concat(body, condition, 0x0d, 0, 0x0b),

  load: (offset: number): Code => [...simd(0x00), 4, ...unsigned(offset)],
  store: (offset: number): Code => [...simd(0x0b), 4, ...unsigned(offset)],
  loadSplat: (offset: number): Code => [...simd(0x09), 2, ...unsigned(offset)],
  splat: simd(0x11),
  replaceLane: (lane: number): Code => [...simd(0x1c), lane],
  lanes: (four: Float32Array | Int32Array): Code => [...simd(0x0c), ...new Uint8Array(four.buffer)],
  /** Picks four of the eight 32-bit lanes of two values. */
  shuffle: (lanes: number[]): Code => [
    ...simd(0x0d),
    ...lanes.flatMap((lane) => [4 * lane, 4 * lane + 1, 4 * lane + 2, 4 * lane + 3]),
  ],
};

/** A module that imports `env.memory` and exports `run`: integer arguments, then SIMD locals. */
export function assemble(
  argumentCount: number,
  localCount: number,
  code: Code,
): Uint8Array<ArrayBuffer> {
  const signature = [0x60, ...sized(Array(argumentCount).fill(I32)), 0];
  const body = [1, ...unsigned(localCount), V128].concat(code, 0x0b);
  return Uint8Array.from(
    [0x00, ...text('asm').slice(1), 1, 0, 0, 0].concat(
      section(1, signature),
      section(2, [...text('env'), ...text('memory'), 0x02, 0x00, 0]),
      section(3, [0]),
      section(7, [...text('run'), 0x00, 0]),
      section(10, sized(body)),
    ),
  );
}
