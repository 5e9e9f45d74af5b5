// The few pieces of WebAssembly's binary format that our loops need.

/** Bytes, in lists that may be nested. They are flattened once, at the end. */
export type Code = readonly (number | Code)[];

function flatten(code: Code, bytes: number[] = []): number[] {
  for (const part of code) {
    if (typeof part === 'number') bytes.push(part);
    else flatten(part, bytes);
  }
  return bytes;
}

/** A SIMD instruction: a prefix, then its number in LEB128. */
export function simd(opcode: number): number[] {
  return opcode < 0x80 ? [0xfd, opcode] : [0xfd, opcode, 0x01];
}

/** LEB128: seven bits a byte, lowest first; the top bit says that more follow. */
function unsigned(n: number): number[] {
  return n < 0x80 ? [n] : [(n & 0x7f) | 0x80, ...unsigned(n >>> 7)];
}

function signed(n: number): number[] {
  return n >= -0x40 && n < 0x40 ? [n & 0x7f] : [(n & 0x7f) | 0x80, ...signed(n >> 7)];
}

function sized(code: Code): Code {
  const bytes = flatten(code);
  return [unsigned(bytes.length), bytes];
}

const letters = (name: string): Code => [...name].map((letter) => letter.charCodeAt(0));
const text = (name: string): Code => sized(letters(name));
const section = (id: number, only: Code): Code => [id, sized([1, only])];

const I32 = 0x7f;
const V128 = 0x7b;

export const op = {
  get: (local: number): Code => [0x20, ...unsigned(local)],
  set: (local: number): Code => [0x21, ...unsigned(local)],
  /** Sets a local, and leaves the value on the stack. */
  tee: (local: number): Code => [0x22, ...unsigned(local)],
  int: (value: number): Code => [0x41, ...signed(value)],
  add: [0x6a],
  and: [0x71],
  divide: [0x6e],
  shiftLeft: [0x74],
  lessThan: [0x49],
  loadInt: (offset: number): Code => [0x28, 2, ...unsigned(offset)],
  /** if (condition) { body } else { otherwise } */
  when: (condition: Code, body: Code, otherwise: Code = []): Code => [
    condition,
    0x04,
    0x40,
    body,
    0x05,
    otherwise,
    0x0b,
  ],
  /** do { body } while (condition) */
  repeat: (body: Code, condition: Code): Code => [0x03, 0x40, body, condition, 0x0d, 0, 0x0b],

  load: (offset: number): Code => [...simd(0x00), 4, ...unsigned(offset)],
  store: (offset: number): Code => [...simd(0x0b), 4, ...unsigned(offset)],
  loadSplat: (offset: number): Code => [...simd(0x09), 2, ...unsigned(offset)],
  splat: simd(0x11),
  anyTrue: simd(0x53),
  lane: (lane: number): Code => [...simd(0x1b), lane],
  replaceLane: (lane: number): Code => [...simd(0x1c), lane],
  lanes: (four: Float32Array | Int32Array): Code => [...simd(0x0c), ...new Uint8Array(four.buffer)],
  /** Picks four of the eight 32-bit lanes of two values. */
  shuffle: (lanes: number[]): Code => [
    ...simd(0x0d),
    ...lanes.flatMap((lane) => [4 * lane, 4 * lane + 1, 4 * lane + 2, 4 * lane + 3]),
  ],
};

/** A module that imports `env.memory` and exports `run`: integer arguments, integer and SIMD locals. */
export function assemble(
  argumentCount: number,
  integerCount: number,
  simdCount: number,
  code: Code,
): Uint8Array<ArrayBuffer> {
  const signature = [0x60, ...sized(Array(argumentCount).fill(I32)), 0];
  const body = [2, ...unsigned(integerCount), I32, ...unsigned(simdCount), V128, code, 0x0b];
  return Uint8Array.from(
    flatten([
      [0x00, letters('asm'), 1, 0, 0, 0],
      section(1, signature),
      section(2, [...text('env'), ...text('memory'), 0x02, 0x00, 0]),
      section(3, [0]),
      section(7, [...text('run'), 0x00, 0]),
      section(10, sized(body)),
    ]),
  );
}
