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
/** A description that names any of these declares them all. */
const PARAMETERS = { gain: 0.5, push: [1, 2, 0], tint: [1, 0.5, 0, 1] };
const orParameter = (parameter, plain) =>
  fc.oneof({ arbitrary: plain, weight: 7 }, { arbitrary: one({ parameter }), weight: 1 });
/** Now and then with keys that few effects use, so that a description stays small. */
const seldom = (common, rare) =>
  fc.oneof({ arbitrary: common, weight: 3 }, { arbitrary: rare, weight: 2 });
const flag = fc.boolean();
const share = orParameter('gain', number(0, 1));
const vector = orParameter('push', typed(list(number(-5, 5), 3, 3)));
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
  orParameter('gain', range(0, 3)),
  object({ overLife: curve(orParameter('gain', range(0, 3))) }, { smooth: flag, together: flag }),
);
const fixedRgba = typed(list(number(0, 1), 4, 4));
const rgba = orParameter('tint', fixedRgba);
const widened = object({ min: fixedRgba, max: fixedRgba, variance: fixedRgba });
const color = fc.oneof(
  rgba,
  object(
    { min: rgba, max: rgba },
    {
      overLife: curve(fc.oneof(rgba, object({ min: rgba, max: rgba }), widened)),
      perChannel: flag,
      clampKeys: flag,
    },
  ),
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
  blend: one('alpha', 'additive', 'none', 'multiply', 'screen'),
  texture: fc.oneof(picture, list(picture, 1, 3)),
};
const frames = object(
  {},
  { first: whole(0, 0), offset: varying, rate: number(0, 30), hold: flag, blend: flag },
);
const body = {
  brightness: varying,
  width: varying,
  turns: list(object({}, { axis: direction, rotation: range(0, 6) }), 0, 2),
  randomTurn: flag,
  soft: share,
  sort: flag,
};
const round = { thickness: share, arc: range(0, 6), steps: whole(2, 9) };
const space = one('world', 'local');
const bursts = list(
  object({ count: whole(0, 9) }, { time: number(0, 1), upTo: whole(9, 12), chance: number(0, 1) }),
  0,
  2,
);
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
  module('disc', { radius: range(0, 2), normal: direction, ...round }),
);
const particles = {
  position: fc.oneof(
    shape,
    module('sphere', { shell: flag, angle: share }),
    module('cylinder', { height: share, ...round }),
    module('torus', { tube: range(0, 1), ...round }),
    module('mesh', {}, { geometry: one({ positions: [0, 0, 0, 1, 0, 0, 0, 1, 1] }) }),
    module('cone', { angle: number(0, 1) }),
  ),
  velocity: fc.oneof(
    shape,
    module('cone', { direction, speed: range(-4, 4) }),
    module('radial', { angle: share }),
    module('normal', { speed: range(-1, 1) }),
    module('fan', { angle: share }),
    module('sphere', { scale: vector }),
  ),
  speed: range(0, 2),
  transform: object(
    {},
    {
      position: vector,
      rotation: fc.tuple(number(-1, 1), number(-1, 1), number(-1, 1), number(0.1, 1)),
      scale: vector,
    },
  ),
  forces: list(
    fc.oneof(
      one(FUNCTIONS.lift, { type: 'path', at: FUNCTIONS.drift }),
      module('acceleration', { strength: varying, space }, { value: vector }),
      module('drag', { amount: range(0, 3), wind: vector }),
      module('vortex', { axis: direction, pull: range(-1, 1) }),
      module('attractor', { center: vector }),
      module('curlNoise', { strength: varying }),
      module('orbit', { speed: varying, toRadius: range(0, 2) }),
      module('wander', { amount: varying, frequency: range(0, 3) }),
      module('speedLimit', { speed: varying, damping: share }),
      module('speedScale', { factor: varying }),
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
    seldom(
      module('billboard', { size: varying, spin: varying, rotation: range(0, 6), ...surface }),
      module('billboard', {
        align: one('velocity', 'upright', 'emitter'),
        pivot: object({}, { x: share }),
        stretch: object({}, { factor: share, seconds: share }),
        frames,
        ...body,
      }),
    ),
    module('ribbon', { width: varying, across: direction, color }),
    module('point', { size: varying, scale: fc.boolean(), ...surface }),
    module('streak', { width: varying, ...surface }),
    module(
      'mesh',
      { axis: fc.oneof(direction, one('random')), unlit: flag, depth: varying, ...surface },
      { geometry: object({ positions: typed(list(number(-1, 1), 18, 18)) }) },
    ),
    module('none'),
  ),
};
const life = range(0.1, 1);
const inherited = fc.oneof(flag, number(0, 1));
function children(depth) {
  const effect = object(
    { life },
    { ...particles, ...(depth > 1 && { children: children(depth - 1) }) },
  );
  const inherit = object({}, { velocity: inherited, direction: flag, color: flag });
  const entry = (on, timetable) =>
    object({ on, count: whole(1, 3), effect }, { inherit, ...timetable });
  const timed = fc.oneof(
    entry(one('birth', 'death'), { delay: number(0, 0.5), rate: number(1, 9) }),
    entry(one('birth', 'death'), { bursts: list(object({ count: whole(1, 3) }), 1, 2) }),
    entry(one('birth'), { perDistance: number(0.5, 2) }),
  );
  return list(seldom(entry(one('death', 'trail')), timed), 0, 2);
}

const rate = number(5, 30);
const duration = number(1, 2);
const emit = seldom(
  object({ rate }, { bursts, duration }),
  object(
    { rate, duration },
    { rateOverTime: curve(number(0, 2)), loop: flag, delay: number(-0.5, 0.5) },
  ),
);
const layer = object({ life, emit }, { draw: particles.draw, velocity: particles.velocity, space });

export const anyDescription = object(
  { life, emit },
  {
    ...particles,
    children: children(2),
    capacity: whole(1, 50),
    space,
    inherit: object({}, { velocity: inherited }),
    layers: seldom(one([]), list(layer, 1, 2)),
  },
).map((made) =>
  JSON.stringify(made).includes('"parameter"') ? { ...made, parameters: PARAMETERS } : made,
);
