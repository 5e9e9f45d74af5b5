import { excerpt } from '../frame/excerpt.js' with { type: 'macro' };
import { figure } from '../frame/figure.js';
import { showSource } from '../frame/source.js';
import { depth } from './depth.js';
import { discs } from './discs.js';
import { plume } from './plume.js';

figure('plume', plume);
figure('discs', discs);
figure('depth', depth);

showSource('blending', excerpt('lib/render/pass.ts', 'BLENDING'));
showSource('firework', excerpt('lib/systems/firework.ts', 'Firework.preRender'));
