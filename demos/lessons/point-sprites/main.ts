import { excerpt } from '../frame/excerpt.js' with { type: 'macro' };
import { figure } from '../frame/figure.js';
import { showSource } from '../frame/source.js';
import { dragAway } from './drag-away.js';
import { one } from './one.js';
import { ring } from './ring.js';
import { zoom } from './zoom.js';

figure('one', one);
figure('ring', ring);
figure('away', (parts) => dragAway(parts, false));
figure('zoom', zoom);
figure('falloff', (parts) => dragAway(parts, true));

showSource('size', excerpt('demos/lessons/point-sprites/size.ts', 'widthInPixels'));
showSource('states', excerpt('lib/systems/psystem.ts', 'PSystem.preRender'));
