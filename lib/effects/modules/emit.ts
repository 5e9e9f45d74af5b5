// When an emitter's particles are born.
import * as v from 'valibot';
import { MAX_PARTICLES } from '../../core/limits.js';
import { curveKeys, flag, integer, list, number, record } from '../schema/fields.js';
import { MAX_RATE } from '../time.js';

const burst = v.pipe(
  record({
    time: v.optional(number('Seconds from the start.', { min: 0, usual: [0, 10] }), 0),
    count: integer('How many are born.', 0, MAX_PARTICLES, { usual: [0, 2000], example: 100 }),
    upTo: v.optional(
      integer('Makes the number random, from count up to this.', 0, MAX_PARTICLES, {
        usual: [0, 2000],
        example: 200,
      }),
    ),
    chance: v.optional(
      number('How likely it is to happen at all.', { min: 0, max: 1, example: 0.5 }),
    ),
  }),
  v.check(({ count, upTo = count }) => count <= upTo, 'such that count is at most upTo'),
);

export type Burst = v.InferOutput<typeof burst>;

export const bursts = v.optional(list('Births all at once.', burst, 0, 256));

const rateOverTime = curveKeys(
  'Pairs of [share of the duration, factor], which multiply the rate.',
  number('A share of the duration.', { min: 0, max: 1 }),
  number('A factor.', { min: 0, max: 1000, usual: [0, 2] }),
);

export const emit = v.pipe(
  record({
    rate: v.optional(
      number('Births a second.', { min: 0, max: MAX_RATE, usual: [0, 5000], example: 200 }),
    ),
    rateOverTime: v.optional(rateOverTime),
    bursts,
    perDistance: v.optional(
      number('Births for each unit that the emitter moves.', {
        min: 0,
        usual: [0, 200],
        example: 50,
      }),
    ),
    duration: v.optional(
      number('Seconds until births stop, or the bursts repeat.', {
        min: 0.001,
        usual: [0.1, 10],
        example: 2,
      }),
    ),
    loop: v.optional(flag('Starts again after each duration.'), false),
    hold: v.optional(flag('Goes on after the duration, at the rate that it ended with.')),
    delay: v.optional(
      number('Seconds until it starts. Below 0, it has been playing that long already.', {
        min: -60,
        max: 1e6,
        usual: [-2, 2],
        example: 0.2,
      }),
    ),
  }),
  v.check(
    (e) => (e.rate ?? e.bursts ?? e.perDistance) !== undefined,
    'given a rate, bursts or perDistance',
  ),
  v.check((e) => !e.loop || e.duration !== undefined, 'given a duration to loop over'),
  v.check((e) => !(e.loop && e.hold), 'given loop or hold, not both'),
  v.check((e) => !e.rateOverTime || e.duration !== undefined, 'given a duration for rateOverTime'),
  v.check(
    (e) => !e.bursts?.some(({ time }) => time > e.duration!),
    'such that no burst is after the duration',
  ),
);
