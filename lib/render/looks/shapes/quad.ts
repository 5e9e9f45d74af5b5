// A billboard with more to it than a size and an angle.
//
//     corner in eye space = eye + axes × stretch × tumble × turn × size × sides × (corner - pivot)
import type { BillboardLook } from '../look.js';
import { EMITTER_TURN } from '../parts/emitter.js';
import type { Part } from '../parts/part.js';
import { sidesParts } from '../parts/size.js';
import { tumbles, tumblingParts } from '../parts/tumbling.js';
import { HEADING, type Shape, TOWARD_EYE, uvAt } from './shape.js';

/**
 * axesOf keeps the given z, and makes x square to `up`. Where z is `up`, any such x serves.
 * hinged has the same x, but keeps `up` as its y.
 */
export const AXES = `
  mat3 axesOf(vec3 z, vec3 up) {
    vec3 x = cross(up, z);
    x = normalize(dot(x, x) < 1e-8 ? cross(vec3(0.0, 1e-3, -1.0), z) : x);
    return mat3(x, cross(z, x), z);
  }
  mat3 facing(vec3 normal) { return axesOf(normal, vec3(0.0, 1.0, 0.0)); }

  mat3 hinged(vec3 z, vec3 up) {
    vec3 x = axesOf(z, up)[0];
    return mat3(x, up, cross(x, up));
  }`;

export function isPlainSquare(look: BillboardLook): boolean {
  const { width, height, pivot, stretch, align } = look;
  return !(width || height || pivot || stretch || align || tumbles(look));
}

export function quad(look: BillboardLook): Shape {
  const { pivot, stretch, normal = [0, 1, 0], align = stretch && 'velocity' } = look;
  const isFlat = look.facing === 'screen';
  const toward = isFlat ? 'vec3(0.0, 0.0, 1.0)' : 'towardEye(eye)';
  const worldUp = 'normalize(view[1].xyz)';
  const axes = {
    eye: `viewScale().y * ${isFlat ? 'mat3(1.0)' : `axesOf(${toward}, ${worldUp})`}`,
    upright: `viewScale().y * hinged(${toward}, ${worldUp})`,
    velocity: `viewScale().y * ${isFlat ? 'axesOf' : 'hinged'}(towardEye(eye), normalize(toEye * heading))`,
    level: 'viewTurn * facing(vec3(0.0, 1.0, 0.0))',
    ahead: 'toEye * facing(heading)',
    emitter: 'emitterToEye * facing(normalize(quadNormal))',
  }[align ?? 'eye'];
  const needsVelocity = !!stretch || align === 'velocity' || align === 'ahead';
  return {
    geometry: 'quad',
    needsVelocity,
    before: [
      ...sidesParts(look),
      ...(tumbles(look) ? tumblingParts(look) : []),
      align === 'emitter' ? EMITTER_TURN : {},
      needsVelocity ? HEADING : {},
      stretchPart(look),
    ],
    uniforms: { pivotX: pivot?.x ?? 0, pivotY: pivot?.y ?? 0, quadNormal: normal },
    vertexHead: `${TOWARD_EYE}${AXES} uniform float pivotX, pivotY; uniform vec3 quadNormal;`,
    vertex: `
      vec3 offset = size * sides * vec3(0.5 * corner.xy - vec2(pivotX, pivotY), 0.0);
      offset.xy = cos(angle) * offset.xy + sin(angle) * vec2(-offset.y, offset.x);
      ${tumbles(look) ? 'offset = tumble * offset;' : ''}
      ${stretch ? 'offset.y *= stretch;' : ''}
      eye += ${axes} * offset;
      gl_Position = projection * vec4(eye, 1.0);
      ${uvAt('corner.xy')}`,
  };
}

/** size × stretch = size × (factor + perSpeed × speed) + seconds × speed, all by the emitter's scale */
function stretchPart({ stretch }: BillboardLook): Part {
  if (!stretch) return {};
  return {
    uniforms: { ...stretch },
    vertexHead: 'uniform float factor, perSpeed, seconds;',
    vertex: `
      float speed = length(velocityInEye) / viewScale().y;
      float stretch = factor + speed * (perSpeed / emitterScale + seconds / size);`,
  };
}
