import { isUnchanged, type Kernel, type Node, nodesOf, schedule } from './graph.js';
import { OPERATIONS } from './operations.js';
import type { RunKernel } from './to-js.js';
import { assemble, type Code, op } from './wasm-module.js';

// The arguments of `run`. Those from VALUES on are addresses; the own planes' move with the loop.
const SLOT = 0;
const END = 1;
const VALUES = 2;
const OWN = 3;
const PARENT = 7;
const ARGUMENTS = 11;

/** The loop takes four particles at a time, so a plane needs this many slots past its last. */
export const SPARE_SLOTS = 3;
/** The room that `compileWasm` needs for parameters, in 32-bit words. */
export const PARAMETER_WORDS = 32;

/**
 * A loop over four particles at a time. In memory each particle's x, y, z, w stand together; the
 * arithmetic wants four x's together. So planes are transposed on the way in and on the way out.
 */
function toWasm(kernel: Kernel): Uint8Array<ArrayBuffer> {
  const setUp: Code[] = [];
  const body: Code[] = [];
  let locals = 0;
  /** Runs `code` once, and returns the code that fetches its result. */
  const keep = (where: Code[], ...code: Code[]): Code => {
    where.push(...code, op.set(ARGUMENTS + locals));
    return op.get(ARGUMENTS + locals++);
  };
  const transpose = ([a, b, c, d]: Code[]): Code[] => {
    const mix = (p: Code, q: Code, lanes: number[]): Code => keep(body, p, q, op.shuffle(lanes));
    const halves = [[0, 4, 1, 5], [2, 6, 3, 7]].map((lanes) => [mix(a, b, lanes), mix(c, d, lanes)]); // prettier-ignore
    return halves.flatMap(([p, q]) => [mix(p, q, [0, 1, 4, 5]), mix(p, q, [2, 3, 6, 7])]);
  };

  const LANES = [0, 1, 2, 3];
  const parentSlot = (lane: number): Code =>
    [op.get(SLOT), op.int(lane), op.add, op.int(kernel.slotsPerParent), op.divide].flat();
  const planes = new Map<string, Code[]>();
  const readPlane = (whose: 'own' | 'parent', plane: number): Code[] => {
    const row = (lane: number): Code =>
      whose === 'own'
        ? keep(body, op.get(OWN + plane), op.load(16 * lane))
        : keep(body, op.get(PARENT + plane), parentSlot(lane), op.int(4), op.shiftLeft, op.add, op.load(0)); // prettier-ignore
    if (!planes.has(whose + plane)) planes.set(whose + plane, transpose(LANES.map(row)));
    return planes.get(whose + plane)!;
  };

  const values = new Map<Node, Code>();
  const translate = (node: Node): Code => {
    switch (node.kind) {
      case 'operation':
        return keep(
          body,
          ...node.operands.map((n) => values.get(n)!),
          OPERATIONS[node.operation].wasm,
        );
      case 'constant':
        return op.lanes(new (node.type === 'int' ? Int32Array : Float32Array)(4).fill(node.value));
      case 'parameter':
        return keep(setUp, op.get(VALUES), op.loadSplat(4 * node.index));
      case 'own':
      case 'parent':
        return readPlane(node.kind, node.plane)[node.part];
      case 'slot':
        return keep(
          body,
          op.get(SLOT),
          op.splat,
          op.lanes(Int32Array.from(LANES)),
          OPERATIONS.intAdd.wasm,
        );
      case 'parentSlot':
        return keep(
          body,
          op.int(0),
          op.splat,
          ...LANES.flatMap((i) => [parentSlot(i), op.replaceLane(i)]),
        );
    }
  };

  const changed = [...kernel.outputs.entries()].filter(([plane, nodes]) =>
    nodes.some((node, part) => !isUnchanged(node, plane, part)),
  );
  for (const node of schedule(changed.flatMap(([, nodes]) => nodes)).keys()) {
    values.set(node, translate(node));
  }
  for (const [plane, nodes] of changed) {
    const rows = transpose(nodes.map((node) => values.get(node)!));
    rows.forEach((row, lane) => body.push(op.get(OWN + plane), row, op.store(16 * lane)));
  }

  const increase = (local: number, by: number): number =>
    body.push(op.get(local), op.int(by), op.add, op.set(local));
  kernel.planes.forEach((_, plane) => increase(OWN + plane, 64));
  increase(SLOT, 4);
  const more = [op.get(SLOT), op.get(END), op.lessThan].flat();
  return assemble(ARGUMENTS, locals, setUp.flat().concat(op.repeat(body.flat(), more)));
}

export function hasSimd(): boolean {
  const probe = assemble(0, 1, [op.int(0), op.splat, op.set(0)].flat());
  return typeof WebAssembly === 'object' && WebAssembly.validate(probe);
}

/** All the arrays are views of `memory`. `scratch` has `PARAMETER_WORDS` floats. */
export function compileWasm(
  kernel: Kernel,
  own: Float32Array[],
  parent: Float32Array[],
  memory: WebAssembly.Memory,
  scratch: Float32Array,
): RunKernel {
  const module = new WebAssembly.Module(toWasm(kernel));
  const { exports } = new WebAssembly.Instance(module, { env: { memory } });
  const run = exports.run as (...addresses: number[]) => void;
  const parameters = nodesOf(kernel, 'parameter');
  const integers = new Int32Array(scratch.buffer, scratch.byteOffset, scratch.length);
  const [a, b, c, d] = [0, 1, 2, 3].map((plane) => own[plane]?.byteOffset ?? 0);
  const [e, f, g, h] = [0, 1, 2, 3].map((plane) => parent[plane]?.byteOffset ?? 0);
  const SPARE = 4 * SPARE_SLOTS;
  const saved = new Float32Array(SPARE * own.length);

  return (first, count, values) => {
    for (let i = 0; i < parameters.length; i++) {
      const { type, index } = parameters[i];
      if (type === 'int') integers[index] = values[index];
      else scratch[index] = values[index];
    }
    // The last four may reach past the range, so those particles are put back afterwards.
    const end = first + count;
    const at = 16 * first;
    for (let i = 0; i < saved.length; i++) saved[i] = own[(i / SPARE) | 0][4 * end + (i % SPARE)];
    run(first, end, scratch.byteOffset, a + at, b + at, c + at, d + at, e, f, g, h);
    for (let i = 0; i < saved.length; i++) own[(i / SPARE) | 0][4 * end + (i % SPARE)] = saved[i];
  };
}
