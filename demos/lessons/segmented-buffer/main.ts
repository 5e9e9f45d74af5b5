import { excerpt } from '../frame/excerpt.js' with { type: 'macro' };
import { figure } from '../frame/figure.js';
import { showSource } from '../frame/source.js';
import { batchSizes, locks } from './race.js';
import { stepper } from './stepper.js';

figure('batches', stepper);
figure('idle', batchSizes);
figure('locks', locks);

showSource(
  'loop',
  excerpt('lib/render/point-sprites.ts', 'PointSprites.draw', { from: 'for (', to: '  }' }),
);
showSource(
  'upload',
  excerpt('lib/render/segmented-buffer.ts', 'SegmentedBuffer.upload', {
    from: 'gl.bindBuffer',
    to: 'return offset',
  }),
);
