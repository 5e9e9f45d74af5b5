import type { RibbonLook } from '../look.js';
import { EMITTER_TURN } from '../parts/emitter.js';
import { type Shape, TOWARD_EYE } from './shape.js';

/** Gives each joint its width: across the ribbon as the eye sees it, or along an emitter's axis. */
export function ribbon({ across }: RibbonLook): Shape {
  const faceEye = `
    vec3 side = cross(toEye * tangent, towardEye(eye));
    side *= viewScale().y / max(length(side), 1e-15);`;
  return {
    geometry: 'quad',
    before: across && [EMITTER_TURN],
    uniforms: across && { across },
    varyings: 'varying vec3 band;',
    vertexHead: across ? 'uniform vec3 across;' : TOWARD_EYE,
    vertex: `
      ${across ? 'vec3 side = emitterToEye * normalize(across);' : faceEye}
      eye += 0.5 * corner.y * size * side;
      gl_Position = projection * vec4(eye, 1.0);
      band = vec3(t, 0.5 * corner.y * size, size);
      isSeen = isJoined;`,
    // Dividing by the width at each pixel keeps a texture straight where the ribbon tapers.
    fragmentHead: 'vec2 bandUv() { return vec2(band.x, 0.5 - band.y / max(band.z, 1e-15)); }',
  };
}
