// Further random numbers for a look, hashed from the 24 bits that a particle stores.
//
// WebGL 1 has no integer operations, so this is a Feistel network on two halves of 12 bits, mixed by
// the middle of a square. All of it is whole numbers below 2²⁴, which every GPU works out exactly.
// effects/compile/look.ts has the same hash, for children that inherit a colour.
import type { Part } from './part.js';

/** Each value of a look has its own streams of random numbers. */
const VALUES = [
  'color',
  'size',
  'brightness',
  'width',
  'height',
  'depth',
  'skipped',
  'spin',
  'turn0',
  'turn1',
  'turn2',
  'randomTurn',
] as const;
export type ValueName = (typeof VALUES)[number];

/** The keys of a curve take the draws from 0. These come after them. */
export const DRAW = { range: 32, rotation: 33, axis: 34 };
export const ROUNDS = 4;
export const STREAM_STEP = 1597;

/** The first of the four streams, one for each channel, of a value's draw. */
export const streamOf = (value: ValueName, draw: number): number =>
  4 * (35 * VALUES.indexOf(value) + draw);

/** GLSL for four numbers in 0..1. */
export const chance = (value: ValueName, draw: number): string =>
  `chance(${streamOf(value, draw)}.0)`;

export const chancePart: Part = {
  vertexHead: `
    vec4 low12(vec4 n) { return 4096.0 * fract(n * (1.0 / 4096.0)); }
    vec4 chance(float stream) {
      float bits = dot(floor(256.0 * vec3(dice.angle, dice.spin, dice.frame)), vec3(65536.0, 256.0, 1.0));
      vec4 a = vec4(floor(bits * (1.0 / 4096.0))), b = low12(vec4(bits));
      vec4 salt = low12(${STREAM_STEP}.0 * (stream + vec4(0.0, 1.0, 2.0, 3.0)));
      for (int i = 0; i < ${ROUNDS}; i++) {
        vec4 k = low12(b + salt), next = low12(a + floor(k * k * (1.0 / 64.0)));
        a = b;
        b = next;
      }
      return (b + 0.5) / 4096.0;
    }`,
};
