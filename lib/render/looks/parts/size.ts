// size = a pick from the range × the curve × the emitter's scale
import { type Look, sizeOf } from '../look.js';
import { curvePart } from './curve.js';
import type { Part } from './part.js';

export function sizeParts(look: Look): Part[] {
  const { min, max, curve } = sizeOf(look);
  return [
    curvePart('sizeAt', 'float', curve),
    {
      uniforms: { sizeMin: min, sizeMax: max },
      vertexHead: 'uniform float sizeMin, sizeMax;',
      vertex: `
        float size = mix(sizeMin, sizeMax, dice.size) * sizeAt(t) * emitterScale;
        isSeen = isSeen && size > 0.0;`,
    },
  ];
}
