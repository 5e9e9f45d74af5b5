import type { Attribute } from './attribute.js';
import type { Columns } from './columns.js';
import type { ByName, FieldSet } from './fields.js';
import { Loan } from './loan.js';
import { Tray, TRAY_SIZE } from './tray.js';

/** Keeps track of the loans that are out, since a visitor may start a loop or add a particle. */
export class Lender {
  private readonly loans: Loan[] = [];
  private out = 0;
  private tray?: Tray;
  /** The same tray, while a loop is using it. */
  private trayInUse?: Tray;

  constructor(
    private readonly columns: Columns,
    private readonly fields: FieldSet,
  ) {}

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
  lendEach(visit: (attribute: Attribute, index: number) => void): void {
    const { count, own, size, rotation } = this.columns;
    const suitsTray = this.out === 0 && count >= 4 * TRAY_SIZE && !own.length && !size && !rotation;
    this.settle();
    this.lend((loan) => {
      for (let i = suitsTray ? this.lendByTray(count, visit, loan) : 0; i < count; i++) {
        visit(loan.read(i), i);
        loan.write(i);
      }
      this.fields.checkKeys('attribute', loan.attribute);
    });
  }

  /** Brings the columns up to date, for a visitor that looks at particles other than its own. */
  settle(): void {
    this.trayInUse?.putAway();
  }

  /** Changes a particle, and any loan of it, which would otherwise be stored over the change. */
  change(index: number, values: ByName): void {
    this.settle();
    this.trayInUse?.change(index, values);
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

  private lendByTray(
    count: number,
    visit: (attribute: Attribute, index: number) => void,
    loan: Loan,
  ): number {
    const tray = (this.trayInUse =
      this.tray && this.tray.simd === this.columns.simd ? this.tray : new Tray(this.columns));
    // It is kept for the next loop only if this one leaves it clean.
    this.tray = undefined;
    try {
      const next = tray.visitEach(count, visit, loan);
      for (const attribute of tray.attributes) this.fields.checkKeys('attribute', attribute);
      this.tray = tray;
      return next;
    } finally {
      tray.putAway();
      this.trayInUse = undefined;
    }
  }

  static refuse(work: string): never {
    throw new Error(`psystem: ${work} after the loop over the particles, not inside it`);
  }
}
