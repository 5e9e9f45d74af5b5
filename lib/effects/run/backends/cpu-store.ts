import type { Texture2D } from 'regl';
import type { Kernel } from '../../../kernel/graph.js';
import type { RunKernel } from '../../../kernel/to-js.js';
import { type Context, Restorable } from '../../../render/context.js';
import { type Layout, ParticleTextures } from '../../../render/particle-textures.js';
import type { Store } from './store.js';

/** Particles in typed arrays, changed in place, and uploaded when they are drawn. */
export class CpuStore implements Store {
  bytesUploaded = 0;
  private textures?: Restorable<ParticleTextures>;
  private version = 0;
  private slotsInUse = 0;

  constructor(
    readonly layout: Layout,
    private readonly planes: Float32Array[],
    private readonly compiled: Map<Kernel, RunKernel>,
  ) {}

  run(kernel: Kernel, first: number, count: number, values: Float64Array): void {
    this.compiled.get(kernel)!(first, count, values);
  }

  commit(slotsInUse: number): void {
    this.version++;
    this.slotsInUse = slotsInUse;
  }

  read(plane: number): Float32Array {
    return this.planes[plane];
  }

  texture(context: Context, plane: number): Texture2D {
    this.textures ??= new Restorable(context, () => new ParticleTextures(context, this.layout));
    const textures = this.textures.get();
    this.bytesUploaded += textures.update(plane, this.version, this.planes[plane], this.slotsInUse);
    return textures.get(plane);
  }

  dispose(): void {
    this.textures?.dispose();
    this.textures = undefined;
  }
}
