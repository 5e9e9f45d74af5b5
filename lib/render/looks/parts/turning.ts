// angle = rotation + the integral of spin over the age
import type { Look } from '../look.js';
import { curvePart } from './curve.js';
import { mayBeNonZero, type Part } from './part.js';

export function turns(look: Look): boolean {
  return 'spin' in look && [look.rotation, look.spin].some(mayBeNonZero);
}

export function turningParts(look: Look): Part[] {
  if (!('spin' in look) || !turns(look)) return [{ vertex: 'const float angle = 0.0;' }];
  const { rotation, spin } = look;
  return [
    curvePart('spin', spin.curve, { integral: true }),
    {
      uniforms: {
        angleMin: rotation.min,
        angleMax: rotation.max,
        spinMin: spin.min,
        spinMax: spin.max,
      },
      vertexHead: 'uniform float angleMin, angleMax, spinMin, spinMax;',
      vertex: `
        float angle = mix(angleMin, angleMax, dice.angle) + mix(spinMin, spinMax, dice.spin) * life * spinAt(t);`,
    },
  ];
}
