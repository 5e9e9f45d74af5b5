import { oneOf } from '../../schema/module.js';
import { acceleration } from './acceleration.js';
import { attractor } from './attractor.js';
import { curlNoise } from './curl-noise.js';
import { drag } from './drag.js';
import { path } from './path.js';
import { vortex } from './vortex.js';

export const forces = oneOf('Something that changes how particles move.', [
  acceleration,
  drag,
  attractor,
  vortex,
  curlNoise,
  path,
]);
