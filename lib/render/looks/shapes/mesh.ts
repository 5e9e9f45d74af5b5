// The user's own triangles, one instance for each particle.
import type { MeshLook } from '../look.js';
import { type Shape, TOWARD_EYE } from './shape.js';

const RANDOM_AXIS = `
  float height = 2.0 * fract(256.0 * dice.size) - 1.0, around = 6.2831853 * dice.frame;
  vec3 axis = vec3(sqrt(1.0 - height * height) * vec2(cos(around), sin(around)), height);`;

export function mesh({ axis, light }: MeshLook): Shape {
  return {
    geometry: 'mesh',
    uniforms: { light, ...(axis !== 'random' && { fixedAxis: axis }) },
    varyings: 'varying vec3 normalInEye, toViewer, toLight;',
    vertexHead: `${TOWARD_EYE}
      attribute vec3 vertex, vertexNormal;
      attribute vec2 vertexUv;
      uniform vec3 fixedAxis, light;

      // Rodrigues: v' = v cos a + (k x v) sin a + k (k . v) (1 - cos a)
      vec3 turnAbout(vec3 v, vec3 k, float a) {
        return v * cos(a) + cross(k, v) * sin(a) + k * dot(k, v) * (1.0 - cos(a));
      }`,
    vertex: `
      ${axis === 'random' ? RANDOM_AXIS : 'vec3 axis = normalize(fixedAxis);'}
      eye += toEye * (size * turnAbout(vertex, axis, angle));
      normalInEye = toEye * turnAbout(vertexNormal, axis, angle);
      toViewer = towardEye(eye);
      toLight = normalize(viewTurn * light);
      gl_Position = projection * vec4(eye, 1.0);
      uv = vertexUv;`,
    // Blinn-Phong: color (0.3 + 0.7 n·l) + 0.5 (n·h)^60, with h half way between light and eye.
    // Both sides are lit, so that the order of a triangle's corners does not matter.
    fragment: `
      vec3 v = normalize(toViewer), n = normalize(normalInEye);
      if (dot(n, v) < -0.1) n = -n;
      float diffuse = max(dot(n, toLight), 0.0);
      float shine = diffuse > 0.0 ? pow(max(dot(n, normalize(toLight + v)), 0.0), 60.0) : 0.0;
      color.rgb = color.rgb * (0.3 + 0.7 * diffuse) + 0.5 * shine * color.a;`,
  };
}
