import type { StreakLook } from '../look.js';
import type { Facts } from '../parts/part.js';
import { type Shape, uvAt } from './shape.js';

/** A quad, because most drivers draw lines only one pixel wide. */
export function streak({ along, length }: StreakLook, { accelerations }: Facts): Shape {
  const byVelocity = along === 'velocity';
  const pulls = byVelocity ? [] : accelerations.map((value, i) => [`pull${i}`, value] as const);
  const acceleration = ['vec3(0.0)', ...pulls.map(([name]) => name)].join(' + ');
  return {
    geometry: 'quad',
    needsVelocity: byVelocity,
    uniforms: { streakLength: length, ...Object.fromEntries(pulls) },
    vertexHead: `uniform float streakLength; ${pulls.map(([name]) => `uniform vec3 ${name};`).join('')}`,
    // An end behind the near plane has no place on the screen, so the line is cut there.
    vertex: `
      vec3 reach = streakLength * ${byVelocity ? 'velocityInEye' : `(toEye * (${acceleration}) * emitterScale)`};
      vec4 tail = projection * vec4(${byVelocity ? 'eye - reach' : 'eye'}, 1.0);
      vec4 head = tail + projection * vec4(reach, 0.0);

      float tailDepth = pastNear(tail), headDepth = pastNear(head);
      if (tailDepth < 0.0 && headDepth > 0.0) tail = mix(tail, head, tailDepth / (tailDepth - headDepth));
      if (headDepth < 0.0 && tailDepth > 0.0) head = mix(head, tail, headDepth / (headDepth - tailDepth));

      vec2 onScreen = (head.xy / head.w - tail.xy / tail.w) * viewportSize;
      vec2 across = vec2(-onScreen.y, onScreen.x) / max(length(onScreen), 1e-10);
      gl_Position = corner.x < 0.0 ? tail : head;
      gl_Position.xy += corner.y * size * pixelRatio * across / viewportSize * gl_Position.w;
      ${uvAt('corner.xy')}`,
  };
}
