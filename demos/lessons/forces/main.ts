import { excerpt } from '../frame/excerpt.js' with { type: 'macro' };
import { figure } from '../frame/figure.js';
import { showSource } from '../frame/source.js';
import { push, rain } from './repeller.js';
import { rope } from './rope.js';
import { blowUp, limit, phase } from './spring.js';

figure('push', push);
figure('rain', (parts) => rain(parts, false));
figure('blow-up', blowUp);
figure('phase', phase);
figure('limit', limit);
figure('rope', rope);
figure('described', (parts) => rain(parts, true));

showSource('repel', excerpt('demos/lessons/forces/rain.ts', 'repel'));
showSource('rain', excerpt('demos/lessons/forces/rain.ts', 'Rain.update'));
showSource('explicit', excerpt('demos/lessons/forces/euler.ts', 'explicit'));
showSource('semi-implicit', excerpt('demos/lessons/forces/euler.ts', 'semiImplicit'));
showSource('substeps', excerpt('demos/lessons/forces/rope.ts', 'Rope.update'));
showSource('description', excerpt('demos/lessons/forces/described.ts', 'RAIN'));
showSource('force', excerpt('demos/lessons/forces/described.ts', 'repeller'));
