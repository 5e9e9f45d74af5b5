import { excerpt } from '../frame/excerpt.js' with { type: 'macro' };
import { figure } from '../frame/figure.js';
import { showSource } from '../frame/source.js';
import { moving } from './moving.js';
import { rates } from './rates.js';
import { timeline } from './timeline.js';

figure('rates', rates);
figure('timeline', timeline);
figure('moving', moving);

showSource('book', excerpt('demos/lessons/emission/naive.ts', 'OnceAFrame.giveBirth'));
showSource(
  'clock',
  excerpt('lib/effects/births/tap.ts', 'Tap.flow'),
  excerpt('lib/effects/births/record.ts', 'recordPose', { from: '// p(t)', to: 'RUN.spacing' }),
);
