// A loop over four particles at a time. In memory each particle's x, y, z, w stand together; the
// arithmetic wants four x's together. So planes are transposed on the way in and on the way out.
import { arrayOf, type Clause, type Kernel, type Node, type NodeOf } from './graph.js';
import { OPERATIONS } from './operations.js';
import { type Block, Schedule } from './schedule.js';
import { arraysOf } from './to-js.js';
import { assemble, type Code, op } from '../core/wasm-module.js';

// The arguments of `run`: the range of slots, and two addresses. One holds the uniforms, and the
// other the address of each array. Then come the integer locals, and last the SIMD ones.
const [SLOT, END, VALUES, ADDRESSES] = [0, 1, 2, 3];
const ARGUMENTS = 4;
/** The counter of a loop that is within this many others. */
const COUNTERS = 4;
const LANES = [0, 1, 2, 3];

export function toWasm(kernel: Kernel): Uint8Array<ArrayBuffer> {
  return new Translation(kernel).assemble();
}

class Translation {
  private readonly arrays: string[];
  private readonly setUp: Code[] = [];
  private code: Code[] = this.setUp;
  private locals = 0;
  private depth = 0;
  /** For each node, the code that fetches its value. A row has four. */
  private readonly values = new Map<Node, Code[]>();
  private schedule!: Schedule;

  constructor(private readonly kernel: Kernel) {
    this.arrays = arraysOf(kernel);
  }

  assemble(): Uint8Array<ArrayBuffer> {
    const { arrays, setUp } = this;
    arrays.forEach((name, i) =>
      setUp.push(op.get(ADDRESSES), op.loadInt(4 * i), op.set(this.localOf(name))),
    );
    const body = this.capture(() => this.kernel.clauses.forEach((clause) => this.clause(clause)));
    const more = [op.get(SLOT), op.int(4), op.add, op.tee(SLOT), op.get(END), op.lessThan];
    const code = [setUp, op.repeat(body, more)];
    return assemble(ARGUMENTS, COUNTERS + arrays.length, this.locals, code);
  }

  private clause({ condition, writes }: Clause): void {
    // Four particles share a branch, so those that it is not for get their old values back.
    const kept = writes.map((write) => ({
      ...write,
      after: write.after.map((node, part): Node => {
        if (!condition || node === write.before[part]) return node;
        const operands = [node, write.before[part], condition];
        return { kind: 'operation', type: 'float', operation: 'select', operands };
      }),
    }));
    this.schedule = new Schedule({ condition, writes: kept });
    this.setUp.push(this.capture(() => this.block('setUp')));
    this.block('test');
    const mask = condition && this.get(condition);
    const body = this.capture(() => {
      this.block('body', mask);
      const rows = kept.map(({ after }) => this.transpose(after.map((node) => this.get(node))));
      const store = (lane: number): Code =>
        kept.map(({ plane }, i) => [
          this.address(plane, op.get(SLOT)),
          rows[i][lane],
          op.store(16 * lane),
        ]);
      // The last four may reach past the range, where nothing must change.
      const inRange = (lane: number): Code => [
        op.get(SLOT),
        op.int(lane),
        op.add,
        op.get(END),
        op.lessThan,
      ];
      const some = [0, 1, 2].map((lane) => op.when(inRange(lane), store(lane)));
      this.code.push(op.when(inRange(3), LANES.map(store), some));
    });
    this.code.push(mask ? op.when([...mask, ...op.anyTrue], body) : body);
  }

  /** `mask` says which of the four particles the block is for. */
  private block(block: Block, mask?: Code): void {
    for (const node of this.schedule.nodesIn(block)) {
      if (node.kind === 'loop') this.loop(node, mask);
      else this.values.set(node, node.kind === 'row' ? this.row(node) : [this.value(node)]);
    }
  }

  private value(node: Node): Code {
    switch (node.kind) {
      case 'operation':
        return this.keep(...node.operands.map((n) => this.get(n)), OPERATIONS[node.operation].wasm);
      case 'constant': {
        const lanes = new (node.type === 'float' ? Float32Array : Int32Array)(4);
        return this.keep(op.lanes(lanes.fill(node.type === 'bool' ? -node.value : node.value)));
      }
      case 'uniform':
        return this.keep(op.get(VALUES), op.loadSplat(4 * node.index));
      case 'part':
        return this.values.get(node.row)![node.part];
      case 'result':
        return this.get(node.variable);
      case 'slot':
        return this.keep(
          op.get(SLOT),
          op.splat,
          op.lanes(Int32Array.from(LANES)),
          OPERATIONS.intAdd.wasm,
        );
      default:
        return this.keep(
          op.int(0),
          op.splat,
          ...LANES.flatMap((i) => [this.parentSlot(i), op.replaceLane(i)]),
        );
    }
  }

  private row(node: NodeOf<'row'>): Code[] {
    const { at } = node;
    const load = (lane: number): Code => {
      if (at === 'own')
        return this.keep(this.address(node.table, op.get(SLOT)), op.load(16 * lane));
      const number = at === 'parent' ? this.parentSlot(lane) : [...this.get(at), ...op.lane(lane)];
      return this.keep(this.address(arrayOf(node), number), op.load(0));
    };
    return this.transpose(LANES.map(load));
  }

  /** It goes on while any of the four does, and leaves the others as they are. */
  private loop(loop: NodeOf<'loop'>, outer?: Code): void {
    const variables = this.schedule.variablesOf(loop);
    const locals = variables.map((variable, i) => {
      const isMasked = i === 0 && outer;
      this.values.set(variable, [
        this.keep(this.get(variable.initial), isMasked ? [...outer, ...OPERATIONS.and.wasm] : []),
      ]);
      return this.firstSimdLocal + this.locals - 1;
    });
    const mask = this.get(variables[0]);
    const goesOn = [...mask, ...op.anyTrue];
    const counter = ARGUMENTS + this.depth;
    if (loop.most > 1) this.depth++;
    const body = this.capture(() => {
      this.block(loop, mask);
      // All the next values are on the stack before any variable changes.
      for (const one of variables)
        this.code.push(this.get(one.next!), this.get(one), mask, OPERATIONS.select.wasm);
      this.code.push(...locals.toReversed().map(op.set));
    });
    if (loop.most === 1) return void this.code.push(op.when(goesOn, body));
    this.depth--;
    const hasRounds = [
      op.get(counter),
      op.int(1),
      op.add,
      op.tee(counter),
      op.int(loop.most),
      op.lessThan,
    ];
    this.code.push(
      op.int(0),
      op.set(counter),
      op.when(goesOn, op.repeat(body, [...hasRounds, ...goesOn, ...op.and])),
    );
  }

  private transpose([a, b, c, d]: Code[]): Code[] {
    const mix = (p: Code, q: Code, lanes: number[]): Code => this.keep(p, q, op.shuffle(lanes));
    const halves = [[0, 4, 1, 5], [2, 6, 3, 7]].map((lanes) => [mix(a, b, lanes), mix(c, d, lanes)]); // prettier-ignore
    return halves.flatMap(([p, q]) => [mix(p, q, [0, 1, 4, 5]), mix(p, q, [2, 3, 6, 7])]);
  }

  /** address = start of the array + 16 × row */
  private address(array: string, row: Code): Code {
    return [op.get(this.localOf(array)), row, op.int(4), op.shiftLeft, op.add];
  }

  private parentSlot(lane: number): Code {
    return [op.get(SLOT), op.int(lane), op.add, op.int(this.kernel.slotsPerParent), op.divide];
  }

  private localOf(array: string): number {
    return ARGUMENTS + COUNTERS + this.arrays.indexOf(array);
  }

  private get firstSimdLocal(): number {
    return ARGUMENTS + COUNTERS + this.arrays.length;
  }

  private get(node: Node): Code {
    return this.values.get(node)![0];
  }

  /** Runs `code` once, and returns the code that fetches its result. */
  private keep(...code: Code[]): Code {
    const local = this.firstSimdLocal + this.locals++;
    this.code.push(...code, op.set(local));
    return op.get(local);
  }

  /** Returns the code that `write` adds, and keeps it out of the block that is being written. */
  private capture(write: () => void): Code {
    const outer = this.code;
    const inner: Code[] = (this.code = []);
    write();
    this.code = outer;
    return inner;
  }
}
