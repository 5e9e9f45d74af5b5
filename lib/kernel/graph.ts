// A kernel is what happens to one particle, as a graph of operations.
import type { OperationName, ValueType } from './operations.js';

export type Node = { readonly type: ValueType; name?: string } & (
  | { readonly kind: 'operation'; readonly operation: OperationName; readonly operands: Node[] }
  | { readonly kind: 'constant'; readonly value: number }
  /** The same for all particles of one call: `values[index]`. */
  | { readonly kind: 'uniform'; readonly index: number }
  /** Where the particle, or its parent, is stored. */
  | { readonly kind: 'slot' | 'parentSlot' }
  /** Four floats of a table: the particle's own, its parent's, or those in row number `at`. */
  | {
      readonly kind: 'row';
      readonly table: string;
      readonly at: 'own' | 'parent' | Node;
      readonly data?: Float32Array;
    }
  | { readonly kind: 'part'; readonly row: NodeOf<'row'>; readonly part: number }
  /** Repeats while its first variable is true, at most `most` times. With 1, it is an `if`. */
  | { readonly kind: 'loop'; readonly most: number; readonly variables: NodeOf<'variable'>[] }
  /** What a loop changes: it starts as `initial`, and each round replaces it with `next`. */
  | { readonly kind: 'variable'; readonly initial: Node; next?: Node }
  /** A variable, once its loop has ended. */
  | {
      readonly kind: 'result';
      readonly loop: NodeOf<'loop'>;
      readonly variable: NodeOf<'variable'>;
    }
);

export type NodeOf<Kind> = Node & { kind: Kind };

/** New values for one plane of a particle, beside those that it had. */
export interface Write {
  readonly plane: string;
  readonly before: readonly Node[];
  readonly after: readonly Node[];
}

/** Writes that happen where a condition holds, or everywhere if there is none. */
export interface Clause {
  readonly condition?: Node;
  readonly writes: readonly Write[];
}

/**
 * Particles are stored in planes of four floats each, which suits all three back ends:
 * four floats are one SIMD value, one vertex attribute and one texel.
 */
export interface Kernel {
  readonly name: string;
  /** The names of the particle's planes, and of its parent's. */
  readonly planes: readonly string[];
  readonly parentPlanes: readonly string[];
  /** They run in order, and each sees what those before it wrote. */
  readonly clauses: readonly Clause[];
  /** How many slots each parent owns: parentSlot = floor(slot / slotsPerParent). */
  readonly slotsPerParent: number;
}

/** The arrays that a kernel reads and writes, by the names that `arrayOf` gives. */
export type Tables = Record<string, Float32Array>;

/** A kernel, compiled for the CPU and bound to its arrays. */
export interface Runner {
  /** What it reads. A float may be changed here directly. */
  readonly uniforms: Float32Array | Float64Array;
  setUniforms(values: Float64Array): void;
  /** Runs it on `count` slots from `first` on. */
  run(first: number, count: number): void;
}

export function readRow(table: string, at: NodeOf<'row'>['at'], data?: Float32Array): Node[] {
  const row: NodeOf<'row'> = { kind: 'row', type: 'float', table, at, data };
  return [0, 1, 2, 3].map((part) => ({ kind: 'part', type: 'float', row, part }));
}

export function arrayOf({ table, at }: NodeOf<'row'>): string {
  return at === 'parent' ? prefixed('parent', table) : table;
}

/** 'position' gives 'parentPosition'. */
export function prefixed(prefix: string, name: string): string {
  return prefix + name[0].toUpperCase() + name.slice(1);
}
