import { excerpt } from '../frame/excerpt.js' with { type: 'macro' };
import { figure } from '../frame/figure.js';
import { showSource } from '../frame/source.js';
import { basis } from './basis.js';
import { limits } from './limits.js';
import { looks } from './looks.js';

figure('looks', looks);
figure('limits', limits);
figure('basis', basis);

showSource('billboard', excerpt('lib/render/looks/shapes/billboard.ts', 'billboard.faceEye'));
