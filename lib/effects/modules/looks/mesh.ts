import { optional } from 'valibot';
import { choice, direction, flag } from '../../schema/fields.js';
import { geometry, isWhole, TETRAHEDRON } from '../../schema/geometry.js';
import { defineModule } from '../../schema/module.js';
import { varying } from '../../schema/varying.js';
import {
  axis,
  blend,
  BODY,
  build,
  depthWrite,
  factor,
  SURFACE,
  texture,
  TURNING,
} from './common.js';

export const mesh = defineModule({
  type: 'mesh',
  about: 'Your own triangles, lit by Blinn-Phong.',
  options: {
    geometry,
    size: optional(varying('Multiplies the geometry.', { min: 0, usual: [0, 3] }), 1),
    axis: optional(axis, [1, 0, 0]),
    light: optional(direction('Toward the light.'), [1, 2, 1]),
    ...TURNING,
    ...SURFACE,
    blend: optional(blend, 'none'),
    depthWrite: optional(depthWrite, true),
    texture: optional(texture, 'square'),
    unlit: optional(flag('Shows its colour and texture as they are.')),
    align: optional(
      choice(
        "Its y, or with 'ahead' its z, lies along its velocity; or it is turned as its emitter was.",
        ['velocity', 'ahead', 'emitter'],
      ),
    ),
    side: optional(
      choice('Draws only this side. The front sees its corners anticlockwise. Default: both.', [
        'front',
        'back',
      ]),
    ),
    ...BODY,
    depth: optional(factor('Multiplies the size along z.')),
  },
  example: { geometry: TETRAHEDRON, size: 0.1 },
  rule: [
    ({ geometry }) => isWhole(geometry),
    'given a geometry of whole triangles, with indices in range and a normal and uv for every vertex or none',
  ],
  build,
});
