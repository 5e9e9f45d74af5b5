// Times a workload. Its entries take turns, so a machine whose speed drifts slows them all alike.
import { count, mute } from '../gl-tap.js';
import { finish, openContext, pause } from '../measure.js';
import { spreadOf } from '../results.js';
import type { Figure, Outcome, Trial, Workload } from './workload.js';

const TURNS = { least: 7, most: 41, withinMs: 5000 };
/** A turn is as many runs as take this long, and at least one. */
const TURN_MS = 15;

interface Lane {
  gl: WebGL2RenderingContext;
  trial: Trial;
  result: Outcome['entries'][number];
}

/**
 * The milliseconds for each unit: until the calls return, and until the pixels are there. Each is
 * the median run's, which leaves out those that another program interrupted.
 */
function takeTurn({ gl, trial }: Lane, waits: boolean): number[] {
  const [returned, finished]: number[][] = [[], []];
  const end = performance.now() + TURN_MS;
  do {
    const start = performance.now();
    trial.run();
    returned.push(performance.now() - start);
    if (waits) finish(gl);
    finished.push(performance.now() - start);
    trial.rest?.();
  } while (performance.now() < end);
  return [returned, finished].map((times) => spreadOf(times).median / trial.units);
}

async function sample(lanes: Lane[], figures: Figure[], waits: boolean): Promise<void> {
  const end = performance.now() + TURNS.withinMs;
  // Turn 0 is a warm-up.
  for (let n = 0; n <= TURNS.most && (n <= TURNS.least || performance.now() < end); n++) {
    for (const lane of lanes) {
      const times = takeTurn(lane, waits);
      if (n > 0)
        figures.forEach((figure, i) => (lane.result.samples[figure] ??= []).push(times[i]));
    }
    await pause();
  }
}

export async function runWorkload({ entries, ...workload }: Workload): Promise<Outcome> {
  const lanes: Lane[] = [];
  for (const { name, start } of entries) {
    const gl = openContext();
    const trial = await start(gl);
    const { drawCalls } = count(gl, () => trial.run());
    trial.rest?.();
    finish(gl);
    lanes.push({ gl, trial, result: { name, drawCalls, samples: {} } });
  }
  if (workload.figures.some((figure) => figure !== 'cpu'))
    await sample(lanes, ['main', 'frame'], true);
  // Last, because a simulation on the GPU does not survive it.
  if (workload.figures.includes('cpu')) {
    const undo = lanes.map(({ gl }) => mute(gl));
    await sample(lanes, ['cpu'], false);
    for (const unmute of undo) unmute();
  }
  for (const { trial } of lanes) trial.dispose();
  return { ...workload, entries: lanes.map(({ result }) => result) };
}
