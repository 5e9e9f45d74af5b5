// Our shaders, as three.js's. Its own chunks do for a particle what they do for a Sprite.
import { ColorManagement } from 'three';
import type { ShaderHost } from '../render/shader-headers.js';

/** three.js declares attributes of these names in every shader, so ours go by others. */
const OWN_NAMES = `
  #define position ownPosition
  #define normal ownNormal
  #define uv ownUv`;

/** linear = c / 12.92 up to c = 0.04045, and ((c + 0.055) / 1.055)^2.4 above */
const FROM_SRGB =
  'mix(rgb / 12.92, pow((abs(rgb) + 0.055) / 1.055, vec3(2.4)), step(0.04045, rgb))';

/** A logarithmic buffer holds log₂(1 - z) × logDepthBufFC / 2, and a reversed one z / w as it is. */
const EYE_Z = `
  float eyeZ(float depth) {
    #if defined(USE_LOGARITHMIC_DEPTH_BUFFER) || defined(USE_LOGDEPTHBUF)
    if (lens.y != 0.0) return 1.0 - exp2(2.0 * depth / logDepthBufFC);
    #endif
    #if defined(USE_REVERSED_DEPTH_BUFFER) || defined(USE_REVERSEDEPTHBUF)
    return unproject(depth);
    #else
    return unproject(2.0 * depth - 1.0);
    #endif
  }`;

export function shaderHost(): ShaderHost {
  const vertex = `${OWN_NAMES}
    #define view modelViewMatrix
    #define projection projectionMatrix
    #include <fog_pars_vertex>
    #include <logdepthbuf_pars_vertex>
    #include <clipping_planes_pars_vertex>

    bool isPerspectiveMatrix(mat4 m) { return m[2][3] == -1.0; }
    vec3 decodeColor(vec3 rgb) { return ${ColorManagement.enabled ? FROM_SRGB : 'rgb'}; }

    float pastNear(vec4 clip) {
      #if defined(USE_REVERSED_DEPTH_BUFFER) || defined(USE_REVERSEDEPTHBUF)
      return clip.w - clip.z;
      #else
      return clip.w + clip.z;
      #endif
    }

    void finishVertex(vec3 eye) {
      vec4 mvPosition = vec4(eye, 1.0);
      #include <logdepthbuf_vertex>
      #include <clipping_planes_vertex>
      #include <fog_vertex>
    }`;
  const fragment = `${OWN_NAMES}
    #include <fog_pars_fragment>
    #include <logdepthbuf_pars_fragment>
    #include <clipping_planes_pars_fragment>

    vec4 finishColor(vec4 color) {
      #include <clipping_planes_fragment>
      #include <logdepthbuf_fragment>
      // These work on a colour that is not multiplied by its alpha.
      float alpha = max(color.a, 1e-6);
      gl_FragColor = vec4(color.rgb / alpha, color.a);
      #include <tonemapping_fragment>
      #include <colorspace_fragment>
      #include <fog_fragment>
      return vec4(gl_FragColor.rgb * alpha, color.a);
    }`;
  return { vertex, fragment, eyeZ: EYE_Z };
}
