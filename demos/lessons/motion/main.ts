import { excerpt } from '../frame/excerpt.js' with { type: 'macro' };
import { figure } from '../frame/figure.js';
import { showSource } from '../frame/source.js';
import { fountain, wave } from './stateless.js';
import { throwBalls } from './throw.js';

figure('euler', (parts) => throwBalls(parts, false));
figure('exact', (parts) => throwBalls(parts, true));
figure('fountain', fountain);
figure('wave', wave);

showSource('euler', excerpt('demos/lessons/motion/balls.ts', 'EulerBall.update'));
showSource('exact', excerpt('demos/lessons/motion/balls.ts', 'ExactBall.update'));
showSource(
  'fountain',
  excerpt('demos/stateless-fountain/fountain.ts', 'vert', { from: '// p = ', to: 'vec3 position' }),
);
