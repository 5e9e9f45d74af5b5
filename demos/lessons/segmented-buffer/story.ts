import type { Batch } from './flower.js';

/** A batch, with the number of its frame and the list index of its first particle. */
export interface Entry extends Batch {
  frame: number;
  first: number;
}

/** Goes through real frames a batch at a time, and remembers what each left in the buffer. */
export class Story {
  /** The present frame: its number, its batches, and how many of them are done. */
  number = 0;
  frame: readonly Batch[] = [];
  done = 0;
  now: Entry = { offset: 0, count: 0, lock: 'discard', frame: 0, first: 0 };
  recent: Entry[] = [];
  /** What was written since the last discard, and what that discard left behind. */
  written: Entry[] = [];
  discarded: Entry[] = [];

  /** It starts at the end of the first frame, on a whole picture. */
  constructor(private readonly renderFrame: () => readonly Batch[]) {
    do this.next();
    while (this.done < this.frame.length);
  }

  next(): void {
    if (this.done === this.frame.length) {
      const frame = this.renderFrame();
      // Nothing is rendered while the context is lost.
      if (frame.length === 0) return;
      this.frame = frame;
      this.number++;
      this.done = 0;
    }
    const first = this.done === 0 ? 0 : this.now.first + this.now.count;
    this.now = { ...this.frame[this.done++], frame: this.number, first };
    if (this.now.lock === 'discard') this.discarded = this.written.splice(0);
    this.written.push(this.now);
    this.recent = [...this.recent.slice(-11), this.now];
  }
}
