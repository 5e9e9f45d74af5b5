/** What held during a frame, apart from births. Frames share one until something changes. */
export interface Conditions {
  readonly parameters: Float32Array;
  /** The emitters' poses, where a kernel reads them. */
  readonly poses?: Float32Array;
}

export interface Frame {
  number: number;
  /** When it ended. */
  time: number;
  conditions: Conditions;
}

/** Over a minute at 60 Hz. Before that, frames are joined, so that a long life fills no memory. */
const MOST_FRAMES = 4096;

/** The frames that the living have been through, so that a replay can take the very same steps. */
export class FrameLog {
  frames: Frame[] = [];

  /** `mayJoin` says that one long step gives the same particles as two short ones. */
  append(number: number, time: number, conditions: Conditions, mayJoin: boolean): void {
    const last = this.frames.at(-1);
    if (mayJoin && last?.conditions === conditions) {
      last.number = number;
      last.time = time;
    } else if (this.frames.push({ number, time, conditions }) > MOST_FRAMES) {
      this.thin();
    }
  }

  /** Forgets the frames that ended before `time`. */
  expire(time: number): void {
    while (this.frames.length > 1 && this.frames[0].time < time) this.frames.shift();
  }

  /** Joins the older frames in which nothing changed. If too few did not, the oldest go as well. */
  private thin(): void {
    const matters = (frame: Frame, i: number, all: Frame[]): boolean =>
      i >= MOST_FRAMES / 2 || frame.conditions !== all[i + 1].conditions;
    this.frames = this.frames.filter(matters).slice(-0.875 * MOST_FRAMES);
  }
}
