// size = a pick from the range × the curve × the emitter's scale
import { type Body, type Look, sizeOf } from '../look.js';
import { curvePart, varyingParts } from './curve.js';
import type { Part } from './part.js';

export function sizeParts(look: Look): Part[] {
  const { min, max, curve } = sizeOf(look);
  return [
    curvePart('size', curve),
    {
      uniforms: { sizeMin: min, sizeMax: max },
      vertexHead: 'uniform float sizeMin, sizeMax;',
      vertex: `
        float size = mix(sizeMin, sizeMax, dice.size) * sizeAt(t) * emitterScale;
        isSeen = isSeen && size > 0.0;`,
    },
  ];
}

/** Declares `vec3 sides`, which multiplies the size along each axis. */
export function sidesParts(look: Body): Part[] {
  const axes = ['width', 'height', 'depth'] as const;
  return [
    ...axes.flatMap((axis) => varyingParts(axis, look[axis])),
    { vertex: `vec3 sides = vec3(${axes.map((axis) => (look[axis] ? axis : '1.0')).join()});` },
  ];
}
