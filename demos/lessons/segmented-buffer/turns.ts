// The model's timeline alone: one upload, or a few batches.
import type { Show } from '../frame/figure.js';
import type { Parts } from '../frame/parts.js';
import { cutIntoBatches, drawTimes, schedule } from './model.js';
import { drawTimeline } from './timeline.js';

const COUNT = 4096;
const SPAN = 8400;

export function turns(parts: Parts): Show {
  const sketch = parts.sketch('A timeline of what the CPU and the GPU do', { height: 150 });
  const batches = parts.choice('batches', 'Send them', {
    '1': 'all at once',
    '4': 'in four batches',
  });

  return {
    draw() {
      const sizes = { count: COUNT, vbSize: COUNT, vbBatchSize: COUNT / Number(batches.value) };
      const jobs = schedule(cutIntoBatches(COUNT, COUNT, sizes.vbBatchSize), 'both', 1);
      drawTimeline(sketch, { jobs, sizes, span: SPAN, times: drawTimes(jobs) }, SPAN);
    },
  };
}
