// The user's own triangles, one instance for each particle.
import type { MeshLook } from '../look.js';
import { EMITTER_TURN } from '../parts/emitter.js';
import type { Part } from '../parts/part.js';
import { sidesParts } from '../parts/size.js';
import { tumbles, tumblingParts } from '../parts/tumbling.js';
import { AXES } from './quad.js';
import { HEADING, type Shape, TOWARD_EYE } from './shape.js';

const RANDOM_AXIS = `
  float rise = 2.0 * fract(256.0 * dice.size) - 1.0, around = 6.2831853 * dice.frame;
  vec3 axis = vec3(sqrt(1.0 - rise * rise) * vec2(cos(around), sin(around)), rise);`;

// The shortest turn from +y to a unit vector h is the quaternion (y × h, 1 + y · h), normalized.
const ALONG_HEADING = `toEye * matrixOf(heading.y < -0.99999 ? vec4(1.0, 0.0, 0.0, 0.0) :
  normalize(vec4(heading.z, 0.0, -heading.x, 1.0 + heading.y)))`;

const ALIGNED = {
  velocity: ALONG_HEADING,
  ahead: 'toEye * facing(heading)',
  emitter: 'emitterToEye',
};

// In the shader and not by culling, so that it holds in any host.
const HIDDEN = { front: 'if (!gl_FrontFacing) discard;', back: 'if (gl_FrontFacing) discard;' };

export function mesh(look: MeshLook): Shape {
  const { axis, align, unlit, side, width, height, depth } = look;
  const hasSides = !!(width || height || depth);
  const aligned = align ? ALIGNED[align] : 'toEye';
  const axes = aligned + (tumbles(look) ? ' * tumble' : '');
  // A normal is scaled by the inverse of what scales its surface: here, by the other two sides.
  const normal = `vertexNormal${hasSides ? ' * max(sides.yzx * sides.zxy, 1e-9)' : ''}`;
  const lit: Part = unlit ? {} : lighting(look, `${axes} * turnAbout(${normal}, axis, angle)`);
  return {
    ...lit,
    ...(side && { fragment: `${HIDDEN[side]}${lit.fragment ?? ''}` }),
    geometry: 'mesh',
    needsVelocity: align === 'velocity' || align === 'ahead',
    before: [
      ...(hasSides ? sidesParts(look) : []),
      ...(tumbles(look) ? tumblingParts(look) : []),
      align ? { velocity: HEADING, ahead: HEADING, emitter: EMITTER_TURN }[align] : {},
    ],
    uniforms: { ...lit.uniforms, ...(axis !== 'random' && { fixedAxis: axis }) },
    // Rodrigues: v' = v cos a + (k × v) sin a + k (k · v) (1 - cos a)
    vertexHead: `${lit.vertexHead ?? ''}${align === 'ahead' ? AXES : ''}
      attribute vec3 vertex;
      attribute vec2 vertexUv;
      uniform vec3 fixedAxis;

      vec3 turnAbout(vec3 v, vec3 k, float a) {
        return v * cos(a) + cross(k, v) * sin(a) + k * dot(k, v) * (1.0 - cos(a));
      }`,
    vertex: `
      ${axis === 'random' ? RANDOM_AXIS : 'vec3 axis = normalize(fixedAxis);'}
      eye += ${axes} * (size * turnAbout(vertex${hasSides ? ' * sides' : ''}, axis, angle));
      gl_Position = projection * vec4(eye, 1.0);
      uv = vertexUv;${lit.vertex ?? ''}`,
  };
}

function lighting({ light }: MeshLook, normalInEye: string): Part {
  return {
    uniforms: { light },
    varyings: 'varying vec3 normalInEye, toViewer, toLight;',
    vertexHead: `${TOWARD_EYE} attribute vec3 vertexNormal; uniform vec3 light;`,
    vertex: `
      normalInEye = ${normalInEye};
      toViewer = towardEye(eye);
      toLight = normalize(viewTurn * light);`,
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
