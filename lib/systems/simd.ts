// The loops of `move` and `age` again, in WebAssembly SIMD, for long lists. A position or a colour
// is four floats, so each takes one instruction. motion.ts and ageing.ts have the plain versions,
// which serve short lists, the dead, and pages without WebAssembly.
import { assemble, type Code, op, simd } from '../core/wasm-module.js';

const [ADD, MULTIPLY, AND, SELECT] = [0xe4, 0xe6, 0x4e, 0x52].map(simd);
const [TO_INT, TO_16_BITS, TO_8_BITS] = [0xf8, 0x85, 0x66].map(simd);

// Every loop has the same arguments: three addresses that move on, and where the first one ends.
// Its locals are the two factors, which stand at the start of the memory, two constants and a spare.
const [A, B, C, END, FIRST, SECOND, CONSTANT, OTHER, SPARE] = [0, 1, 2, 3, 4, 5, 6, 7, 8];
const load = (address: number): Code => [op.get(address), op.load(0)];
const plus = (value: Code, factor: number): Code => [value, op.get(factor), MULTIPLY, ADD];
const fourOf = (value: number): Float32Array => new Float32Array(4).fill(value);

/** byte = trunc(255 c + 0.5), clamped by narrowing twice, into the fourth word of the vertex at B */
const pack = (color: Code): Code => [
  [op.get(B), op.get(OTHER), plus(color, CONSTANT), TO_INT],
  [op.tee(SPARE), op.get(SPARE), TO_16_BITS, op.tee(SPARE), op.get(SPARE), TO_8_BITS],
  [simd(0x5a), 2, 12, 0],
];
const BYTES = [fourOf(255), fourOf(0.5)];

/** For each: the bytes by which A, B and C move on, its constants, and what it does in between. */
const LOOPS = {
  /** A += first B + second C, in x, y and z. The fourth word is a colour, and is no float. */
  stride: {
    steps: [16, 12, 12],
    constants: [Int32Array.of(-1, -1, -1, 0)],
    body: [
      [op.get(A), load(A), op.tee(SPARE), op.get(CONSTANT), AND],
      [plus(load(B), FIRST), plus(load(C), SECOND)],
      [op.get(SPARE), op.get(CONSTANT), SELECT, op.store(0)],
    ],
  },
  /** A += first B, on four floats in a row */
  add: {
    steps: [16, 16, 0],
    constants: [],
    body: [op.get(A), load(A), plus(load(B), FIRST), op.store(0)],
  },
  /** The colour A += first C, and is packed. */
  fade: {
    steps: [16, 16, 16],
    constants: BYTES,
    body: [
      op.get(A),
      load(A),
      plus(load(C), FIRST),
      op.tee(SPARE),
      op.store(0),
      pack(op.get(SPARE)),
    ],
  },
  pack: { steps: [16, 16, 0], constants: BYTES, body: pack(load(A)) },
};

type Name = keyof typeof LOOPS;
type Loop = (a: number, b: number, c: number, end: number) => void;
const modules: Partial<Record<Name, WebAssembly.Module>> = {};

function compile(name: Name): WebAssembly.Module {
  const { steps, constants, body } = LOOPS[name];
  const setUp = [
    [FIRST, SECOND].map((local, i) => [op.int(0), op.loadSplat(4 * i), op.set(local)]),
    constants.map((lanes, i) => [op.lanes(lanes), op.set(CONSTANT + i)]),
  ];
  const moveOn = steps.map((bytes, at) => [op.get(at), op.int(bytes), op.add, op.set(at)]);
  const loop = op.repeat([body, moveOn], [op.get(A), op.get(END), op.lessThan]);
  return new WebAssembly.Module(assemble(4, 0, 5, [setUp, loop]));
}

/** A memory that holds the columns of one list, and the loops that run on it. */
export class SimdMemory {
  private readonly memory: WebAssembly.Memory;
  private readonly factors: Float32Array;
  private readonly loops = {} as Record<Name, Loop>;
  private used = 16;

  /** Gives nothing where WebAssembly SIMD is missing or forbidden, or its memories have run out. */
  static create(bytes: number): SimdMemory | undefined {
    try {
      return new SimdMemory(Math.ceil(bytes / 65536) + 1);
    } catch {
      return undefined;
    }
  }

  private constructor(pages: number) {
    const memory = (this.memory = new WebAssembly.Memory({ initial: pages, maximum: pages }));
    this.factors = new Float32Array(memory.buffer, 0, 4);
    for (const name of Object.keys(LOOPS) as Name[]) {
      const module = (modules[name] ??= compile(name));
      this.loops[name] = new WebAssembly.Instance(module, { env: { memory } }).exports.run as Loop;
    }
  }

  /** Gives a buffer and the offset of so many bytes of zeros in it. */
  take(bytes: number): [ArrayBuffer, number] {
    const start = this.used;
    this.used += 16 * Math.ceil(bytes / 16);
    return [this.memory.buffer, start];
  }

  /** Runs a loop for its rounds from `first` up to `end`, on three columns of this memory. */
  run(
    name: Name,
    first: number,
    end: number,
    [a, b, c = a]: ArrayBufferView[],
    factors: number[],
  ): void {
    if (first >= end) return;
    const [aStep, bStep, cStep] = LOOPS[name].steps;
    this.factors.set(factors);
    const start = a.byteOffset + aStep * first;
    this.loops[name](
      start,
      b.byteOffset + bStep * first,
      c.byteOffset + cStep * first,
      start + aStep * (end - first),
    );
  }
}
