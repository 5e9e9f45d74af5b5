// The js and simd back ends. They differ only in where the arrays live and what runs on them.
import { type Kernel, prefixed, type Runner, type Tables } from '../../../kernel/graph.js';
import { compileWasm, SPARE_SLOTS } from '../../../kernel/run-wasm.js';
import { tablesOf } from '../../../kernel/schedule.js';
import { compileJs } from '../../../kernel/to-js.js';
import { layOut } from '../../../render/particle-textures.js';
import { PLAIN_EMITTER } from '../../compile/particle.js';
import type { Layer, ParticleKind } from '../../compile/program.js';
import { FIRST_PARAMETER } from '../../schema/live.js';
import { CpuStore } from './cpu-store.js';
import { pastTheLiving, waitsForDeath } from './past-the-living.js';
import type { Room, Store } from './store.js';
import { takeWasmMemory } from './wasm-memory.js';

/** The room that a kernel needs for its uniforms, and in WebAssembly for its arrays' addresses. */
const UNIFORM_WORDS = FIRST_PARAMETER + 128;
const ADDRESS_WORDS = 24;

/** A plane fills whole rows of its texture, so that it can be uploaded as it is. */
function planeLength({ slotsPerRoot }: ParticleKind, { capacity }: Room): number {
  const { width, height } = layOut(capacity * slotsPerRoot);
  return 4 * (width * height + SPARE_SLOTS);
}

function planesOf({ planes }: ParticleKind, { isVaried }: Room): string[] {
  return planes.filter((plane) => isVaried || plane !== 'emitter');
}

const tablesFound = new WeakMap<ParticleKind, [string, Float32Array][]>();

/** What a shape looks up. Only a kernel that gives birth has any. */
function fixedTables(kind: ParticleKind): [string, Float32Array][] {
  if (!tablesFound.has(kind))
    tablesFound.set(kind, tablesOf(kind.parent ? kind.step() : kind.birth()));
  return tablesFound.get(kind)!;
}

function createStores(
  { kinds }: Layer,
  room: Room,
  allocate: (floats: number) => Float32Array,
  compile: (kernel: Kernel, tables: Tables) => Runner,
): Store[] {
  const poses = allocate(room.poseFloats);
  const stores: CpuStore[] = [];
  for (const kind of kinds) {
    const own: Tables = {};
    for (const plane of planesOf(kind, room)) own[plane] = allocate(planeLength(kind, room));
    for (let at = 0; at < own.emitter?.length; at++) own.emitter[at] = PLAIN_EMITTER[at & 3];

    const tables: Tables = { ...own, poses };
    for (const [name, data] of fixedTables(kind)) (tables[name] = allocate(data.length)).set(data);
    const parents = kind.parent ? stores[kind.parent.index].arrays : {};
    for (const plane in parents) tables[prefixed('parent', plane)] = parents[plane];
    const step = compile(kind.step(), tables);
    const kernels = {
      step: waitsForDeath(kind)
        ? pastTheLiving(step, parents, kind.slotsPerRoot / kind.parent!.slotsPerRoot)
        : step,
      plainStep: kind.plainStep && compile(kind.plainStep(), tables),
      birth: compile(kind.birth(), tables),
      isChild: !!kind.parent,
    };
    stores.push(new CpuStore(room.capacity * kind.slotsPerRoot, own, kernels, poses));
  }
  return stores;
}

export function createJsStores(layer: Layer, room: Room): Store[] {
  const uniforms = new Float64Array(UNIFORM_WORDS);
  const compile = (kernel: Kernel, tables: Tables): Runner => compileJs(kernel, tables, uniforms);
  return createStores(layer, room, (floats) => new Float32Array(floats), compile);
}

export function createSimdStores(layer: Layer, room: Room): Store[] {
  const floats = layer.kinds.reduce(
    (sum, kind) =>
      sum +
      planesOf(kind, room).length * planeLength(kind, room) +
      3 * ADDRESS_WORDS +
      fixedTables(kind).reduce((floats, [, data]) => floats + data.length, 0),
    UNIFORM_WORDS + room.poseFloats,
  );
  const { memory, start } = takeWasmMemory(4 * floats);
  let next = start;
  const take = (words: number): number => (next += 4 * words) - 4 * words;
  const allocate = (length: number): Float32Array =>
    new Float32Array(memory.buffer, take(length), length);
  const scratch = allocate(UNIFORM_WORDS);
  return createStores(layer, room, allocate, (kernel, tables) => {
    const addresses = new Int32Array(memory.buffer, take(ADDRESS_WORDS), ADDRESS_WORDS);
    return compileWasm(kernel, tables, memory, scratch, addresses);
  });
}
