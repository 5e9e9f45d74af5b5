// Runs what to-wasm.ts writes.
import type { Kernel, Runner, Tables } from './graph.js';
import { nodesOf } from './schedule.js';
import { arraysOf } from './to-js.js';
import { toWasm } from './to-wasm.js';
import { assemble, op } from '../core/wasm-module.js';

/** The loop reads four particles at a time, so a plane needs this many slots past its last. */
export const SPARE_SLOTS = 3;

type Loop = (first: number, end: number, values: number, addresses: number) => void;

/** A kernel is compiled once, and has one instance for each memory. */
interface Compiled {
  readonly module: WebAssembly.Module;
  readonly loops: WeakMap<WebAssembly.Memory, Loop>;
  readonly arrays: string[];
  readonly floats: number[];
  readonly integers: number[];
}

const compiled = new WeakMap<Kernel, Compiled>();

export function hasSimd(): boolean {
  const probe = assemble(0, 0, 1, [op.int(0), op.splat, op.set(0)].flat());
  return typeof WebAssembly === 'object' && WebAssembly.validate(probe);
}

function compile(kernel: Kernel): Compiled {
  const indicesOf = (type: string): number[] =>
    nodesOf(kernel, 'uniform').flatMap((node) => (node.type === type ? node.index : []));
  return {
    module: new WebAssembly.Module(toWasm(kernel)),
    loops: new WeakMap(),
    arrays: arraysOf(kernel),
    floats: indicesOf('float'),
    integers: indicesOf('int'),
  };
}

/**
 * All the arrays are views of `memory`. `scratch` has room for the uniforms, and `addresses` for
 * one number for each array. An array that is missing must never be reached.
 */
export function compileWasm(
  kernel: Kernel,
  tables: Tables,
  memory: WebAssembly.Memory,
  scratch: Float32Array,
  addresses: Int32Array,
): Runner {
  if (!compiled.has(kernel)) compiled.set(kernel, compile(kernel));
  const { module, loops, arrays, floats, integers } = compiled.get(kernel)!;
  if (!loops.has(memory)) {
    loops.set(memory, new WebAssembly.Instance(module, { env: { memory } }).exports.run as Loop);
  }
  const loop = loops.get(memory)!;
  arrays.forEach((name, i) => (addresses[i] = tables[name]?.byteOffset ?? 0));
  const words = new Int32Array(scratch.buffer, scratch.byteOffset, scratch.length);
  const [valuesAt, addressesAt] = [scratch.byteOffset, addresses.byteOffset];
  return {
    uniforms: scratch,
    setUniforms(values) {
      for (let i = 0; i < floats.length; i++) scratch[floats[i]] = values[floats[i]];
      for (let i = 0; i < integers.length; i++) words[integers[i]] = values[integers[i]];
    },
    run: (first, count) => loop(first, first + count, valuesAt, addressesAt),
  };
}
