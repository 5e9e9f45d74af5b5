// A particle's state, and the numbers that chance gave its look.
import type { Facts, Part } from './part.js';

export function particlePart({ life, hasOwnLook }: Facts, needsVelocity: boolean): Part {
  const readsVelocity = needsVelocity || life === undefined;
  return {
    planes: ['position', ...(readsVelocity ? ['velocity'] : []), ...(hasOwnLook ? ['look'] : [])],
    uniforms: { fixedLife: life ?? 0 },
    // bytes splits a whole number below 2²⁴, highest first. Dice are what a particle inherits, the
    // byte that picks its colour, and its own numbers in 0..1 for its size, angle, spin and frame.
    vertexHead: `
      uniform float fixedLife;

      vec3 bytes(float n) {
        vec3 shifted = floor(n * vec3(1.0 / 65536.0, 1.0 / 256.0, 1.0));
        return shifted - 256.0 * vec3(0.0, shifted.xy);
      }

      struct Dice { vec3 tint; float color, size, angle, spin, frame; } dice;
      Dice diceOf(float place) {
        ${hasOwnLook ? OWN_DICE : 'return Dice(vec3(1.0), 0.0, 0.0, 0.0, 0.0, 0.0);'}
      }`,
    vertex: `
      vec4 positionAndAge = readPosition(place);
      vec4 velocityAndLife = ${readsVelocity ? 'readVelocity(place)' : 'vec4(0.0, 0.0, 0.0, fixedLife)'};
      float age = positionAndAge.w, life = velocityAndLife.w, t = age / life;
      bool isSeen = isInUse && age >= 0.0 && age < life;
      dice = diceOf(place);`,
  };
}

// `abs` keeps a driver from adding the half before the bytes are split, where 24 bits cannot hold it.
const OWN_DICE = `
  vec3 look = readLook(place).xyz, middle = bytes(look.y), last = (abs(bytes(look.z)) + 0.5) / 256.0;
  return Dice(bytes(look.x) / 255.0, middle.x, (middle.y + middle.z / 256.0) / 256.0, last.x, last.y, last.z);`;
