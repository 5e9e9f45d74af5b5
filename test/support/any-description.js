// Random legal descriptions, written from docs/descriptions.md and not from the schema.
import fc from 'fast-check';
import { vector as toVector } from '../../lib/index.js';

export const FUNCTIONS = {
  lift: ({ position }) => position.scale(0).add([0, 2, 0]),
  ring: (random) => toVector(random(), 0, random()),
  drift: (age) => toVector(age, 0, 0),
};

const one = fc.constantFrom;
const number = (min, max) => fc.double({ min, max, noNaN: true });
const whole = (min, max) => fc.integer({ min, max });
const list = (item, minLength, maxLength) => fc.array(item, { minLength, maxLength });
/** Keys that are left out or given, in either of two orders. */
const object = (required, optional = {}) =>
  fc
    .tuple(
      fc.record({ ...optional, ...required }, { requiredKeys: Object.keys(required) }),
      fc.boolean(),
    )
    .map(([made, turn]) => Object.fromEntries(Object.entries(made)[turn ? 'reverse' : 'slice']()));
const module = (type, optional, required) => object({ type: one(type), ...required }, optional);

const typed = (plain) =>
  fc.oneof(
    plain,
    plain.map((numbers) => Float32Array.from(numbers)),
  );
const vector = typed(list(number(-5, 5), 3, 3));
const direction = fc.tuple(number(-1, 1), number(0.1, 1), number(-1, 1));
const range = (min, max) =>
  fc.oneof(
    number(min, max),
    list(number(min, max), 2, 2).map((ends) => ({
      min: Math.min(...ends),
      max: Math.max(...ends),
    })),
  );
const curve = (value) =>
  list(fc.tuple(number(0, 1), value), 1, 5).map((keys) => keys.sort((a, b) => a[0] - b[0]));
const varying = fc.oneof(
  range(0, 3),
  object({ overLife: curve(number(0, 3)) }, { smooth: fc.boolean() }),
);
const rgba = typed(list(number(0, 1), 4, 4));
const color = fc.oneof(
  rgba,
  object({ min: rgba, max: rgba }, { overLife: curve(rgba) }),
  object({ oneOf: list(rgba, 1, 3) }),
);
const pixels = fc.tuple(whole(1, 9), whole(1, 9)).chain(([width, height]) => {
  const length = 4 * width * height;
  return fc
    .uint8Array({ minLength: length, maxLength: length })
    .map((data) => ({ width, height, data }));
});
const picture = fc.oneof(one('disc', 'flame'), pixels);
const surface = {
  color,
  blend: one('alpha', 'additive', 'none'),
  texture: fc.oneof(picture, list(picture, 1, 3)),
};
const corners = { min: list(number(-3, -1), 3, 3), max: list(number(1, 3), 3, 3) };
const response = {
  response: one('bounce', 'kill'),
  restitution: number(0, 1),
  friction: number(0, 1),
};

const shape = fc.oneof(
  one(FUNCTIONS.ring),
  module('point', { value: vector }),
  module('line', {}, { from: vector, to: vector }),
  module('box', {}, corners),
  module('disc', { radius: number(0, 2), normal: direction }),
);
const particles = {
  position: fc.oneof(
    shape,
    module('sphere', { shell: fc.boolean() }),
    module('cone', { angle: number(0, 1) }),
  ),
  velocity: fc.oneof(
    shape,
    module('cone', { direction, speed: range(-4, 4) }),
    module('radial'),
    module('sphere', { scale: vector }),
  ),
  forces: list(
    fc.oneof(
      one(FUNCTIONS.lift, { type: 'path', at: FUNCTIONS.drift }),
      module('acceleration', {}, { value: vector }),
      module('drag', { amount: range(0, 3), wind: vector }),
      module('vortex', { axis: direction, pull: range(-1, 1) }),
      module('attractor', { center: vector }),
      module('path', {}, { points: list(vector, 2, 4) }),
    ),
    0,
    3,
  ),
  colliders: list(
    fc.oneof(module('plane', { normal: direction, ...response }), module('box', response, corners)),
    0,
    2,
  ),
  draw: fc.oneof(
    module('billboard', { size: varying, spin: varying, rotation: range(0, 6), ...surface }),
    module('point', { size: varying, scale: fc.boolean(), ...surface }),
    module('streak', { width: varying, ...surface }),
    module(
      'mesh',
      { axis: fc.oneof(direction, one('random')), ...surface },
      { geometry: object({ positions: typed(list(number(-1, 1), 18, 18)) }) },
    ),
    module('none'),
  ),
};
const life = range(0.1, 1);
const children = (depth) =>
  list(
    object(
      {
        on: one('death', 'trail'),
        count: whole(1, 3),
        effect: object(
          { life },
          { ...particles, ...(depth > 1 && { children: children(depth - 1) }) },
        ),
      },
      {
        inherit: object(
          {},
          { velocity: fc.oneof(fc.boolean(), number(0, 1)), color: fc.boolean() },
        ),
      },
    ),
    0,
    2,
  );

export const anyDescription = object(
  {
    life,
    emit: object(
      { rate: number(5, 30) },
      {
        bursts: list(object({ count: whole(0, 9) }, { time: number(0, 1) }), 0, 2),
        duration: number(1, 2),
      },
    ),
  },
  {
    ...particles,
    children: children(2),
    capacity: whole(1, 50),
    space: one('world', 'local'),
  },
);
