import type { Columns } from './columns.js';
import type { ByName, FieldSet } from './fields.js';
import { Loan } from './loan.js';
import { VisitorLoops } from './visitor-loops.js';
import type { Visit } from './write-loop.js';

/** Keeps track of the loans that are out, since a visitor may start a loop or add a particle. */
export class Lender {
  private readonly loans: Loan[] = [];
  private out = 0;
  private readonly loops: VisitorLoops;

  constructor(
    private readonly columns: Columns,
    private readonly fields: FieldSet,
  ) {
    this.loops = new VisitorLoops(columns, fields);
  }

  /** Runs `work` with a loan that nothing else is using, and hands `a` and `b` on to it. */
  lend<A, B>(work: (loan: Loan, a: A, b: B) => void, a?: A, b?: B): void {
    const loan = (this.loans[this.out++] ??= new Loan(this.columns, this.fields));
    loan.index = -1;
    try {
      work(loan, a as A, b as B);
    } catch (error) {
      // A loan that is left half changed, or with a misspelt key, would spoil later particles.
      this.loans.length = this.out - 1;
      throw error;
    } finally {
      this.out--;
    }
  }

  /** Lends each particle in turn. */
  lendEach(visit: Visit): void {
    const { count } = this.columns;
    this.lend((loan) => {
      const first = this.out === 1 ? this.loops.visitEach(count, visit, loan) : 0;
      for (let i = first; i < count; i++) {
        visit(loan.read(i), i);
        loan.write(i);
      }
      this.fields.checkKeys('attribute', loan.attribute);
    });
  }

  /** Changes a particle, and any loan of it, which would otherwise be stored over the change. */
  change(index: number, values: ByName): void {
    for (let n = 0; n < this.out; n++) {
      if (this.loans[n].index === index) this.loans[n].assign(values);
    }
    this.lend((loan) => {
      loan.read(index);
      loan.assign(values);
      loan.write(index);
    });
  }

  /** The particle that is on loan would be stored over whatever had become of it. */
  refuseInLoop(work: string): void {
    if (this.out > 0) Lender.refuse(work);
  }

  static refuse(work: string): never {
    throw new Error(`psystem: ${work} after the loop over the particles, not inside it`);
  }
}
