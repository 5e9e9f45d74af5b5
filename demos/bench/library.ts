// What a workload asks of a particle library, ours or another. Each does it as its own docs say.
import type { Sparks } from './race.js';

export type Place = [x: number, y: number, z: number];

/** A library's renderer on one context, with the race's camera. */
export interface Stage {
  /** Starts one more emitter. */
  add(sparks: Sparks, place: Place): void;
  /** Waits for shaders and textures. */
  ready?(): Promise<unknown>;
  /** Moves all on by `RACE.dt`, and draws nothing. */
  update(): void;
  /** Clears, updates and draws. */
  frame(): void;
  alive(): number;
  /** Removes all emitters and particles. */
  empty(): void;
  dispose(): void;
}

export interface Library {
  name: string;
  open(gl: WebGL2RenderingContext): Stage;
}

/** Copies of one effect, on one context. */
export interface Show {
  /** Starts a copy, or starts it again once it has ended. */
  play(copy: number): void;
  /** Moves all on by `RACE.dt`. */
  update(): void;
  /** Clears and draws. */
  draw(): void;
  alive(): number;
  dispose(): void;
}

/** The other libraries, where they are installed. */
export interface Peers {
  quarks: Library;
  /** It keeps systems that have ended, and restarts them. */
  pooledQuarks: Library;
  /** The like of `effects.impact`. */
  quarksImpacts(gl: WebGL2RenderingContext, placeOf: (copy: number) => Place): Show;
  babylon: Library;
  babylonGpu: Library;
}
