// The js and simd back ends. They differ only in where the arrays live and what runs on them.
import type { Kernel } from '../../../kernel/graph.js';
import { compileJs, type RunKernel } from '../../../kernel/to-js.js';
import { compileWasm, PARAMETER_WORDS, SPARE_SLOTS } from '../../../kernel/to-wasm.js';
import { layOut } from '../../../render/particle-textures.js';
import { type Program, kernelsOf } from '../../compile/program.js';
import { CpuStore } from './cpu-store.js';
import type { Store } from './store.js';
import { takeWasmMemory } from './wasm-memory.js';

type Compile = (kernel: Kernel, own: Float32Array[], parent: Float32Array[]) => RunKernel;

/** A plane fills whole rows of its texture, so that it can be uploaded as it is. */
function planeLength(slots: number): number {
  const { width, height } = layOut(slots);
  return 4 * (width * height + SPARE_SLOTS);
}

function createStores(
  program: Program,
  capacity: number,
  allocate: (floats: number) => Float32Array,
  compile: Compile,
): Store[] {
  const planes = program.kinds.map(({ planeCount, slotsPerRoot }) =>
    Array.from({ length: planeCount }, () => allocate(planeLength(capacity * slotsPerRoot))),
  );
  return program.kinds.map((kind) => {
    const own = planes[kind.index];
    const parent = kind.parent ? planes[kind.parent.index] : [];
    const compiled = new Map(kernelsOf(program, kind).map((k) => [k, compile(k, own, parent)]));
    return new CpuStore(layOut(capacity * kind.slotsPerRoot), own, compiled);
  });
}

export function createJsStores(program: Program, capacity: number): Store[] {
  return createStores(program, capacity, (floats) => new Float32Array(floats), compileJs);
}

export function createSimdStores(program: Program, capacity: number): Store[] {
  const floats = program.kinds.reduce(
    (sum, kind) => sum + kind.planeCount * planeLength(capacity * kind.slotsPerRoot),
    PARAMETER_WORDS,
  );
  const { memory, start } = takeWasmMemory(4 * floats);
  let next = start;
  const allocate = (length: number): Float32Array =>
    new Float32Array(memory.buffer, (next += 4 * length) - 4 * length, length);
  const scratch = allocate(PARAMETER_WORDS);
  return createStores(program, capacity, allocate, (kernel, own, parent) =>
    compileWasm(kernel, own, parent, memory, scratch),
  );
}
