import type { Kernel } from '../../../kernel/graph.js';
import type { ParticleSource } from '../../../render/looks/painter.js';

export const BACKENDS = ['js', 'simd', 'gpu'] as const;

/** Where an effect's particles are worked out: JavaScript, WebAssembly SIMD or transform feedback. */
export type Backend = (typeof BACKENDS)[number];

/** All that a back end provides: one kind's particles, and a way to run kernels on them. */
export interface Store extends ParticleSource {
  /** Runs a kernel on `count` slots from `first` on. */
  run(kernel: Kernel, first: number, count: number, values: Float64Array): void;
  /** Ends a step: what was run is now what is read. Only the first `slotsInUse` matter. */
  commit(slotsInUse: number): void;
  /** Four floats for each slot. */
  read(plane: number): Float32Array;
  /** Frees all that it holds on a device. */
  dispose(): void;
}
