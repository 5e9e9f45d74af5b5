// A kernel is a graph of operations on one particle. It has no branches and no loops.
import type { OperationName, ValueType } from './operations.js';

export type Node = { readonly type: ValueType; name?: string } & (
  | { readonly kind: 'operation'; readonly operation: OperationName; readonly operands: Node[] }
  | { readonly kind: 'constant'; readonly value: number }
  /** The same for all particles of one run: `values[index]`. */
  | { readonly kind: 'parameter'; readonly index: number }
  /** One of the four floats that the particle, or its parent, has in a plane. */
  | { readonly kind: 'own' | 'parent'; readonly plane: number; readonly part: number }
  /** Where the particle, or its parent, is stored. */
  | { readonly kind: 'slot' | 'parentSlot' }
);

export type NodeOf<Kind> = Node & { kind: Kind };

/**
 * Particles are stored in planes of four floats each, which suits all three back ends:
 * four floats are one SIMD value, one vertex attribute and one texel.
 */
export interface Kernel {
  readonly name: string;
  /** The names of the planes. */
  readonly planes: readonly string[];
  /** The four new values for each plane. */
  readonly outputs: readonly (readonly Node[])[];
  /** How many slots each parent owns: parentSlot = floor(slot / slotsPerParent). */
  readonly slotsPerParent: number;
}

/** True for an output that only hands back what was there. */
export function isUnchanged(node: Node, plane: number, part: number): boolean {
  return node.kind === 'own' && node.plane === plane && node.part === part;
}

/** The nodes that `outputs` need, each after its operands, with how often each is used. */
export function schedule(outputs: readonly Node[]): Map<Node, number> {
  const uses = new Map<Node, number>();
  const visit = (node: Node): void => {
    if (!uses.has(node) && node.kind === 'operation') node.operands.forEach(visit);
    uses.set(node, (uses.get(node) ?? 0) + 1);
  };
  outputs.forEach(visit);
  return uses;
}

export function nodesOf<Kind extends Node['kind']>(kernel: Kernel, kind: Kind): NodeOf<Kind>[] {
  const nodes = [...schedule(kernel.outputs.flat()).keys()];
  return nodes.filter((node): node is NodeOf<Kind> => node.kind === kind);
}

/** The planes of its own, or of its parent, that a kernel reads. */
export function planesRead(kernel: Kernel, whose: 'own' | 'parent'): number[] {
  return [...new Set(nodesOf(kernel, whose).map((node) => node.plane))].sort();
}
