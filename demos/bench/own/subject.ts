// What the user hands to the benchmark, and what the benchmark makes of it.
import type { CameraOptions } from 'psystem';
import type { Show } from '../library.js';
import type { Rhythm } from '../workloads/replays.js';

/** Plain data, so that it can be sent to a worker or a browser. */
export interface Work {
  /** A shipped effect by its name, or else a file. */
  effect?: { name: string; file?: string | ArrayBuffer };
  /** Modules as the playground takes them. With no name, a class goes by its own. */
  classes: { name?: string; source: string }[];
  /** About how many particles to reach, by playing copies. Default: as it is written. */
  count?: number;
}

/** An effect on one back end, or a class. */
export interface Subject {
  name: string;
  rhythm: Rhythm;
  /** The mean number of living particles in one copy. */
  particles: number;
  /** Gives nothing, and a note of why, if it cannot run here. */
  open(
    gl: WebGL2RenderingContext,
    camera: CameraOptions,
    note: (text: string) => void,
  ): Show | undefined;
  /** Puts an error down to its place in the user's text. */
  blame?(error: unknown): unknown;
}
