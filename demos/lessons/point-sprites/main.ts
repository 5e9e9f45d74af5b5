import { excerpt } from '../frame/excerpt.js' with { type: 'macro' };
import { figure } from '../frame/figure.js';
import { showSource } from '../frame/source.js';
import { dragAway } from './drag-away.js';
import { ring } from './ring.js';

figure('ring', ring);
figure('away', (parts) => dragAway(parts, false));
figure('falloff', (parts) => dragAway(parts, true));

showSource(
  'shader',
  excerpt('lib/render/sprite-shader.ts', 'vertexShader', { from: '// pixels', to: 'clamp(' }),
);
showSource('states', excerpt('lib/systems/psystem.ts', 'PSystem.preRender'));
