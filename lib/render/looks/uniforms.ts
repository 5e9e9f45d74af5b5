// Uniforms whose values live elsewhere: an effect's parameters, and its emitters' poses.
import { Parameter } from '../../core/parameter.js';
import { layOut, type ParticleSource, type Range } from '../particle-textures.js';
import type { Uniforms } from './parts/part.js';

/** An object that gives each uniform's present value, so that `set` shows in the next draw. */
export function bindParameters(uniforms: Uniforms, values: Float32Array): Record<string, unknown> {
  const bound: Record<string, unknown> = {};
  for (const [name, value] of Object.entries(uniforms)) {
    if (!(value instanceof Parameter)) bound[name] = value;
    else if (value.size > 1) bound[name] = values.subarray(value.offset, value.offset + value.size);
    else Object.defineProperty(bound, name, { get: () => values[value.offset], enumerable: true });
  }
  return bound;
}

/** Eight floats for each emitter: its position and scale, then its quaternion. */
export interface PoseTable {
  readonly table: Float32Array;
  readonly version: number;
}

/** One array of poses, as a source for a texture. The first is also given as uniforms. */
export class PoseSource implements ParticleSource {
  readonly planes = ['poses'];
  readonly table: Float32Array;
  readonly arrays: Record<string, Float32Array>;
  readonly slots: number;
  readonly all: Range;
  readonly uniforms: Record<string, ArrayLike<number>>;

  constructor(private readonly poses: PoseTable) {
    const table = (this.table = poses.table);
    this.arrays = { poses: table };
    this.slots = table.length / 4;
    this.all = { first: 0, count: this.slots };
    const { width, height } = layOut(this.slots);
    const [firstOrigin, firstTurn] = [table.subarray(0, 4), table.subarray(4, 8)];
    this.uniforms = { poseTexel: [1 / width, 1 / height], firstOrigin, firstTurn };
  }

  get version(): number {
    return this.poses.version;
  }
}
