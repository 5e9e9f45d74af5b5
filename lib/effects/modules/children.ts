// When a particle's children are born, and what they take from it.
import * as v from 'valibot';
import { MAX_PARTICLES } from '../../core/limits.js';
import { choice, type Field, flag, integer, number, record } from '../schema/fields.js';
import { MAX_RATE } from '../time.js';
import { bursts } from './emit.js';

export function inheritedVelocity(whose: string): Field<number | boolean> {
  const share = number(`The share of the ${whose} velocity that is added.`, { usual: [0, 1] });
  return v.union([share, flag('All of it, or none.')], 'a finite number, true or false');
}

export const BIRTH_OF_CHILDREN = {
  on: choice(
    "At the parent's death, when it hits a collider, evenly over its life, or from its birth on.",
    ['death', 'collision', 'trail', 'birth'],
  ),
  count: integer(
    'How many for each parent or collision. With bursts, rate or perDistance, the most.',
    1,
    MAX_PARTICLES,
    {
      usual: [1, 400],
      example: 4,
    },
  ),
  times: v.optional(
    integer('How many collisions have children. Default: 4, or 1 if none bounces.', 1, 64, {
      example: 4,
    }),
  ),
  delay: v.optional(
    number("Seconds after the parent's birth or death.", {
      min: 0,
      max: 1e6,
      usual: [0, 2],
      example: 0.2,
    }),
  ),
  bursts,
  rate: v.optional(
    number('Births a second, from its birth until it dies, or from its death on.', {
      min: 0.001,
      max: MAX_RATE,
      usual: [1, 200],
      example: 30,
    }),
  ),
  perDistance: v.optional(
    number('Births for each unit that it moves, from its birth on.', {
      min: 0.000001,
      usual: [0.1, 50],
      example: 5,
    }),
  ),
  inherit: v.optional(
    record({
      velocity: v.optional(inheritedVelocity("parent's"), 0),
      direction: v.optional(
        flag("Turns their shape and velocity so that +y is the parent's heading."),
      ),
      color: v.optional(
        flag("Multiplies by the parent's red, green and blue at that moment."),
        false,
      ),
    }),
    {},
  ),
};
