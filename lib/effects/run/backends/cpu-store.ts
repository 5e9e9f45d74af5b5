import type { Runner, Tables } from '../../../kernel/graph.js';
import { FAR } from '../../compile/motion.js';
import { AT } from '../../compile/uniforms.js';
import { RUN, RUN_LENGTH } from '../../schema/run.js';
import type { RunTable } from '../run-table.js';
import type { Reading, Step, Store } from './store.js';

interface Kernels {
  birth: Runner;
  step: Runner;
  plainStep?: Runner;
  isChild: boolean;
}

/** Particles in typed arrays, changed in place. */
export class CpuStore implements Store {
  version = 0;
  readonly planes: string[];
  /** How far from the origin particles have been born, judged by the first of each run. */
  private reach = 0;
  private posesHeld?: Float32Array;

  constructor(
    readonly slots: number,
    readonly arrays: Tables,
    private readonly kernels: Kernels,
    /** Where the kernels look for the emitters' poses. */
    private readonly poses: Float32Array,
  ) {
    this.planes = Object.keys(arrays);
  }

  advance({ values, runs, poses }: Step): void {
    const { step, plainStep, birth, isChild } = this.kernels;
    this.version++;
    values[AT.isVaried] = this.arrays.emitter ? 1 : 0;
    if (poses !== this.posesHeld) this.poses.set((this.posesHeld = poses)!);
    const oldest = values[AT.oldestSlot] | 0;
    const old = values[AT.firstFresh] | 0;
    const all = values[AT.placesInUse] | 0;

    // A child's slot is cleared, and its step gives birth. An emitter's births come run by run.
    birth.setUniforms(values);
    if (isChild) this.run(birth, oldest + old, all - old);
    else this.bear(runs, oldest, all);

    const isPlain = plainStep && !this.arrays.emitter && this.reach <= FAR * values[AT.dt];
    const kernel = isPlain ? plainStep : step;
    kernel.setUniforms(values);
    this.run(kernel, oldest, isChild ? all : old);
  }

  read(): Reading {
    return { planes: this.arrays, stride: 4 };
  }

  copy(other: Store, from: number, to: number, count: number): void {
    this.reach = (other as CpuStore).reach;
    for (const [plane, floats] of Object.entries(other.arrays!)) {
      this.arrays[plane].set(floats.subarray(4 * from, 4 * (from + count)), 4 * to);
    }
  }

  dispose(): void {}

  private bear({ rows, count }: RunTable, oldest: number, all: number): void {
    const { birth } = this.kernels;
    const { uniforms } = birth;
    const { position } = this.arrays;
    let { reach } = this;
    for (let row = 0; row < count * RUN_LENGTH; row += RUN_LENGTH) {
      for (let i = 0; i < RUN_LENGTH; i++) uniforms[AT.run + i] = rows[row + i];
      const first = rows[row + RUN.firstPlace] | 0;
      const next = row + RUN_LENGTH;
      const end = next < count * RUN_LENGTH ? rows[next + RUN.firstPlace] | 0 : all;
      const slot = (oldest + first) % this.slots;
      this.run(birth, slot, end - first);
      for (let at = 4 * slot; at < 4 * slot + 3; at++)
        reach = Math.max(reach, Math.abs(position[at]));
    }
    this.reach = reach;
  }

  /** One range of slots, or two where the ring wraps. */
  private run(kernel: Runner, slot: number, count: number): void {
    const first = slot < this.slots ? slot : slot - this.slots;
    const beforeWrap = Math.min(count, this.slots - first);
    if (beforeWrap > 0) kernel.run(first, beforeWrap);
    if (beforeWrap < count) kernel.run(0, count - beforeWrap);
  }
}
