import { excerpt } from '../frame/excerpt.js' with { type: 'macro' };
import { figure } from '../frame/figure.js';
import { showSource } from '../frame/source.js';
import { directions } from './directions.js';
import { repeats } from './repeats.js';
import { seeds } from './seeds.js';

figure('seeds', seeds);
figure('directions', directions);
figure('repeats', repeats);

showSource('cone', excerpt('lib/effects/modules/shapes/directions.ts', 'withinCone'));
showSource('hash', excerpt('lib/kernel/integer.ts', 'Integer.hash'));
