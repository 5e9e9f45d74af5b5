import { optional } from 'valibot';
import { amount, choice, flag } from '../../schema/fields.js';

/** The options that every collider has. */
export const RESPONSE = {
  response: optional(
    choice('What becomes of a particle that hits it.', ['bounce', 'kill']),
    'bounce',
  ),
  restitution: optional(
    amount('The share of its speed toward the surface that a bounce gives back.', {
      min: 0,
      max: 1,
    }),
    0.5,
  ),
  friction: optional(
    amount("Coulomb's coefficient: how much a bounce or a slide is braked.", {
      min: 0,
      usual: [0, 1],
    }),
    0,
  ),
};

export const BOUNDS = {
  bounds: optional(flag('Keeps particles in, where an obstacle keeps them out.'), false),
};
