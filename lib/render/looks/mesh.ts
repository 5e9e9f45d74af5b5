// The user's own triangles, one instance for each particle.
import { vec3 } from 'gl-matrix';
import type { Buffer, Elements } from 'regl';
import type { Context } from '../context.js';
import type { Geometry, MeshLook } from './look.js';
import type { Shape } from './particle-shader.js';

export function mesh({ axis, light }: MeshLook): Shape {
  const randomAxis = `
    float height = 2.0 * fract(256.0 * dice.x) - 1.0, around = 6.2831853 * dice.w;
    vec3 axis = vec3(sqrt(1.0 - height * height) * vec2(cos(around), sin(around)), height);`;
  const varyings = 'varying vec3 normalInEye, toEye, toLight;';
  return {
    declarations: `
      attribute vec3 vertex, normal;
      attribute vec2 vertexUv;
      attribute float instance;
      uniform vec3 fixedAxis, light;
      ${varyings}
      float particleIndex() { return instance; }

      // Rodrigues: v' = v cos a + (k x v) sin a + k (k . v) (1 - cos a)
      vec3 turn(vec3 v, vec3 k, float a) {
        return v * cos(a) + cross(k, v) * sin(a) + k * dot(k, v) * (1.0 - cos(a));
      }`,
    main: `
      ${axis === 'random' ? randomAxis : 'vec3 axis = fixedAxis;'}
      eye += (modelView * vec4(size * turn(vertex, axis, angle), 0.0)).xyz;
      normalInEye = (modelView * vec4(turn(normal, axis, angle), 0.0)).xyz;
      toEye = towardEye(eye);
      toLight = normalize((view * vec4(light, 0.0)).xyz);
      gl_Position = projection * vec4(eye, 1.0);
      uv = vertexUv;`,
    uniforms: { fixedAxis: axis === 'random' ? [0, 0, 0] : axis, light },
    shading: {
      declarations: varyings,
      // Blinn-Phong: color (0.3 + 0.7 n·l) + 0.5 (n·h)^60, with h half way between light and eye.
      // Both sides are lit, so that the order of a triangle's corners does not matter.
      main: `
        vec3 v = normalize(toEye), n = normalize(normalInEye);
        if (dot(n, v) < -0.1) n = -n;
        float diffuse = max(dot(n, toLight), 0.0);
        float shine = diffuse > 0.0 ? pow(max(dot(n, normalize(toLight + v)), 0.0), 60.0) : 0.0;
        color.rgb = color.rgb * (0.3 + 0.7 * diffuse) + 0.5 * shine * color.a;`,
    },
  };
}

export interface MeshBuffers {
  vertex: Buffer;
  normal: Buffer;
  vertexUv: Buffer;
  triangles: Elements;
  vertexCount: number;
  destroy(): void;
}

export function uploadMesh({ regl }: Context, geometry: Geometry): MeshBuffers {
  const count = geometry.positions.length / 3;
  const { positions, indices = Array.from({ length: count }, (_, i) => i) } = geometry;
  const { normals = smoothNormals(positions, indices), uvs = Array(2 * count).fill(0.5) } =
    geometry;
  const [vertex, normal, vertexUv] = [positions, normals, uvs].map((data) =>
    regl.buffer(new Float32Array(data)),
  );
  const data = count > 65535 ? new Uint32Array(indices) : new Uint16Array(indices);
  const triangles = regl.elements({ primitive: 'triangles', data });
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
