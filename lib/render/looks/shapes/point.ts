import type { PointLook } from '../look.js';
import type { Shape } from './shape.js';

export function point({ scale, worldSize }: PointLook): Shape {
  // pixels = viewportHeight size / d, as for a PSystem
  const byDistance = 'viewportSize.y * viewScale().y / max(length(eye), 1e-10)';
  return {
    geometry: 'point',
    vertex: `
      float pixels = size * ${worldSize ? 'pixelsPerUnit(eye)' : scale ? byDistance : 'pixelRatio'};
      gl_PointSize = max(floor(pixels + 0.5), 1.0);
      gl_Position = projection * vec4(eye, 1.0);
      gl_Position.xy *= guardScale;`,
  };
}
