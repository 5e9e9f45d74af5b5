import { oneOf } from '../../schema/module.js';
import { box } from '../shapes/box.js';
import { disc } from '../shapes/disc.js';
import { line } from '../shapes/line.js';
import { point } from '../shapes/point.js';
import { cone } from './cone.js';
import { fan } from './fan.js';
import { normal } from './normal.js';
import { radial } from './radial.js';
import { sphere } from './sphere.js';

export const velocities = oneOf('How particles set off, in units a second.', [
  cone,
  sphere,
  radial,
  normal,
  fan,
  point,
  line,
  box,
  disc,
]);
