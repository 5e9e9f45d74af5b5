// The model's pieces of memory at one moment, and the batch that each segment holds.
import { css } from '../frame/placed.js';
import { type Sketch, svg, text } from '../frame/sketch.js';
import { colorOf } from './flower.js';
import type { Timeline } from './timeline.js';

const MARGIN = 12;
const ROWS = 8;

export function drawMemory(sketch: Sketch, { jobs, sizes }: Timeline, now: number): void {
  const segments = sizes.vbSize / sizes.vbBatchSize;
  const begun = jobs.filter(({ cpuStart }) => cpuStart <= now);
  const pieces = [...new Set(begun.map(({ memory }) => memory))];
  const width = (sketch.width - 2 * MARGIN - 44) / segments;
  const pitch = (sketch.height - 2 * MARGIN) / Math.max((jobs.at(-1)?.memory ?? 0) + 1, ROWS / 2);

  const rows = pieces.map((piece) => {
    const [y, height] = [MARGIN + piece * pitch, pitch - 5];
    const level = y + height / 2 + 4;
    const { original } = begun.find(({ memory }) => memory === piece)!;
    const cells = Array.from({ length: segments }, (_, segment) => {
      const offset = segment * sizes.vbBatchSize;
      const last = begun.findLastIndex(
        (job) => job.original === original && job.memory <= piece && job.offset === offset,
      );
      const x = MARGIN + segment * width;
      const fill = last < 0 ? '#f3f1ea' : css(colorOf(offset, sizes));
      const name = last < 0 ? '' : `${width > 60 ? 'batch ' : ''}${last + 1}`;
      return [
        svg('rect', { x, y, width, height, fill, stroke: '#8a8780' }),
        text(x + width / 2, level, name, { 'text-anchor': 'middle', fill: '#1b1b1f' }),
      ];
    });
    // The driver takes a discarded piece back when the GPU has drawn its last batch.
    const isFreed =
      piece !== pieces.at(-1) && jobs.findLast(({ memory }) => memory === piece)!.gpuEnd <= now;
    return [
      svg('g', { opacity: isFreed ? 0.55 : 1 }, ...cells.flat()),
      text(MARGIN + segments * width + 6, level, isFreed ? 'freed' : 'in use'),
    ];
  });
  sketch.draw(...rows);
}
