// The model's jobs on two lanes, with time running to the right.
import { css } from '../frame/placed.js';
import { line, type Sketch, svg, text } from '../frame/sketch.js';
import { colorOf, type Sizes } from './flower.js';
import type { Job } from './model.js';

export interface Timeline {
  jobs: Job[];
  sizes: Sizes;
  /** From `drawTimes`. */
  times: number[];
  /** The ticks that the whole width stands for. */
  span: number;
}

const [LEFT, RIGHT] = [48, 14];
const [CPU, GPU, LANE] = [28, 84, 34];
const ALARM = '#a3120a';

export function drawTimeline(sketch: Sketch, timeline: Timeline, now: number): void {
  const { jobs, sizes, times, span } = timeline;
  const x = (time: number): number => LEFT + ((sketch.width - LEFT - RIGHT) * time) / span;
  const end = jobs.at(-1)?.gpuEnd ?? 0;

  function block(y: number, from: number, to: number, fill: string, words = ''): SVGElement[] {
    const width = x(to) - x(from);
    const stroke = width > 6 ? '#fff' : 'none';
    const rect = svg('rect', { x: x(from), y, width, height: LANE, fill, stroke });
    const style = { 'text-anchor': 'middle', fill: fill === ALARM ? '#fff' : '#1b1b1f' };
    const fits = width > 7 * words.length + 2;
    return fits ? [rect, text(x(from) + width / 2, y + 21, words, style)] : [rect];
  }

  const blocks = jobs.flatMap((job, i) => {
    const { cpuStart, writeStart, cpuEnd, gpuStart, gpuEnd, count } = job;
    const before = jobs[i - 1] ?? { cpuEnd: 0, gpuEnd: 0 };
    const color = css(colorOf(job.offset, sizes));
    const own = times.slice(i * sizes.vbBatchSize).slice(0, count);
    const when = (k: number): number => gpuStart + ((gpuEnd - gpuStart) * k) / count;
    const [firstLost, lastLost] = [own.indexOf(Infinity), own.lastIndexOf(Infinity)];
    const named = (verb: string): string => (jobs.length > 4 ? String(i + 1) : verb);
    return [
      ...block(
        CPU,
        before.cpuEnd,
        cpuStart,
        '#eceae3',
        job.memory > job.original ? 'copy' : 'waits',
      ),
      ...block(CPU, cpuStart, writeStart, '#55534e'),
      ...block(CPU, writeStart, cpuEnd, color, named('writes')),
      ...block(GPU, before.gpuEnd, gpuStart, '#eceae3', 'idle'),
      ...block(GPU, gpuStart, gpuEnd, color, named('draws')),
      ...(firstLost < 0 ? [] : block(GPU, when(firstLost), when(lastLost + 1), ALARM, 'lost')),
      // A hair from the end of the writing to the start of the drawing.
      ...(jobs.length > 16 ? [] : [line([[x(cpuEnd), CPU + LANE], [x(gpuStart), GPU]], '#8a8780')]), // prettier-ignore
    ];
  });

  const discards = jobs
    .filter(({ original }, i) => i > 0 && original !== jobs[i - 1].original)
    .map(({ cpuStart }) => svg('path', { d: `M${x(cpuStart)} ${CPU - 1}l-4 -8h8z`, fill: '#333' }));
  const cursor = svg('path', {
    d: `M${x(Math.min(now, end))} 20V${GPU + LANE + 8}`,
    stroke: '#333',
  });
  const isLate = x(end) > sketch.width / 2;

  sketch.draw(
    text(8, CPU + 21, 'CPU', { class: 'strong' }),
    text(8, GPU + 21, 'GPU', { class: 'strong' }),
    blocks,
    discards,
    cursor,
    text(LEFT, 14, 'time →'),
    text(x(end), GPU + LANE + 22, `done after ${end} ticks`, {
      class: 'strong',
      'text-anchor': isLate ? 'end' : 'middle',
    }),
  );
}
