import type { Columns } from './columns.js';
import type { ByName, FieldSet } from './fields.js';
import { Loan } from './loan.js';

/** Keeps track of the loans that are out, since a visitor may start a loop or add a particle. */
export class Lender {
  private readonly loans: Loan[] = [];
  private out = 0;

  constructor(
    private readonly columns: Columns,
    private readonly fields: FieldSet,
  ) {}

  /** Runs `work` with a loan that nothing else is using. */
  lend(work: (loan: Loan) => void): void {
    const loan = (this.loans[this.out++] ??= new Loan(this.columns, this.fields));
    loan.index = -1;
    try {
      work(loan);
    } catch (error) {
      // A loan that is left half changed, or with a misspelt key, would spoil later particles.
      this.loans.length = this.out - 1;
      throw error;
    } finally {
      this.out--;
    }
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
