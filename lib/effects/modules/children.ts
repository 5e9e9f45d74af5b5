// When a particle's children are born, and what they take from it.
import * as v from 'valibot';
import { MAX_PARTICLES } from '../../core/limits.js';
import { choice, curveKeys, type Field, flag, integer, number, record } from '../schema/fields.js';
import { MAX_RATE } from '../time.js';
import { bursts } from './emit.js';

export function inheritedVelocity(about: string): Field<number | boolean> {
  const share = number(about, { usual: [0, 1] });
  return v.union([share, flag('All of it, or none.')], 'a finite number, true or false');
}

const picks = (about: string): ReturnType<typeof curveKeys<number, number>> =>
  curveKeys(
    about,
    number("A share of the parent's life.", { min: 0, max: 1 }),
    number('From min (0) to max (1), or through oneOf.', { min: 0, max: 1 }),
  );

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
  pick: v.optional(
    record({
      size: v.optional(
        picks(
          "Pairs of [share of the parent's life, share from min to max], which pick the size in place of chance.",
        ),
      ),
      color: v.optional(
        picks(
          "Pairs of [share of the parent's life, share from min to max], which pick the colour in place of chance.",
        ),
      ),
    }),
  ),
  inherit: v.optional(
    record({
      velocity: v.optional(
        inheritedVelocity("The share of the parent's velocity that is added."),
        0,
      ),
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
