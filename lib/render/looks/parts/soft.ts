// A soft particle fades as it nears what is behind it: colour × clamp(gap / soft, 0, 1)
import type { Surface } from '../look.js';
import type { Part } from './part.js';

/** The renderer sets `sceneDepth`, a texture over the viewport, and `hasDepth`. */
export function softPart({ soft }: Surface): Part {
  if (soft === undefined) return {};
  return {
    uniforms: { soft },
    varyings: 'varying vec4 inClip, lens; varying vec2 depthAndSoft;',
    vertexHead: 'uniform float soft;',
    vertex: `
      inClip = gl_Position;
      lens = vec4(projection[2].zw, projection[3].zw);
      depthAndSoft = vec2(eye.z, max(soft * viewScale().y, 1e-6));`,
    fragmentHead: 'uniform highp sampler2D sceneDepth; uniform bool hasDepth;',
    // The projection gives d = (a z + c) / (b z + e), with lens = (a, b, c, e). This solves it for z.
    fragment: `
      if (hasDepth) {
        float d = 2.0 * texture2D(sceneDepth, 0.5 * inClip.xy / inClip.w + 0.5).r - 1.0;
        float sceneZ = (lens.z - d * lens.w) / (d * lens.y - lens.x);
        color *= clamp((depthAndSoft.x - sceneZ) / depthAndSoft.y, 0.0, 1.0);
      }`,
  };
}
