// Delays, rate curves, children's timetables, and the forces that steer rather than push.
import {
  assertNear,
  assertTrue,
  difference,
  fixed,
  GRAVITY,
  living,
  once,
  play,
} from './effect-tools.js';

const RATES = [0.5, 30, 144];
const ONE = { emit: once(), life: 4 };
const RAMP = [[0, 0], [1, 1]]; // prettier-ignore
const birthTimes = (effect, kind = effect) => living(kind).map(({ age }) => effect.age - age);

/** Checks the one particle after 2 s, at each frame rate. */
function after2s(make, description, position, velocity, tolerance = 2e-3) {
  for (const hz of RATES) {
    const [end] = living(play(make({ ...ONE, ...description }), 2, hz));
    assertNear([...end.position, ...end.velocity], [...position, ...velocity], tolerance);
  }
}

export const MOTION_CASES = {
  'a delay shifts the whole timetable, and one below 0 starts it in full flow'(make) {
    for (const hz of RATES) {
      const emit = { rate: 4, bursts: [{ time: 0.1, count: 1 }], duration: 1 };
      for (const delay of [0.7, -0.6]) {
        const effect = make({ emit: { ...emit, delay }, life: 9, forces: [GRAVITY] });
        assertTrue(!effect.isDead(), 'it to be waiting');
        const times = [0.1, 0.25, 0.5, 0.75, 1].map((time) => time + delay);
        assertNear(birthTimes(play(effect, 2, hz)), times, 1e-5);
        assertNear(
          living(effect).map(({ position }) => position[1]),
          times.map((t) => -4.9 * (2 - t) ** 2),
          1e-3,
        );
      }
    }
  },

  'an emitter with a delay below 0 joins others without harming them'(make) {
    const effect = play(
      make({ emit: { rate: 10, delay: -5 }, life: 1, velocity: fixed(0, 1, 0) }),
      0.5,
    );
    effect.play({ position: [1, 0, 0] });
    const all = living(play(effect, 1 / 60));
    assertNear(
      [0, 1].map((x) => all.filter(({ position }) => position[0] === x).length),
      [10, 10],
      0,
    );
    assertNear(
      all.map(({ position }) => position[1]),
      all.map(({ age }) => age),
      1e-5,
    );
  },

  'a rate that follows a curve bears its integral, at every frame rate and after a year'(make) {
    const description = {
      emit: { rate: 100, rateOverTime: RAMP, duration: 2, loop: true },
      life: 2,
    };
    // n = rate t² / (2 duration), so birth n is at √n / 5
    const expected = Array.from({ length: 99 }, (_, n) => Math.sqrt(n + 1) / 5);
    for (const hz of RATES)
      assertNear(birthTimes(play(make(description), 2, hz)).slice(0, 99), expected, 1e-3);
    const effect = make(description);
    effect.seek(3e7 + 1);
    assertNear([effect.snapshot().count, effect.snapshot().id.at(-1)], [100, 1.5e9 + 24], 1.5);
  },

  'a burst has any count from count to upTo alike, as often as its chance says'(make) {
    const bursts = [{ count: 2, upTo: 5, chance: 0.8 }];
    const description = { emit: { bursts, duration: 0.01, loop: true }, life: 20 };
    const effect = make(description);
    effect.update(19.995);
    const sizes = Array(2000).fill(0);
    for (const time of birthTimes(effect)) sizes[Math.round(100 * time)]++;
    const shares = [0, 1, 2, 3, 4, 5].map((n) => sizes.filter((size) => size === n).length / 2000);
    assertNear(shares, [0.2, 0, 0.2, 0.2, 0.2, 0.2], 0.035);
    const [played, sought] = [
      play(make({ ...description, life: 0.2 }), 3, 30),
      make({ ...description, life: 0.2 }),
    ];
    sought.seek(played.age);
    assertTrue(difference(played, sought).sameIds, 'a seek to agree');
  },

  'children come by a timetable from the moving parent, until it dies'(make) {
    const timetable = { delay: 0.1, rate: 4, bursts: [{ time: 0.3, count: 2 }, { time: 1.2, count: 1 }] }; // prettier-ignore
    const children = [{ on: 'birth', count: 20, ...timetable, effect: { life: 9 } }];
    for (const hz of RATES) {
      const effect = play(make({ ...ONE, life: 1, velocity: fixed(2, 0, 0), children }), 2, hz);
      const times = [0.4, 0.4, 0.35, 0.6, 0.85];
      assertNear(birthTimes(effect, effect.children[0]), times, 1e-5);
      assertNear(
        living(effect.children[0]).map(({ position }) => position[0]),
        times.map((t) => 2 * t),
        1e-4,
      );
    }
  },

  'children come by a timetable from where the parent died, and it is not dead while they wait'(
    make,
  ) {
    const children = [{ on: 'death', count: 3, delay: 0.5, rate: 10, effect: { life: 1 } }];
    const effect = play(make({ ...ONE, life: 1, velocity: fixed(2, 0, 0), children }), 1.2);
    assertTrue(!effect.isDead(), 'it to be waiting');
    play(effect, 0.8);
    assertNear(birthTimes(effect, effect.children[0]), [1.6, 1.7, 1.8], 1e-5);
    assertNear(
      living(effect.children[0]).map(({ position }) => position[0]),
      [2, 2, 2],
      1e-4,
    );
    assertTrue(play(effect, 0.9).isDead(), 'it to end');
  },

  'children by distance lie evenly along the way of a parent that speeds up'(make) {
    const children = [{ on: 'birth', count: 99, perDistance: 2, effect: { life: 9 } }];
    for (const hz of [30, 144]) {
      const effect = play(make({ ...ONE, life: 1, forces: [GRAVITY], children }), 2, hz);
      const ys = living(effect.children[0]).map(({ position }) => position[1]);
      assertNear(
        ys,
        Array.from({ length: 9 }, (_, n) => -(n + 1) / 2),
        0.01,
      );
    }
  },

  "a child's burst has a random count for each parent, and can point along its heading"(make) {
    const child = {
      on: 'death',
      count: 9,
      bursts: [{ count: 1, upTo: 3 }],
      inherit: { direction: true },
    };
    const effect = { life: 9, velocity: { type: 'cone' } };
    const description = { emit: once(600), life: 1, velocity: { type: 'sphere' } };
    const all = living(
      play(make({ ...description, children: [{ ...child, effect }] }), 1.5, 2).children[0],
    );
    assertNear(
      [0, 1, 2].map((n) => all.filter(({ id }) => id % 3 === n).length / 600),
      [1, 2 / 3, 1 / 3],
      0.07,
    );
    for (const { position, velocity } of all)
      assertNear(
        position,
        velocity.map((v) => 1.5 * v),
        1e-3,
      );
  },

  'a force can follow a curve over life'(make) {
    // a = 3 t / 4, so v = 3 t² / 8 and x = t³ / 8
    const forces = [{ type: 'acceleration', value: [3, 0, 0], strength: { overLife: RAMP } }];
    after2s(make, { forces }, [1, 0, 0], [1.5, 0, 0]);
  },

  'a key that is a range is drawn for each particle and key, or once for all keys'(make) {
    const overLife = [0, 1].map((time) => [time, { min: 0, max: 1 }]);
    for (const together of [false, true]) {
      const forces = [{ type: 'acceleration', value: [1, 0, 0], strength: { overLife, together } }];
      // By its death v is the mean of the two keys, which is below 1/4 for 1/8 of the pairs.
      const all = living(play(make({ emit: once(4000), life: 1.001, forces }), 1, 30));
      assertNear(
        all.filter(({ velocity }) => velocity[0] < 0.25).length / 4000,
        together ? 0.25 : 0.125,
        0.025,
      );
    }
  },

  'speed over life scales the way, and leaves the velocity'(make) {
    // x = ∫ 2 (t / 4) dt and y = ∫ -9.8 t (t / 4) dt
    const forces = [{ type: 'speedScale', factor: { overLife: RAMP } }, GRAVITY];
    after2s(make, { velocity: fixed(2, 0, 0), forces }, [1, (-9.8 * 8) / 12, 0], [2, -19.6, 0]);
  },

  'a speed limit cuts at once, or lets the excess die away'(make) {
    const velocity = fixed(6, 0, 8);
    after2s(make, { velocity, forces: [{ type: 'speedLimit', speed: 5 }] }, [6, 0, 8], [3, 0, 4]);
    after2s(
      make,
      { velocity, forces: [{ type: 'speedLimit', speed: 11 }] },
      [12, 0, 16],
      [6, 0, 8],
    );
    // |v| = 5 + 5 e^-t, and the way is 5 t + 5 (1 - e^-t)
    const [speed, way] = [5 + 5 * Math.exp(-2), 15 - 5 * Math.exp(-2)];
    const forces = [{ type: 'speedLimit', speed: 5, damping: 1 }];
    after2s(make, { velocity, forces }, [0.6 * way, 0, 0.8 * way], [0.6 * speed, 0, 0.8 * speed]);
  },

  'an orbit goes round, and in to its last radius'(make) {
    const orbit = { type: 'orbit', axis: [0, 0, 1], center: [1, 0, 0], speed: Math.PI / 4 };
    const start = { position: fixed(5, 0, 0), velocity: fixed(0, 0, 1) };
    after2s(make, { ...start, forces: [orbit] }, [1, 4, 2], [-Math.PI, 0, 1]);
    after2s(
      make,
      { ...start, forces: [{ ...orbit, toRadius: 0 }] },
      [1, 2, 2],
      [-Math.PI / 2, -1, 1],
    );
  },

  'a wander stays within its amount, differs for each, and is the same at every frame rate'(make) {
    const forces = [{ type: 'wander', amount: 0.5, scale: [1, 0, 1] }];
    const [slow, fast] = [30, 144].map((hz) =>
      living(play(make({ ...ONE, emit: once(200), forces }), 2, hz)),
    );
    assertNear(
      slow.flatMap(({ position }) => position),
      fast.flatMap(({ position }) => position),
      1e-4,
    );
    const xs = slow.map(({ position }) => position[0]);
    assertTrue(Math.max(...xs) > 0.4 && Math.min(...xs) < -0.4, 'a spread');
    for (const { position } of slow) assertNear(position, [0, 0, 0], 1);
    assertTrue(
      slow.every(({ position }) => position[1] === 0),
      'no sway on y',
    );
  },

  'a head start keeps an orbit round, also while other particles are alive'(make) {
    // v² / r = strength / r², so it stays at r = 1.
    const effect = make({
      ...{ emit: { rate: 2, delay: -2 }, life: 3 },
      ...{ position: fixed(1, 0, 0), velocity: fixed(0, 0, 1) },
      forces: [{ type: 'attractor', radius: 0.001 }],
    });
    play(effect, 0.1).play();
    const all = living(play(effect, 0.1));
    assertNear(all.length, 8, 0);
    for (const { position, age } of all)
      assertNear(position, [Math.cos(age), 0, Math.sin(age)], 0.01);
  },

  'a rate that is held at 0 has ended'(make) {
    const rateOverTime = [
      [0, 1],
      [1, 0],
    ];
    const effect = make({ emit: { rate: 10, duration: 1, hold: true, rateOverTime }, life: 1 });
    assertTrue(play(effect, 2.5, 10).isDead(), 'it to be dead');
  },

  "children by distance are evenly apart after a seek, and grow with the emitter's scale"(make) {
    const children = [{ on: 'birth', perDistance: 2, count: 9, effect: { life: 5 } }];
    const effect = make({ ...ONE, velocity: fixed(10, 0, 0), children }, { autoplay: false });
    effect.play({ scale: 2 });
    effect.seek(0.27);
    assertNear(
      living(effect.children[0]).map(({ position }) => position[0]),
      [1, 2, 3, 4, 5],
      1e-3,
    );
  },

  'children are born where a parent was that speedScale slows'(make) {
    const effect = make({
      ...{ ...ONE, velocity: fixed(10, 0, 0), forces: [{ type: 'speedScale', factor: 0.1 }] },
      children: [
        { on: 'trail', count: 4, effect: { life: 5 } },
        { on: 'birth', perDistance: 1.25, count: 2, effect: { life: 5 } },
      ],
    });
    play(effect, 2, 21);
    assertNear(
      effect.children.flatMap((child) => living(child).map(({ position }) => position[0])),
      [0.5, 1.5, 0.8, 1.6],
      1e-3,
    );
  },

  'a wanderer keeps its velocity in slow motion'(make) {
    const effect = play(make({ ...ONE, forces: [{ type: 'wander', amount: 1 }] }), 1);
    const [before, after] = [1e-3, 1e-5].map((dt) => (effect.update(dt), living(effect)[0]));
    assertTrue(Math.hypot(...before.velocity) > 0.2, 'it to move');
    assertNear(after.velocity, before.velocity, 0.05);
  },

  'a transform stretches, turns and moves shape and velocity, and speed multiplies'(make) {
    const transform = { position: [0, 0, 5], rotation: [0, 0, 1, 1], scale: [2, 3, 1] };
    after2s(
      make,
      { position: fixed(1, 0, 0), velocity: fixed(0, 1, 0), speed: 2, transform },
      [-12, 2, 5],
      [-6, 0, 0],
    );
  },
};
