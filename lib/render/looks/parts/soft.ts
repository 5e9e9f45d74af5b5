// A soft particle fades as it nears what is behind it: colour × clamp(gap / soft, 0, 1)
import type { Surface } from '../look.js';
import type { Part } from './part.js';

/** From a value in the depth buffer to z in eye space. */
const EYE_Z = 'float eyeZ(float depth) { return unproject(2.0 * depth - 1.0); }';

/** The renderer sets `sceneDepth`, a texture over the viewport, and `hasDepth`. */
export function softPart({ soft }: Surface, eyeZ = EYE_Z): Part {
  if (soft === undefined) return {};
  return {
    uniforms: { soft },
    varyings: 'varying vec4 inClip, lens; varying vec2 zAndSoft;',
    vertexHead: 'uniform float soft;',
    vertex: `
      inClip = gl_Position;
      lens = vec4(projection[2].zw, projection[3].zw);
      zAndSoft = vec2(eye.z, max(soft * viewScale().y, 1e-6));`,
    // The projection gives d = (a z + c) / (b z + e), with lens = (a, b, c, e). This solves it for z.
    fragmentHead: `
      uniform highp sampler2D sceneDepth;
      uniform bool hasDepth;
      float unproject(float d) { return (lens.z - d * lens.w) / (d * lens.y - lens.x); }
      ${eyeZ}`,
    fragment: `
      if (hasDepth) {
        float sceneZ = eyeZ(texture2D(sceneDepth, 0.5 * inClip.xy / inClip.w + 0.5).r);
        color *= clamp((zAndSoft.x - sceneZ) / zAndSoft.y, 0.0, 1.0);
      }`,
  };
}
