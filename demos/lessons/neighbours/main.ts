import { excerpt } from '../frame/excerpt.js' with { type: 'macro' };
import { figure } from '../frame/figure.js';
import { showSource } from '../frame/source.js';
import { flock, oneBird } from './birds.js';
import { cost, search } from './search.js';

figure('sight', (parts) => oneBird(parts, false));
figure('rules', (parts) => oneBird(parts, true));
figure('flock', flock);
figure('everyone', (parts) => search(parts, false));
figure('grid', (parts) => search(parts, true));
figure('cost', cost);

showSource('steer', excerpt('demos/lessons/neighbours/flock.ts', 'steer'));
showSource('flock', excerpt('demos/lessons/neighbours/flock.ts', 'Flock.update'));
showSource(
  'grid',
  excerpt('demos/lessons/neighbours/grid.ts', 'cellOf'),
  excerpt('demos/lessons/neighbours/grid.ts', 'fillCells'),
  excerpt('demos/lessons/neighbours/grid.ts', 'candidates'),
);
