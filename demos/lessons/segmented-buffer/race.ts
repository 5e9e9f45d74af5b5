// The figures that play the model: on the size of a batch, and on how the buffer is locked.
import type { Show } from '../frame/figure.js';
import type { Parts } from '../frame/parts.js';
import { INK, type Sketch } from '../frame/sketch.js';
import type { Stage } from '../frame/stage.js';
import { Flower } from './flower.js';
import { drawMemory } from './memory-map.js';
import { drawTimes, type Job, mostMemory, schedule } from './model.js';
import { drawTimeline, type Timeline } from './timeline.js';

const COUNT = 4096;
const PICTURE = 'The particles that the GPU has drawn so far';
const LANES = 'A timeline of what the CPU and the GPU do';
const MODEL = 'One frame: a model, not a measurement';

/** Sweeps a cursor over a timeline, and draws the picture that the GPU has made by then. */
class Replay implements Show {
  private flower?: Flower;
  private timeline!: Timeline;
  private now = 0;

  constructor(
    private readonly stage: Stage,
    private readonly sketch: Sketch,
    private readonly memory?: Sketch,
  ) {}

  /** Starts at the end, so that the result of a change shows at once. */
  load(vbSize: number, vbBatchSize: number, plan: (flower: Flower) => [Job[], number]): Timeline {
    this.flower?.dispose();
    this.flower = new Flower(this.stage, { count: COUNT, vbSize, vbBatchSize });
    const [jobs, span] = plan(this.flower);
    this.timeline = { jobs, span, sizes: this.flower.sizes, times: drawTimes(jobs) };
    this.now = endOf(jobs);
    return this.timeline;
  }

  update(dt: number): void {
    const { span, jobs } = this.timeline;
    // Five seconds for the whole width, and then two on the finished picture.
    this.now += (span * dt) / 5;
    if (this.now > endOf(jobs) + 0.4 * span) this.now = 0;
  }

  /** On to the next moment at which either processor finishes a batch. */
  step(): void {
    const moments = this.timeline.jobs.flatMap(({ cpuEnd, gpuEnd }) => [cpuEnd, gpuEnd]);
    const later = moments.filter((time) => time > this.now);
    this.now = later.length > 0 ? Math.min(...later) : 0;
  }

  draw(): void {
    const { jobs, times } = this.timeline;
    this.flower!.draw(jobs, (i) => times[i] < this.now);
    drawTimeline(this.sketch, this.timeline, this.now);
    if (this.memory) drawMemory(this.memory, this.timeline, this.now);
  }
}

const endOf = (jobs: Job[]): number => jobs.at(-1)?.gpuEnd ?? 0;

export function batchSizes(parts: Parts): Show {
  const powers = [5, 6, 7, 8, 9, 10, 11, 12];
  const stage = parts.stage(PICTURE, { title: 'Drawn so far', height: 220, basis: 120 });
  const plot = parts.plot(
    { label: 'batch size', min: 32, max: COUNT, log: true, ticks: [32, 512, 4096] },
    { label: '1000 ticks', min: 0, max: 13 },
    { title: 'Time for a frame', height: 220, basis: 180 },
  );
  const replay = new Replay(stage, parts.sketch(LANES, { title: MODEL, wide: true, height: 150 }));
  const batch = parts.slider('vbBatchSize', 'Batch size', {
    ...{ value: 12, min: powers[0], max: 12 },
    format: (power) => String(2 ** power),
  });
  const showCalls = parts.readout('calls', 'Draw calls');
  const showTime = parts.readout('time', 'Ticks');
  const showIdle = parts.readout('idle', 'The GPU is idle for');

  const load = (power: number, span = 12400): Job[] =>
    replay.load(COUNT, 2 ** power, (flower) => [schedule(flower.nextFrame(), 'both', 1), span])
      .jobs;
  const curve = powers.map((power) => [2 ** power, endOf(load(power)) / 1000]);
  let jobs = load(batch.value);
  batch.onChange((power) => (jobs = load(power)));
  parts.player.stepButton.title = 'To the end of the next batch';

  return {
    update: (dt) => replay.update(dt),
    step: () => replay.step(),
    draw() {
      const end = endOf(jobs);
      replay.draw();
      plot.draw(
        { points: curve },
        { points: [[2 ** batch.value, end / 1000]], as: 'dots', color: INK.orange, size: 6 },
      );
      showCalls(jobs.length);
      showTime(end);
      showIdle(`${Math.round(100 * (1 - COUNT / end))}%`);
    },
  };
}

/** Compares Direct3D 9's locks, or else the best of them with WebGL. */
export function locks(parts: Parts, withWebGL: boolean): Show {
  const stage = parts.stage(PICTURE, { title: 'Drawn so far', height: 220, basis: 140 });
  const memory = parts.sketch('The buffers that the driver has handed out', {
    title: 'The driver’s memory',
    height: 220,
    basis: 170,
  });
  const replay = new Replay(
    stage,
    parts.sketch(LANES, { title: MODEL, wide: true, height: 150 }),
    memory,
  );
  const locking = withWebGL
    ? parts.choice('locking', 'Interface', { both: 'Direct3D 9', webgl: 'WebGL' }, 'webgl')
    : parts.choice('locking', 'Lock', {
        wait: 'plain',
        'no-overwrite': 'always no-overwrite',
        discard: 'always discard',
        both: 'both',
      });
  const cost = parts.slider('cost', 'Ticks to draw a particle', {
    value: withWebGL ? 1 : 3,
    min: 1,
    max: 5,
  });
  const showWait = parts.readout('wait', 'The CPU waits');
  const showLost = parts.readout('lost', 'Particles lost');
  const showMemory = parts.readout('memory', 'Most buffers at once');

  function load(): void {
    const { jobs, times } = replay.load(2048, 512, (flower) => {
      const batches = flower.nextFrame();
      const slowest = endOf(schedule(batches, 'wait', cost.value));
      return [schedule(batches, locking.value, cost.value), slowest || 1];
    });
    const waits = jobs.map(({ cpuStart }, i) => cpuStart - (jobs[i - 1]?.cpuEnd ?? 0));
    showWait(`${waits.reduce((sum, wait) => sum + wait, 0)} ticks`);
    showLost(times.filter((time) => time === Infinity).length);
    showMemory(mostMemory(jobs));
  }
  locking.onChange(load);
  cost.onChange(load);
  parts.player.stepButton.title = 'To the end of the next batch';
  load();
  return replay;
}
