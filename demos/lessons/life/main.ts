import { excerpt } from '../frame/excerpt.js' with { type: 'macro' };
import { figure } from '../frame/figure.js';
import { showSource } from '../frame/source.js';
import { oneStep } from './one-step.js';
import { sixFlakes } from './six-flakes.js';
import { sparkler } from './sparkler.js';

figure('step', oneStep);
figure('flakes', sixFlakes);
figure('sparkler', sparkler);

showSource('reset', excerpt('lib/systems/snow.ts', 'Snow.resetParticle'));
showSource('update', excerpt('lib/systems/snow.ts', 'Snow.update'));
