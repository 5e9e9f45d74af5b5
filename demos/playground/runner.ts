import type { Problem } from './problem.js';
import type { Reply, Service } from './serve.js';

/** The seconds that the student's code may take over one request. A driver may compile slowly. */
export const PATIENCE = { plain: 4, withShaders: 20 };

/** One run of the student's code, in a worker of its own, with a watchdog. */
export class Runner<Requests extends Service> {
  private resolve?: (answer: never) => void;
  private watchdog = 0;

  /** `onProblem` is called once at most, and the run is then over. */
  constructor(
    private readonly worker: Worker,
    private readonly patience: number,
    private readonly onProblem: (problem: Problem, isEndless: boolean) => void,
  ) {
    this.worker.onmessage = ({ data }: MessageEvent<Reply>) => {
      if (data?.constructor !== Object) return;
      if ('problem' in data) return this.fail(data.problem);
      clearInterval(this.watchdog);
      this.resolve?.(data.answer as never);
    };
    this.worker.onerror = ({ message = 'The playground could not be loaded' }) => {
      this.fail({ message });
    };
  }

  /** One at a time. If the run ends first, there is never an answer. Only `open` may take its time. */
  ask<Name extends keyof Requests>(
    name: Name,
    ...args: Parameters<Requests[Name]>
  ): Promise<ReturnType<Requests[Name]>> {
    this.worker.postMessage([name, ...args]);
    if (name !== 'open' && this.worker.onmessage) {
      // Ticks are counted, not the clock, so that a computer's sleep is not taken for a loop.
      let ticks = 0;
      const message = `Your code ran for ${this.patience} seconds without returning, so it was stopped. Look for a loop that never ends.`;
      this.watchdog = window.setInterval(() => {
        if (++ticks === 4 * this.patience) this.fail({ message }, true);
      }, 250);
    }
    return new Promise((resolve) => (this.resolve = resolve));
  }

  stop(): void {
    clearInterval(this.watchdog);
    this.worker.onmessage = this.worker.onerror = null;
    this.worker.terminate();
  }

  private fail(problem: Problem, isEndless = false): void {
    this.stop();
    this.onProblem(problem, isEndless);
  }
}
