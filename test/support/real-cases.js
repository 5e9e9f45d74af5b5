// Faults that users of particle libraries meet, each cut down to a small input with its right value.
// A case gets `make(description, options)`, so that one table runs on every back end.
import {
  assertNear,
  assertTrue,
  difference,
  fixed,
  GRAVITY,
  living,
  once,
  play,
  share,
} from './effect-tools.js';

const DISPLAYS = [30, 60, 144, 240];
const DAY = 86_400;
const xs = (effect) => living(effect).map(({ position }) => position[0]);
const gaps = (list) => list.slice(1).map((value, i) => value - list[i]);

function assertEvenGaps(list, gap, tolerance) {
  assertTrue(list.length > 1, 'more than one particle');
  for (const step of gaps(list)) assertNear(step, gap, tolerance);
}

function assertSame(a, b) {
  const error = difference(a, b);
  const isSame = error.count > 0 && error.sameIds && error.position < 1e-4 && error.age < 1e-5;
  assertTrue(isSame, `the same particles, not ${JSON.stringify(error)}`);
}

const SPARKS = {
  emit: { rate: 120, bursts: [{ time: 1, count: 20 }] },
  life: { min: 0.5, max: 1.5 },
  velocity: { type: 'cone', angle: 0.5, speed: { min: 2, max: 4 } },
  forces: [GRAVITY],
};

const SCRUBBED = {
  'falling sparks': SPARKS,
  'sparks that swirl, bounce and have children': {
    ...SPARKS,
    forces: [GRAVITY, { type: 'drag' }, { type: 'vortex', strength: 3 }],
    colliders: [{ type: 'plane', point: [0, -0.5, 0] }],
    children: [{ on: 'death', count: 2, effect: { life: 0.4, velocity: { type: 'sphere' } } }],
  },
};

/** Solids whose top is at y = 0 above the origin. The last two are thinner than one step. */
const SOLIDS = [
  { type: 'plane' },
  { type: 'box', min: [-1, -0.01, -1], max: [1, 0, 1] },
  { type: 'sphere', center: [0, -0.05, 0], radius: 0.05 },
];

const DROPS = {
  emit: once(100),
  life: 5,
  position: { type: 'line', from: [0, 5, 0], to: [0, 15, 0] },
  velocity: fixed(0, -100, 0),
};

export const REAL_CASES = {
  'speed 1 for 2 s goes 2.0 on every display'(make) {
    for (const hz of DISPLAYS) {
      const effect = make({ emit: once(), life: 3, velocity: fixed(1, 0, 0) });
      assertNear(xs(play(effect, 2, hz)), [2], 1e-4);
    }
  },

  'rates are not rounded to whole births a frame'(make) {
    const count = (rate, seconds, hz) =>
      play(make({ emit: { rate }, life: 30 }), seconds, hz).snapshot().count;
    for (const hz of [30, 144]) assertNear([count(10, 10, hz), count(0.5, 20, hz)], [100, 10], 1);
  },

  'a tab hidden for a minute, or a year, comes back in full flow'(make) {
    for (const dt of [60, 365 * DAY]) {
      const effect = play(make({ emit: { rate: 100 }, life: 2, velocity: fixed(1, 0, 0) }), 1);
      effect.update(dt);
      const ages = living(effect).map(({ age }) => age);
      assertNear(ages.length, 200, 1);
      assertEvenGaps(ages, -0.01, 1e-5);
      assertNear(xs(effect), ages, 1e-4);
    }
  },

  'on day 7 a frame still moves 1/60'(make) {
    const effect = make({ emit: { rate: 100 }, life: 2, velocity: fixed(1, 0, 0) });
    effect.seek(7 * DAY);
    const before = living(effect);
    assertNear([before.length, effect.age], [200, 7 * DAY], 1);
    const after = new Map(living(play(effect, 1 / 60)).map(({ id, position }) => [id, position]));
    for (const { id, position } of before.slice(3)) {
      assertNear(after.get(id)[0] - position[0], 1 / 60, 1e-4);
    }
  },

  'a moving emitter leaves no gaps'(make) {
    for (const hz of DISPLAYS) {
      const effect = make({ emit: { rate: 600 }, life: 2 });
      play(effect, 0.5, hz, (time) => effect.moveTo([60 * time, 0, 0]));
      assertNear(xs(effect).length, 300, 1);
      assertEvenGaps(xs(effect), 0.1, 1e-3);
    }
  },

  'births by distance depend on the distance alone'(make) {
    for (const frames of [1, 100]) {
      const effect = play(make({ emit: { perDistance: 2 }, life: 10 }), 0.5);
      assertNear(xs(effect).length, 0, 0);
      play(effect, frames / 60, 60, (time) => effect.moveTo([(600 * time) / frames, 0, 0]));
      const { length } = xs(effect);
      assertNear(length, 20, 1);
      assertEvenGaps(xs(effect), 0.5, 1e-3);
      assertNear(xs(play(effect, 1)).length, length, 0);
    }
  },

  'a teleport leaves no strays'(make) {
    const effect = play(make({ emit: { rate: 600, perDistance: 2 }, life: 5 }), 0.5);
    effect.teleport([100, 0, 0]);
    const places = xs(play(effect, 0.5));
    const countAt = (place) => places.filter((x) => x === place).length;
    assertNear([places.length, countAt(0), countAt(100)], [600, 300, 300], 0);
  },

  'a disc is even'(make) {
    const effect = make({ emit: once(100_000), life: 1, position: { type: 'disc', radius: 2 } });
    const all = living(play(effect, 1 / 60));
    assertNear(all.length, 100_000, 0);
    const inner = share(all, ({ position }) => Math.hypot(...position) < 1);
    assertNear(inner, 0.25, 0.005);
  },
};

for (const [name, description] of Object.entries(SCRUBBED)) {
  REAL_CASES[`playing, seeking and seeking back agree: ${name}`] = (make) => {
    const played = play(make(description), 2);
    const [sought, rewound] = [make(description), play(make(description), 5)];
    const other = make(description, { seed: 'another' });
    for (const effect of [sought, rewound, other]) effect.seek(2);
    assertSame(played, sought);
    assertSame(played, rewound);
    assertTrue(difference(played, other).position > 0.1, 'another seed to differ');
  };
}

for (const solid of SOLIDS) {
  REAL_CASES[`fast drops die and splash on a ${solid.type}, and none passes`] = (make) => {
    for (const hz of [30, 60, 144]) {
      const effect = make({
        ...DROPS,
        colliders: [{ ...solid, response: 'kill' }],
        children: [{ on: 'collision', count: 3, effect: { life: 5 } }],
      });
      const splashes = living(play(effect, 0.5, hz).children[0]);
      assertNear([living(effect).length, splashes.length], [0, 300], 0);
      for (const { position } of splashes) assertNear(position, [0, 0, 0], 1e-4);
    }
  };
  REAL_CASES[`fast drops bounce off a ${solid.type}, and none passes`] = (make) => {
    for (const hz of [30, 60, 144]) {
      const drops = living(play(make({ ...DROPS, colliders: [solid] }), 0.5, hz));
      assertNear(drops.length, 100, 0);
      for (const { velocity } of drops) assertNear(velocity, [0, 50, 0], 1e-2);
    }
  };
}
