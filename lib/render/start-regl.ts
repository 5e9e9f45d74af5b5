// The one file that loads regl. Only `createDevice` leads here, so a page without it holds no regl.
import type { Regl } from 'regl';
// The build without regl's own checks is 14 kB smaller, gzipped, and we check what we pass it.
import createREGL from 'regl/dist/regl.min.js';
import { refuseEval } from '../core/check.js';
import { type GL, lendExtensions } from './webgl.js';

export function startRegl(gl: GL): Regl {
  const endLoan = lendExtensions(gl);
  try {
    return createREGL({
      gl: gl as WebGLRenderingContext,
      optionalExtensions: ['angle_instanced_arrays', 'oes_element_index_uint', 'ext_blend_minmax'],
    });
  } catch (error) {
    return refuseEval(error);
  } finally {
    endLoan();
  }
}
