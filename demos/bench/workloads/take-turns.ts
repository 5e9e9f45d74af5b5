// Times a workload. Its entries take turns, so a machine whose speed drifts slows them all alike.
import { count, mute, shortenDraws, skipUploads } from '../gl-tap.js';
import { closeContext, finish, openContext, pause } from '../measure.js';
import { meanOf, spreadOf } from '../results.js';
import { type Figure, FIGURES } from './figures.js';
import type { Outcome, Trial, Workload } from './workload.js';

/** As many turns as fit in the time for each figure, within these bounds. */
const TURNS = { least: 5, most: 41, withinMs: 3000 };
/** A turn is as many runs as take this long, and at least one. */
const TURN_MS = 15;

interface Lane {
  gl: WebGL2RenderingContext;
  trial: Trial;
  result: Outcome['entries'][number];
}

export interface Watcher {
  /** Takes only the fewest turns. */
  isQuick?: boolean;
  onProgress?(text: string, share: number): void;
  /** Called while the canvas holds a frame. */
  show?(canvas: OffscreenCanvas): void;
}

/** The milliseconds of each run. */
async function takeTurn({ gl, trial }: Lane, figure: Figure): Promise<number[]> {
  const { tap, before } = FIGURES[figure];
  const times: number[] = [];
  // So that this run finds the caches as `before` leaves them, and not as another entry did.
  if (before) trial.run();
  const end = performance.now() + TURN_MS;
  do {
    if (before) await before();
    const start = performance.now();
    trial.run();
    if (figure === 'frame') finish(gl);
    times.push(performance.now() - start);
    if (tap !== mute) finish(gl);
    trial.rest?.();
  } while (performance.now() < end);
  return times;
}

async function sample(
  lanes: Lane[],
  figures: Figure[],
  withinMs: number,
  average: (times: number[]) => number,
): Promise<void> {
  const end = performance.now() + withinMs * figures.length;
  // Turn 0 is a warm-up.
  for (let n = 0; n <= TURNS.most && (n <= TURNS.least || performance.now() < end); n++) {
    for (const figure of figures) {
      for (const lane of lanes) {
        const time = average(await takeTurn(lane, figure)) / lane.trial.units;
        if (n > 0) (lane.result.samples[figure] ??= []).push(time);
      }
    }
    await pause();
  }
}

export async function runWorkload(
  { entries, ...workload }: Workload,
  { isQuick, onProgress, show }: Watcher = {},
): Promise<Outcome> {
  const lanes: Lane[] = [];
  const notes: string[] = [];
  for (const [i, { name, start }] of entries.entries()) {
    onProgress?.(`Warming up ${name}`, i / entries.length / 2);
    const gl = openContext();
    const trial = await start(gl, (text) => notes.push(text));
    if (!trial) {
      closeContext(gl);
      continue;
    }
    show?.(gl.canvas as OffscreenCanvas);
    const restoreDraws = shortenDraws(gl);
    const { drawCalls } = count(gl, () => trial.run());
    restoreDraws();
    trial.rest?.();
    finish(gl);
    const { units, copies } = trial;
    lanes.push({ gl, trial, result: { name, units, copies, drawCalls, samples: {} } });
  }

  // The median run leaves out those that another program interrupted.
  const average = workload.isUneven ? meanOf : (times: number[]) => spreadOf(times).median;
  // `mute` is last, because a simulation on the GPU does not survive it.
  for (const [i, tap] of [undefined, shortenDraws, skipUploads, mute].entries()) {
    const figures = workload.figures.filter((figure) => FIGURES[figure].tap === tap);
    if (figures.length === 0) continue;
    onProgress?.(`Measuring: ${FIGURES[figures[0]].heading}`, (4 + i) / 8);
    const undo = lanes.map(({ gl }) => tap?.(gl));
    await sample(lanes, figures, isQuick ? 0 : TURNS.withinMs, average);
    for (const one of undo) one?.();
  }
  for (const { gl, trial } of lanes) {
    trial.dispose();
    closeContext(gl);
  }
  return { ...workload, notes, entries: lanes.map(({ result }) => result) };
}
