// Turns about further axes, as one matrix: tumble = randomTurn × turn₂ × turn₁ × turn₀
import type { Body } from '../look.js';
import { chance, DRAW, type ValueName } from './chance.js';
import { curvePart, rangePart } from './curve.js';
import type { Part } from './part.js';

export const tumbles = ({ turns, randomTurn }: Body): boolean => !!(turns?.length || randomTurn);

export function tumblingParts({ turns = [], randomTurn }: Body): Part[] {
  const start = {
    vertexHead:
      'vec2 onCircle(float share) { return sin(6.2831853 * share + vec2(1.5707963, 0.0)); }',
    vertex: 'mat3 tumble = mat3(1.0); vec4 luck;',
  };
  // Shoemake: this quaternion is even over all orientations.
  const anyTurn = `
    luck = ${chance('randomTurn', 0)};
    tumble = matrixOf(vec4(sqrt(luck.x) * onCircle(luck.y), sqrt(1.0 - luck.x) * onCircle(luck.z))) * tumble;`;
  return [start, ...turns.flatMap(turnParts), randomTurn ? { vertex: anyTurn } : {}];
}

function turnParts(
  { axis, rotation, spin }: NonNullable<Body['turns']>[number],
  i: number,
): Part[] {
  const name = `turn${i}` as ValueName;
  // Archimedes: a height that is even gives a point that is even on the sphere.
  const anyAxis = `
    luck = ${chance(name, DRAW.axis)};
    vec3 ${name}Axis = vec3(2.0 * sqrt(luck.x - luck.x * luck.x) * onCircle(luck.y), 2.0 * luck.x - 1.0);`;
  return [
    rangePart(name, rotation, `${chance(name, DRAW.rotation)}.x`),
    rangePart(`${name}Spin`, spin, `${chance(name, DRAW.range)}.x`),
    curvePart(name, spin.curve, { integral: true }),
    axis === 'random'
      ? { vertex: anyAxis }
      : { uniforms: { [`${name}Axis`]: axis }, vertexHead: `uniform vec3 ${name}Axis;` },
    {
      // A turn by a about k is the quaternion (k sin a/2, cos a/2).
      vertex: `
        ${name} += ${name}Spin * life * ${name}At(t);
        tumble = matrixOf(vec4(normalize(${name}Axis) * sin(0.5 * ${name}), cos(0.5 * ${name}))) * tumble;`,
    },
  ];
}
