import { excerpt } from '../frame/excerpt.js' with { type: 'macro' };
import { figure } from '../frame/figure.js';
import { showSource } from '../frame/source.js';
import { bite, depth } from './depth.js';
import { discs } from './discs.js';
import { plume } from './plume.js';

figure('disc', (parts) => discs(parts, 1));
figure('discs', (parts) => discs(parts, 3));
figure('plume', plume);
figure('bite', bite);
figure('depth', depth);

showSource(
  'blending',
  excerpt('lib/render/pass.ts', 'BLENDING', { from: '// screen = particle', to: 'additive:' }),
);
showSource('firework', excerpt('lib/systems/firework.ts', 'Firework.preRender'));
