import { excerpt } from '../frame/excerpt.js' with { type: 'macro' };
import { figure } from '../frame/figure.js';
import { showSource } from '../frame/source.js';
import { moving } from './moving.js';
import { rates } from './rates.js';
import { timeline } from './timeline.js';

figure('timer', (parts) => timeline(parts, 1));
figure('rates', rates);
figure('timeline', (parts) => timeline(parts, 3));
figure('moving', moving);

showSource('book', excerpt('demos/lessons/emission/naive.ts', 'OnceAFrame.giveBirth'));
showSource('carry', excerpt('demos/lessons/emission/naive.ts', 'InHeaps.giveBirth'));
showSource('moment', excerpt('demos/lessons/emission/naive.ts', 'OnTime.giveBirth'));
