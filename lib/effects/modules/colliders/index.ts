import { oneOf } from '../../schema/module.js';
import { box } from './box.js';
import { plane } from './plane.js';
import { sphere } from './sphere.js';

export const colliders = oneOf('Something that particles bounce off or die on.', [
  plane,
  sphere,
  box,
]);
