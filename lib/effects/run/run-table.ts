import type { BirthLog } from '../births/birth-log.js';
import { FRACTION_BITS, LONGEST_ROW, RUN, RUN_LENGTH } from '../schema/run.js';
import { TICK } from '../time.js';

const ONE = 2 ** FRACTION_BITS;

/** The births of one step, as the rows that a birth kernel reads. */
export class RunTable {
  /** Its length is a power of two times a row's, so that it fills a texture. */
  rows = new Float32Array(8 * RUN_LENGTH);
  count = 0;

  /** Adds the births of the run at `at` from `id` up to `endId`, for a step that ends at `time`. */
  add(log: BirthLog, at: number, id: number, endId: number, time: number): void {
    const interval = log.interval[at] / TICK;
    // A row's last delay must be a whole number of ticks that a float32 holds.
    const longest = interval > 0 ? Math.min(Math.ceil(2 ** 24 / interval), LONGEST_ROW) : Infinity;
    for (; id < endId; id += longest) {
      const row = this.append();
      const to = this.rows;
      const from = log.rows;
      const source = at * RUN_LENGTH;
      for (let i = RUN.others; i < RUN_LENGTH; i++) to[row + i] = from[source + i];
      if (id > log.firstId[at]) this.skip(row, id - log.firstId[at]);
      to[row + RUN.firstPlace] = id - log.oldestId;

      // Birth n is on tick ceil(born + n interval). Counting from just before the first keeps the
      // numbers small, and adding all but the last bit of a tick makes a floor into that ceiling.
      const born = log.timeOf(at, id) / TICK;
      const base = Math.floor(born);
      const fixed = longest > 1 ? Math.round(interval * ONE) : 0;
      to[row + RUN.eldest] = time - base * TICK;
      to[row + RUN.wholeTicks] = Math.floor(fixed / ONE);
      to[row + RUN.fraction] = fixed - ONE * Math.floor(fixed / ONE);
      to[row + RUN.phase] = Math.ceil((born - base) * ONE) + ONE - 1;
    }
  }

  /** Moves a row on by `births`. */
  private skip(row: number, births: number): void {
    const { rows } = this;
    for (let i = 0; i < 3; i++) rows[row + RUN.origin + i] += births * rows[row + RUN.spacing + i];
    for (let i = 0; i < 4; i++) rows[row + RUN.turn + i] += births * rows[row + RUN.turning + i];
    rows[row + RUN.link] = 1;
  }

  private append(): number {
    if (this.count * RUN_LENGTH === this.rows.length) {
      const longer = new Float32Array(2 * this.rows.length);
      longer.set(this.rows);
      this.rows = longer;
    }
    return RUN_LENGTH * this.count++;
  }
}
