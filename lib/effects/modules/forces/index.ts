import { oneOf } from '../../schema/module.js';
import { acceleration } from './acceleration.js';
import { attractor } from './attractor.js';
import { curlNoise } from './curl-noise.js';
import { drag } from './drag.js';
import { orbit } from './orbit.js';
import { path } from './path.js';
import { speedLimit } from './speed-limit.js';
import { speedScale } from './speed-scale.js';
import { vortex } from './vortex.js';
import { wander } from './wander.js';

export const forces = oneOf('Something that changes how particles move.', [
  acceleration,
  drag,
  attractor,
  vortex,
  curlNoise,
  path,
  orbit,
  wander,
  speedLimit,
  speedScale,
]);
