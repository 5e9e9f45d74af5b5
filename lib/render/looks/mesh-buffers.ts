// A mesh look's triangles, on a device.
import { vec3 } from 'gl-matrix';
import type { Buffer, Elements } from 'regl';
import type { Context } from '../context.js';
import type { Geometry } from './look.js';

export interface MeshBuffers {
  vertex: Buffer;
  normal: Buffer;
  vertexUv: Buffer;
  triangles: Elements;
  vertexCount: number;
  destroy(): void;
}

/** The attributes and indices of a mesh, with what its description leaves out filled in. */
export function meshArrays(geometry: Geometry): {
  attributes: Record<'vertex' | 'vertexNormal' | 'vertexUv', Float32Array>;
  indices: Uint16Array | Uint32Array;
} {
  const count = geometry.positions.length / 3;
  const { positions, indices = Array.from({ length: count }, (_, i) => i) } = geometry;
  const { normals = smoothNormals(positions, indices), uvs = Array(2 * count).fill(0.5) } =
    geometry;
  const [vertex, vertexNormal, vertexUv] = [positions, normals, uvs].map(
    (data) => new Float32Array(data),
  );
  return {
    attributes: { vertex, vertexNormal, vertexUv },
    indices: count > 65535 ? new Uint32Array(indices) : new Uint16Array(indices),
  };
}

export function uploadMesh({ regl }: Context, geometry: Geometry): MeshBuffers {
  const { attributes, indices } = meshArrays(geometry);
  const [vertex, normal, vertexUv] = Object.values(attributes).map((data) => regl.buffer(data));
  const triangles = regl.elements({ primitive: 'triangles', data: indices });
  const destroy = (): void =>
    [vertex, normal, vertexUv, triangles].forEach((part) => part.destroy());
  return { vertex, normal, vertexUv, triangles, vertexCount: indices.length, destroy };
}

/** A vertex's normal is the sum of (b - a) × (c - a) over its triangles, so large ones count more. */
function smoothNormals(positions: number[], indices: number[]): Float32Array {
  const normals = new Float32Array(positions.length);
  const normalOf = (index: number): vec3 => normals.subarray(3 * index, 3 * index + 3);
  for (let first = 0; first < indices.length; first += 3) {
    const corners = indices.slice(first, first + 3);
    const [a, b, c] = corners.map((index) => positions.slice(3 * index, 3 * index + 3));
    const face = vec3.cross(a, vec3.sub(b, b, a), vec3.sub(c, c, a));
    for (const index of corners) vec3.add(normalOf(index), normalOf(index), face);
  }
  for (let index = 0; index < positions.length / 3; index++)
    vec3.normalize(normalOf(index), normalOf(index));
  return normals;
}
