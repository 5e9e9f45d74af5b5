import type { FrameStats, Texture, View } from '../core/types.js';
import type { Device } from './device.js';

/** What a `PSystem` and an `Effect` have in common: one loop runs both. */
export interface ParticleSystem {
  /** Gets ready to draw. Without a texture, a built-in one serves. */
  init(device: Device, texture?: Texture): void;
  /** Moves the system on by `dt` seconds. */
  update(dt: number): void;
  /** Draws the living particles. */
  render(camera: View): void;
  /** Starts again. */
  reset(): void;
  /** True when the system holds no particle. */
  isEmpty(): boolean;
  /** True when the system has nothing more to show. */
  isDead(): boolean;
  /** Frees what `init` took. */
  dispose(): void;
  /** What the last `render` did. */
  readonly stats: FrameStats;
}

export const NOTHING_DRAWN: FrameStats = { drawCalls: 0, bytesUploaded: 0, batches: [] };

export function refuseRender(): never {
  throw new Error('psystem: render needs a device: call init(device) first, and after dispose');
}
