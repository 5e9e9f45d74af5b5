import { oneOf } from '../../schema/module.js';
import { box } from './box.js';
import { cone } from './cone.js';
import { cylinder } from './cylinder.js';
import { disc } from './disc.js';
import { line } from './line.js';
import { mesh } from './mesh.js';
import { point } from './point.js';
import { sphere } from './sphere.js';
import { torus } from './torus.js';

export const shapes = oneOf('Where particles are born, seen from the emitter.', [
  point,
  line,
  box,
  disc,
  sphere,
  cone,
  cylinder,
  torus,
  mesh,
]);
