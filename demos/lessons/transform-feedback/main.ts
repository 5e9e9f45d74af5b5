import { excerpt } from '../frame/excerpt.js' with { type: 'macro' };
import { figure } from '../frame/figure.js';
import { showSource } from '../frame/source.js';
import { layout, pipeline } from './diagrams.js';
import { wholeFile } from './whole-file.js' with { type: 'macro' };
import { workbench } from './workbench.js';

const PROGRAM = 'demos/lessons/transform-feedback/program.js';

figure('pipeline', pipeline);
figure('layout', layout);
figure('program', (parts) => workbench(parts, wholeFile(PROGRAM)));

showSource('inputs', excerpt(PROGRAM, 'STEP_VERTEX', { from: 'location = 0', to: 'out float' }));
showSource('main', excerpt(PROGRAM, 'STEP_VERTEX', { from: '// Semi-implicit', to: 'age + dt' }));
showSource('link', excerpt(PROGRAM, 'createProgram'), excerpt(PROGRAM, 'OUTPUTS'));
showSource('state', excerpt(PROGRAM, 'createState'));
showSource('step', excerpt(PROGRAM, 'step'));
