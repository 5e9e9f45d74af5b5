import { optional, union } from 'valibot';
import { choice, direction } from '../../schema/fields.js';
import { geometry, isWhole, TETRAHEDRON } from '../../schema/geometry.js';
import { defineModule } from '../../schema/module.js';
import { varying } from '../../schema/varying.js';
import { blend, build, depthWrite, SURFACE, texture, TURNING } from './common.js';

export const mesh = defineModule({
  type: 'mesh',
  about: 'Your own triangles, lit by Blinn-Phong.',
  options: {
    geometry,
    size: optional(varying('Multiplies the geometry.', { min: 0, usual: [0, 3] }), 1),
    axis: optional(
      union(
        [direction('What it turns about.'), choice('Another for each particle.', ['random'])],
        '3 finite numbers, not all 0, or "random"',
      ),
      [1, 0, 0],
    ),
    light: optional(direction('Toward the light.'), [1, 2, 1]),
    ...TURNING,
    ...SURFACE,
    blend: optional(blend, 'none'),
    depthWrite: optional(depthWrite, true),
    texture: optional(texture, 'square'),
  },
  example: { geometry: TETRAHEDRON, size: 0.1 },
  rule: [
    ({ geometry }) => isWhole(geometry),
    'given a geometry of whole triangles, with indices in range and a normal and uv for every vertex or none',
  ],
  build,
});
