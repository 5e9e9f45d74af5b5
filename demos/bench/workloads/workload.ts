// A workload is one question, such as what 300 emitters cost, and the entries that answer it.
import type { Figure } from './figures.js';

/** An entry that is set up, warm, and has shown that it does the work. */
export interface Trial {
  /** What is timed. */
  run(): void;
  /** Tidies up after each `run`, outside the time. */
  rest?(): void;
  /** How many particles, emitters or the like share the time of a `run`. */
  units: number;
  /** How many times the user's own work is playing. */
  copies?: number;
  dispose(): void;
}

export interface Entry {
  name: string;
  /** The context is new, and the entry's own. With no trial, the entry is left out. */
  start(
    gl: WebGL2RenderingContext,
    note: (text: string) => void,
  ): Trial | undefined | Promise<Trial>;
}

/** An entry's cost for each unit, against that of the fastest of some others. */
export interface Comparison {
  of: string;
  against: string[];
  /** Whether it is given as so many times faster, or as so many times the cost. */
  as: 'faster' | 'the cost';
  /** For the workload's first figure. */
  target?: number;
}

export interface Workload {
  title: string;
  unit: `${'ns' | 'µs' | 'ms'} ${string}`;
  figures: Figure[];
  /** Some runs do more than others, so a turn counts as its mean run and not as its median. */
  isUneven?: boolean;
  entries: Entry[];
  /** One that names an entry which is not there, as a peer may not be, is left out. */
  comparisons: Comparison[];
}

export interface Outcome extends Omit<Workload, 'entries'> {
  notes: string[];
  entries: (Pick<Trial, 'units' | 'copies'> & {
    name: string;
    drawCalls: number;
    /** For each figure, the milliseconds for each unit in each turn. */
    samples: Partial<Record<Figure, number[]>>;
  })[];
}
