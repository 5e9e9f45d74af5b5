import { excerpt } from '../frame/excerpt.js' with { type: 'macro' };
import { figure } from '../frame/figure.js';
import { showSource } from '../frame/source.js';
import { directions } from './directions.js';
import { repeats } from './repeats.js';
import { seeds } from './seeds.js';
import { slice } from './slice.js';
import { square } from './square.js';

figure('seeds', seeds);
figure('square', square);
figure('directions', directions);
figure('slice', slice);
figure('repeats', repeats);

showSource('direction', excerpt('demos/lessons/randomness/slice.ts', 'direction'));
showSource('hash', excerpt('lib/kernel/integer.ts', 'hash', { from: 'export function' }));
