// The ways to time a run. They differ in what GL is allowed to do, and in what comes just before.
import { mute, shortenDraws, skipUploads } from '../gl-tap.js';

export type Figure = 'frame' | 'drawn' | 'main' | 'unsent' | 'cpu' | 'paused' | 'evicted';

export interface Method {
  heading: string;
  /** Takes work away from the renderer. Returns the function that undoes it. */
  tap?(gl: WebGL2RenderingContext): () => void;
  /** Comes before each run, outside its time. */
  before?(): void | Promise<void>;
}

let ballast: Int32Array | undefined;

/** Writes to each line of 64 bytes in 64 MB, which pushes all else out of the processor's caches. */
function evict(): void {
  ballast ??= new Int32Array(2 ** 24);
  for (let i = 0; i < ballast.length; i += 16) ballast[i]++;
}

const sleep = (): Promise<void> => new Promise((resolve) => setTimeout(resolve, 16));

/** Only `frame` includes the wait for the pixels. */
export const FIGURES: Record<Figure, Method> = {
  frame: { heading: 'Whole frame' },
  drawn: { heading: 'Single frame' },
  main: { heading: 'Main thread', tap: shortenDraws },
  unsent: { heading: 'Main thread, no uploads', tap: skipUploads },
  cpu: { heading: 'CPU cost', tap: mute },
  paused: { heading: 'CPU cost, after a pause', tap: mute, before: sleep },
  evicted: { heading: 'CPU cost, cold cache', tap: mute, before: evict },
};
