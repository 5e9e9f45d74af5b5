import { excerpt } from '../frame/excerpt.js' with { type: 'macro' };
import { figure } from '../frame/figure.js';
import { showSource } from '../frame/source.js';
import { basis } from './basis.js';
import { limits } from './limits.js';
import { looks } from './looks.js';
import { spin } from './spin.js';

figure('spin', spin);
figure('limits', limits);
figure('facing', (parts) => basis(parts, false));
figure('basis', (parts) => basis(parts, true));
figure('looks', looks);

showSource('billboard', excerpt('demos/lessons/billboards/axes.ts', 'faceEye'));
