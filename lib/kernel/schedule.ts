// Puts the nodes of a clause in order, each in the innermost block that needs it. So a formula
// that only a rare branch uses costs nothing while that branch is not taken.
import type { Clause, Kernel, Node, NodeOf } from './graph.js';

/** Before the loop over the particles; for each particle; where the condition holds; or a loop. */
export type Block = 'setUp' | 'test' | 'body' | NodeOf<'loop'>;

export class Schedule {
  /** Every node, after its operands, with how often it is used. */
  readonly uses = new Map<Node, number>();
  /** A loop's variables that nothing reads are left out, with all that only they need. */
  private readonly needed = new Set<Node>();
  private readonly blocks = new Map<Block, Node[]>();

  constructor({ condition, writes }: Clause) {
    const outputs = writes.flatMap(({ after }) => after);
    const roots = condition ? [condition, ...outputs] : outputs;
    for (const root of roots) this.need(root);
    for (const root of roots) this.visit(root);

    // A node's place is the list of the blocks around it: those that all of its users share.
    const places = new Map<Node, Block[]>();
    const usedIn = (place: Block[], node: Node): void => {
      const others = places.get(node) ?? place;
      places.set(node, others === place ? place : place.filter((block, i) => others[i] === block));
    };
    for (const output of outputs) usedIn(['test', 'body'], output);
    if (condition) usedIn(['test'], condition);
    for (const node of [...this.uses.keys()].reverse()) {
      const place = places.get(node)!;
      for (const operand of this.operandsOf(node)) usedIn(place, operand);
      for (const inner of this.bodyOf(node)) usedIn([...place, node as NodeOf<'loop'>], inner);
    }

    const sameForAll = new Set<Node>();
    for (const node of this.uses.keys()) {
      const isSame =
        node.kind === 'operation'
          ? node.operands.every((operand) => sameForAll.has(operand))
          : node.kind === 'constant' || node.kind === 'uniform';
      if (isSame) sameForAll.add(node);
      // A loop declares its own variables.
      if (node.kind !== 'variable')
        this.nodesIn(isSame ? 'setUp' : places.get(node)!.at(-1)!).push(node);
    }
  }

  nodesIn(block: Block): Node[] {
    if (!this.blocks.has(block)) this.blocks.set(block, []);
    return this.blocks.get(block)!;
  }

  variablesOf(loop: NodeOf<'loop'>): NodeOf<'variable'>[] {
    return loop.variables.filter((variable) => this.needed.has(variable));
  }

  private need(root: Node): void {
    for (const waiting = [root]; waiting.length > 0;) {
      const node = waiting.pop()!;
      if (this.needed.has(node)) continue;
      this.needed.add(node);
      if (node.kind === 'result') waiting.push(node.variable, node.loop.variables[0]);
      else if (node.kind === 'variable') waiting.push(node.initial, node.next!);
      else waiting.push(...this.operandsOf(node));
    }
  }

  private visit(node: Node): void {
    if (!this.uses.has(node)) {
      for (const operand of [...this.operandsOf(node), ...this.bodyOf(node)]) this.visit(operand);
    }
    this.uses.set(node, (this.uses.get(node) ?? 0) + 1);
  }

  private operandsOf(node: Node): readonly Node[] {
    if (node.kind === 'operation') return node.operands;
    if (node.kind === 'part') return [node.row];
    if (node.kind === 'row') return typeof node.at === 'string' ? [] : [node.at];
    if (node.kind === 'result') return [node.loop];
    return node.kind === 'loop' ? this.variablesOf(node).map(({ initial }) => initial) : [];
  }

  private bodyOf(node: Node): Node[] {
    return node.kind === 'loop' ? this.variablesOf(node).map(({ next }) => next!) : [];
  }
}

const schedules = new WeakMap<Clause, Schedule>();

export function scheduleOf(clause: Clause): Schedule {
  if (!schedules.has(clause)) schedules.set(clause, new Schedule(clause));
  return schedules.get(clause)!;
}

const nodeLists = new WeakMap<Kernel, Node[]>();

/** The nodes of one kind that a kernel uses. Of those for the same uniform, only one is listed. */
export function nodesOf<Kind extends Node['kind']>(kernel: Kernel, kind: Kind): NodeOf<Kind>[] {
  if (!nodeLists.has(kernel)) {
    const all = kernel.clauses.flatMap((clause) => [...scheduleOf(clause).uses.keys()]);
    const unique = new Map(all.map((node) => [node.kind === 'uniform' ? node.index : node, node]));
    nodeLists.set(kernel, [...unique.values()]);
  }
  return nodeLists.get(kernel)!.filter((node): node is NodeOf<Kind> => node.kind === kind);
}

/** The tables that a kernel brings with it, by name. */
export function tablesOf(kernel: Kernel): [string, Float32Array][] {
  const all = nodesOf(kernel, 'row').flatMap(({ table, data }) =>
    data ? [[table, data] as const] : [],
  );
  return [...new Map(all)];
}
