import type { ProgramCache } from './program-cache.js';
import type { GL } from './webgl.js';

export interface GpuBuffer {
  readonly raw: WebGLBuffer;
  /** The same buffer, as the renderer that draws from it knows it. */
  readonly handle: unknown;
  destroy(): void;
}

/** What the gpu back end needs of a renderer. All GL work stands between `begin` and `end`. */
export interface GpuHost {
  readonly gl: GL;
  /** Goes up when a lost context comes back, and all that it held is empty. */
  readonly generation: number;
  readonly isLost: boolean;
  readonly disposed: boolean;
  readonly programs: ProgramCache;
  /** Returns false, and needs no `end`, when there is no context to work on. */
  begin(): boolean;
  end(): void;
  createBuffer(): GpuBuffer;
  /** Frees a resource, at any time. */
  destroy(resource: { destroy(): void }): void;
}
