// What each particle is drawn with. No geometry holds a particle, so all meshes can share them.
import { BufferAttribute, InstancedBufferAttribute, InstancedBufferGeometry, Sphere } from 'three';
import type { Geometry } from '../render/looks/look.js';
import { meshArrays } from '../render/looks/mesh-buffers.js';
import { CHUNK, quadArrays } from '../render/quads.js';
import type { Loans } from './shared.js';

/** A chunk of points or of quads, or the triangles of a mesh look. */
export function takeGeometry(
  loans: Loans,
  shape: 'point' | 'quad' | Geometry,
): InstancedBufferGeometry {
  return loans.take(shape, () => {
    const geometry = new InstancedBufferGeometry();
    const numbers = Float32Array.from({ length: CHUNK }, (_, i) => i);
    geometry.setAttribute('instance', new InstancedBufferAttribute(numbers, 1));
    geometry.boundingSphere = new Sphere();
    if (shape === 'point') {
      const corners = new Float32Array(3 * CHUNK).map((_, at) => (at % 3 === 2 ? (at - 2) / 3 : 0));
      return geometry.setAttribute('corner', new BufferAttribute(corners, 3));
    }
    if (shape === 'quad') {
      const { vertices, indices } = quadArrays();
      geometry.setAttribute('corner', new BufferAttribute(vertices, 3));
      return geometry.setIndex(new BufferAttribute(indices, 1));
    }
    const { attributes, indices } = meshArrays(shape);
    for (const [name, floats] of Object.entries(attributes)) {
      geometry.setAttribute(name, new BufferAttribute(floats, name === 'vertexUv' ? 2 : 3));
    }
    return geometry.setIndex(new BufferAttribute(indices, 1));
  });
}
