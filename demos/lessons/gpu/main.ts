import { excerpt } from '../frame/excerpt.js' with { type: 'macro' };
import { figure } from '../frame/figure.js';
import { showSource } from '../frame/source.js';
import { code } from './code.js';
import { layout } from './layout.js';
import { swap } from './swap.js';
import { twins } from './twins.js';
import { upload } from './upload.js';

figure('upload', upload);
figure('layout', layout);
figure('swap', swap);
figure('code', code);
figure('twins', twins);

showSource(
  'swap',
  excerpt('lib/effects/run/backends/gpu-store.ts', 'GpuStore.run', {
    from: 'gl.enable(gl.RASTERIZER_DISCARD)',
    to: 'gl.disable(',
  }),
  excerpt('lib/effects/run/backends/gpu-store.ts', 'GpuStore.swap', {
    from: 'const written',
    to: 'this.source = ',
  }),
);
showSource('spring', excerpt('demos/lessons/gpu/spring.ts', 'spring'));

// Set here, so that this lesson can be built without the benchmark.
document.querySelector<HTMLAnchorElement>('#benchmark')!.href = '../../bench/index.html';
