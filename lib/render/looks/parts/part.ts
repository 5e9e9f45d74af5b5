import type { Arrow, Parameter } from '../../../core/parameter.js';

/** What the simulation tells the draw shader, beside the look. */
export interface Facts {
  /** The life of every particle, if it is the same for all. */
  life?: number;
  hasOwnLook: boolean;
  /** True if particles are stored as their emitter sees them. */
  isLocal: boolean;
  /** The forces that are the same everywhere. */
  accelerations: Arrow[];
  /** For children: how many slots each parent owns, and whether they are born along its way. */
  siblings?: { count: number; followParent: boolean };
}

/** A look's numbers go in as uniforms, so like effects share a program, and `set` compiles none. */
export type Uniforms = Record<string, number | ArrayLike<number> | Parameter>;

/** One concern of the draw shader. Its code may use all that the parts before it have declared. */
export interface Part {
  uniforms?: Uniforms;
  /** The planes that it reads, each as `readName(place)`. No other is uploaded. */
  planes?: string[];
  varyings?: string;
  /** Declarations, and then statements within `main`. */
  vertexHead?: string;
  vertex?: string;
  fragmentHead?: string;
  fragment?: string;
}

/** False only for a range that is known to be 0 throughout. */
export function mayBeNonZero({ min, max }: { min: unknown; max: unknown }): boolean {
  return min !== 0 || max !== 0;
}
