// The js and simd back ends. They differ only in where the arrays live and what runs on them.
import type { Kernel } from '../../kernel/graph.js';
import { compileJs, type RunKernel } from '../../kernel/to-js.js';
import { compileWasm, PARAMETER_WORDS, SPARE_SLOTS } from '../../kernel/to-wasm.js';
import { layOut } from '../../render/particle-textures.js';
import { type Family, kernelsOf } from '../family.js';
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
  family: Family,
  capacity: number,
  allocate: (floats: number) => Float32Array,
  compile: Compile,
): Store[] {
  const planes = family.members.map(({ planeCount, slotsPerRoot }) =>
    Array.from({ length: planeCount }, () => allocate(planeLength(capacity * slotsPerRoot))),
  );
  return family.members.map((member) => {
    const own = planes[member.index];
    const parent = member.parent ? planes[member.parent.index] : [];
    const compiled = new Map(kernelsOf(family, member).map((k) => [k, compile(k, own, parent)]));
    return new CpuStore(layOut(capacity * member.slotsPerRoot), own, compiled);
  });
}

export function createJsStores(family: Family, capacity: number): Store[] {
  return createStores(family, capacity, (floats) => new Float32Array(floats), compileJs);
}

export function createSimdStores(family: Family, capacity: number): Store[] {
  const floats = family.members.reduce(
    (sum, member) => sum + member.planeCount * planeLength(capacity * member.slotsPerRoot),
    PARAMETER_WORDS,
  );
  const { memory, start } = takeWasmMemory(4 * floats);
  let next = start;
  const allocate = (length: number): Float32Array =>
    new Float32Array(memory.buffer, (next += 4 * length) - 4 * length, length);
  const scratch = allocate(PARAMETER_WORDS);
  return createStores(family, capacity, allocate, (kernel, own, parent) =>
    compileWasm(kernel, own, parent, memory, scratch),
  );
}
