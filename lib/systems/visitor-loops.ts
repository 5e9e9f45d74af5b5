import { vec3, vec4 } from 'gl-matrix';
import type { Columns } from './columns.js';
import type { FieldSet } from './fields.js';
import type { Loan } from './loan.js';
import { type Loop, type Visit, writeLoop } from './write-loop.js';

/** A shorter list is not worth compiling for. */
const LONG = 1024;
/** A loop that is called often is compiled whole, and better than one that is caught midway. */
const AT_A_TIME = 128;
const MOST_LOOPS = 32;
let mayEval = true;

/**
 * Gives each visitor of a long list a loop of its own.
 *
 * A JavaScript engine inlines a function where a line always calls the same one. In one loop for
 * all visitors that never holds. In a loop of its own, the visitor and its calls of gl-matrix become
 * straight code, in which the attribute's vectors and the columns have fixed addresses.
 */
export class VisitorLoops {
  /** By the visitor's text, since an arrow function is a new object in every frame. */
  private readonly loops = new Map<string, Loop>();
  /** What those loops were written for. */
  private loan?: Loan;
  private allocations = 0;

  constructor(
    private readonly columns: Columns,
    private readonly fields: FieldSet,
  ) {}

  /** Visits as many of the first `count` as it can. Returns the index for `loan` to go on from. */
  visitEach(count: number, visit: Visit, loan: Loan): number {
    const loop = count >= LONG && mayEval && this.loopFor(visit, loan);
    if (!loop) return 0;
    try {
      for (let first = 0; first < count; first += AT_A_TIME) {
        const end = Math.min(first + AT_A_TIME, count);
        const reached = loop(visit, first, end);
        if (reached === end) continue;
        loan.write(reached);
        return reached + 1;
      }
      return count;
    } finally {
      this.columns.packColors();
    }
  }

  private loopFor(visit: Visit, loan: Loan): Loop | undefined {
    const { loops, columns } = this;
    const isStale = loan !== this.loan || columns.allocations !== this.allocations;
    if (isStale || loops.size > MOST_LOOPS) loops.clear();
    this.loan = loan;
    this.allocations = columns.allocations;

    const text = String(visit);
    if (!loops.has(text)) {
      quickenGlMatrix();
      try {
        loops.set(text, writeLoop(loan, columns, this.fields.own));
      } catch (error) {
        if (!(error instanceof EvalError)) throw error;
        mayEval = false;
      }
    }
    return loops.get(text);
  }
}

/**
 * esbuild makes `vec3` an object of getters, which V8 keeps as a hash table and searches at every
 * call. It gives the object a fixed layout once it is walked as a prototype. Nothing else changes.
 */
function quickenGlMatrix(): void {
  for (const functions of [vec3, vec4]) for (const name in Object.create(functions)) void name;
}
