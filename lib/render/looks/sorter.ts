// Sorting copies the living particles, farthest first, into planes of their own. What draws them
// then needs to know nothing about it.
import { vec3 } from 'gl-matrix';
import { DepthOrder } from '../depth-order.js';
import type { ParticleSource } from '../particle-textures.js';
import type { Subject } from './plan.js';

type Copy = ParticleSource & { version: number; arrays: Record<string, Float32Array> };

export class Sorter {
  private readonly depthOrder = new DepthOrder();
  private readonly sorted = { first: 0 } as Subject & { source: Copy };
  private original?: ParticleSource;
  /** For each living particle: where it is in the world, and where it stands in the planes. */
  private places = new Float32Array(0);
  private starts = new Int32Array(0);
  private readonly point = vec3.create();
  private readonly turn = new Float32Array(4);

  constructor(private readonly isLocal: boolean) {}

  /** The particles must be on the CPU. The result is used again by the next call. */
  sort(subject: Subject, view: ArrayLike<number>): Subject {
    const { source, isVaried, poses } = subject;
    if (source !== this.original) this.fit(source);
    const { sorted, starts } = this;
    const count = this.gather(subject);
    const order = this.depthOrder.sort(this.places, count, view);
    for (const plane of source.planes) {
      const [from, to] = [source.arrays![plane], sorted.source.arrays[plane]];
      for (let i = 0; i < count; i++) {
        const start = starts[order[i]];
        for (let part = 0; part < 4; part++) to[4 * i + part] = from[start + part];
      }
    }
    sorted.source.version++;
    return Object.assign(sorted, { count, isVaried, poses });
  }

  /** Notes the living, and returns how many they are. */
  private gather({ source, first, count, poses }: Subject): number {
    const { position, velocity, emitter } = source.arrays!;
    const { places, starts, point } = this;
    let living = 0;
    for (let i = 0; i < count; i++) {
      const at = 4 * ((first + i) % source.slots);
      if (position[at + 3] < 0 || position[at + 3] >= velocity[at + 3]) continue;
      for (let axis = 0; axis < 3; axis++) point[axis] = position[at + axis];
      if (this.isLocal) this.toWorld(poses.table, emitter ? 8 * emitter[at + 2] : 0);
      for (let axis = 0; axis < 3; axis++) places[4 * living + axis] = point[axis];
      starts[living++] = at;
    }
    return living;
  }

  /** world = origin + scale × turn(local) */
  private toWorld(poses: Float32Array, row: number): void {
    const { point, turn } = this;
    for (let part = 0; part < 4; part++) turn[part] = poses[row + 4 + part];
    vec3.transformQuat(point, point, turn);
    for (let axis = 0; axis < 3; axis++)
      point[axis] = poses[row + axis] + poses[row + 3] * point[axis];
  }

  private fit(source: ParticleSource): void {
    const { slots, planes } = (this.original = source);
    const arrays = Object.fromEntries(
      planes.map((plane) => [plane, new Float32Array(source.arrays![plane].length)]),
    );
    this.sorted.source = { slots, planes, arrays, version: 0 };
    this.places = new Float32Array(4 * slots);
    this.starts = new Int32Array(slots);
  }
}
