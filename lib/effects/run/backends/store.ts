import type { ParticleSource } from '../../../render/particle-textures.js';
import type { Layer } from '../../compile/program.js';
import type { RunTable } from '../run-table.js';

export const BACKENDS = ['js', 'simd', 'gpu'] as const;

/** Where an effect's particles are worked out: JavaScript, WebAssembly SIMD or transform feedback. */
export type Backend = (typeof BACKENDS)[number];

/** What a layer's stores must have room for. */
export interface Room {
  /** Particles from the emitters. */
  readonly capacity: number;
  /** The emitter plane. */
  readonly isVaried: boolean;
  readonly poseFloats: number;
}

/** What the kernels of one step are given. */
export interface Step {
  /** The uniforms, laid out as `AT` says. */
  readonly values: Float64Array;
  readonly runs: RunTable;
  poses?: Float32Array;
}

/** Planes on the CPU, in which a particle's four floats start at slot × stride. */
export interface Reading {
  readonly planes: Readonly<Record<string, Float32Array>>;
  readonly stride: number;
}

/** All that a back end provides: the particles of one kind, and a way to step them. */
export interface Store extends ParticleSource {
  /** Counts up what its steps send from the CPU: runs and poses, never particles. */
  bytesUploaded?: number;
  advance(step: Step): void;
  /** On the GPU this waits. */
  read(): Reading;
  /** Takes particles over from a store of the same kind and back end. */
  copy(other: Store, from: number, to: number, count: number): void;
  /** Frees all that it holds on a device. */
  dispose(): void;
}

export type CreateStores = (layer: Layer, room: Room) => Store[];
