// The worker's end of a `Runner`.
import type { Problem } from './problem.js';

export type Service = Record<string, (...args: never[]) => unknown>;
export type Reply = { answer: unknown } | { problem: Problem };

/** Answers the page's requests. `explain` turns whatever is thrown into a problem to show. */
export function serve(requests: Service, explain: (error: unknown) => Problem): void {
  // The student's line may lie deeper than the 10 calls that Chrome keeps.
  Object.assign(Error, { stackTraceLimit: 50 });
  const report = (error: unknown): void => postMessage({ problem: explain(error) } satisfies Reply);

  addEventListener('message', ({ data }: MessageEvent<[string, ...unknown[]]>) => {
    const [name, ...args] = data;
    try {
      const answer = Reflect.apply(requests[name], undefined, args);
      const transfer = answer?.picture ? [answer.picture] : [];
      postMessage({ answer } satisfies Reply, { transfer });
    } catch (error) {
      report(error);
    }
  });

  // These two catch what goes wrong later, in the student's timers and promises.
  addEventListener('error', (event) => {
    event.preventDefault();
    report(event.error);
  });
  addEventListener('unhandledrejection', (event) => {
    event.preventDefault();
    report(event.reason);
  });
}
