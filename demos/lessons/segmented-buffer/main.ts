import { excerpt } from '../frame/excerpt.js' with { type: 'macro' };
import { figure } from '../frame/figure.js';
import { showSource } from '../frame/source.js';
import { batchSizes, locks } from './race.js';
import { stepper } from './stepper.js';
import { turns } from './turns.js';

figure('turns', turns);
figure('idle', batchSizes);
figure('batches', stepper);
figure('locks', (parts) => locks(parts, false));
figure('webgl', (parts) => locks(parts, true));

showSource('batches', excerpt('demos/lessons/segmented-buffer/model.ts', 'cutIntoBatches'));
showSource(
  'upload',
  excerpt('lib/render/segmented-buffer.ts', 'SegmentedBuffer.upload', {
    from: 'if (offset === 0)',
    to: 'else gl.bufferSubData',
  }),
);
