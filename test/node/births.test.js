// When and where an effect's particles are born.
import assert from 'node:assert/strict';
import fc from 'fast-check';
import {
  assertNear,
  describeOnCpu,
  difference,
  fixed,
  GRAVITY,
  living,
  once,
  play,
  share,
} from '../support/effect-tools.js';

const birthTimes = (effect) => living(effect).map(({ age }) => effect.age - age);
const count = (effect) => effect.snapshot().count;

// An `emit`, and the moments of its births in the first 2 s.
const SCHEDULES = [
  [{ rate: 2.6 }, [1, 2, 3, 4, 5].map((n) => n / 2.6)],
  [{ rate: 4, duration: 1 }, [0.25, 0.5, 0.75, 1]],
  [{ bursts: [{ time: 0.71, count: 2 }, { count: 1 }, { time: 3, count: 9 }] }, [0, 0.71, 0.71]],
  [{ bursts: [{ time: 0.1, count: 1 }], duration: 0.6, loop: true }, [0.1, 0.7, 1.3, 1.9]],
  [
    { rate: 1.25, bursts: [{ time: 0.5, count: 1 }], duration: 1, loop: true },
    [0.5, 0.8, 1.5, 1.6],
  ],
];

describeOnCpu('Births', (make) => {
  for (const [emit, times] of SCHEDULES) {
    it(`${JSON.stringify(emit)} has each at its own moment`, () => {
      for (const hz of [0.5, 30, 144]) {
        assertNear(birthTimes(play(make({ emit, life: 5 }), 2, hz)), times, 1e-5);
      }
    });
  }

  it('do not depend on how time is cut into frames', () => {
    const emits = fc.record({
      rate: fc.integer({ min: 0, max: 300 }),
      bursts: fc.array(fc.record({ time: fc.nat(9).map((n) => n / 30), count: fc.nat(20) }), {
        maxLength: 3,
      }),
      duration: fc.constantFrom(0.3, 1.1),
      loop: fc.boolean(),
    });
    const frames = fc.array(fc.constantFrom(0, 1e-7, 1 / 144, 1 / 60, 0.04, 0.33, 2.7), {
      maxLength: 40,
      minLength: 1,
    });
    const holds = (emit, capacity, dts) => {
      const description = {
        ...{
          emit,
          capacity,
          life: { min: 0.2, max: 0.9 },
          velocity: { type: 'sphere' },
          forces: [GRAVITY],
        },
        children: [{ on: 'trail', count: 3, effect: { life: 0.4 } }],
      };
      const [played, sought] = [make(description), make(description)];
      for (const dt of dts) played.update(dt);
      sought.seek(played.age);
      const error = difference(played, sought);
      assert.ok(error.sameIds && error.position < 1e-4 && error.age < 1e-5, JSON.stringify(error));
    };
    const capacities = fc.constantFrom(undefined, 1, 13);
    fc.assert(fc.property(emits, capacities, frames, holds), { seed: 1, numRuns: 60 });
  });

  it('have lives that are even between min and max', () => {
    const effect = make({ emit: once(20_000), life: { min: 1, max: 3 } });
    const shares = Array.from({ length: 6 }, () => count(play(effect, 0.5)) / 20_000);
    assertNear(shares, [1, 1, 0.75, 0.5, 0.25, 0], 0.015);
  });

  it('push the oldest out at capacity', () => {
    const effect = play(make({ emit: { rate: 10 }, life: 9, capacity: 3 }), 1);
    assert.deepEqual([...effect.snapshot().id], [7, 8, 9]);
  });

  it('follow a change of rate, and a raised one loses or moves no particle', () => {
    const effect = play(make({ emit: { rate: 10 }, life: 2, velocity: fixed(1, 0, 0) }), 1);
    effect.rate = 1000;
    const all = living(play(effect, 0.5));
    assert.equal(all.length, 510);
    assertNear(
      all.map(({ position }) => position[0]),
      all.map(({ age }) => age),
      1e-5,
    );
    effect.rate = 0;
    assert.deepEqual([effect.isDead(), play(effect, 2.1).isDead()], [false, true]);
  });

  it('leave an effect empty, but not dead, while more are to come', () => {
    const effect = make({ emit: { bursts: [{ time: 1, count: 1 }] }, life: 0.5 });
    const states = [0.5, 0.7, 0.5].map((s) => [play(effect, s).isEmpty(), effect.isDead()]);
    assert.deepEqual(states, [[true, false], [false, false], [true, true]]); // prettier-ignore
  });

  it('repeat after reset', () => {
    const effect = make({ emit: { rate: 50 }, life: 1, velocity: { type: 'sphere' } });
    const first = living(play(effect, 1.5));
    effect.reset();
    assert.deepEqual([effect.age, count(effect)], [0, 0]);
    assert.deepEqual(living(play(effect, 1.5)), first);
  });

  it('are still even after 2³² of them', () => {
    const position = { type: 'line', from: [0, 0, 0], to: [1, 0, 0] };
    const effect = make({ emit: { rate: 10_000 }, life: 1, position });
    effect.seek(2 ** 32 / 10_000 + 0.5);
    const all = living(effect);
    assert.ok(all[0].id < 2 ** 32 && all.at(-1).id > 2 ** 32);
    assertNear([all.length / 10_000, share(all, (p) => p.position[0] < 0.3)], [1, 0.3], 0.02);
  });

  it("of a burst are where the moving emitter is at the burst's moment", () => {
    const effect = make({ emit: { bursts: [{ time: 0.25, count: 1 }] }, life: 5 });
    effect.moveTo([8, 0, 0]);
    assertNear(living(play(effect, 1, 1))[0].position, [2, 0, 0], 1e-5);
  });
});

describeOnCpu('The emitter', (make) => {
  const JET = {
    emit: once(),
    life: 5,
    position: fixed(0, 1, 0),
    velocity: { type: 'cone', speed: 2 },
  };
  const state = (effect) =>
    living(effect).flatMap(({ position, velocity }) => [...position, ...velocity]);

  it('turns shape and velocity where it is aimed, even right round, but not the forces', () => {
    for (const [
      x,
      y,
      z,
    ] of [[1, 0, 0], [0, 0.6, -0.8], [0, 1, 0], [0, -1, 0], [0.002, -1, 0], [0.001, -1, 0]] /* prettier-ignore */) {
      const effect = make({ ...JET, forces: [GRAVITY] });
      effect.aim([7 * x, 7 * y, 7 * z]);
      assertNear(
        state(play(effect, 1)),
        [3 * x, 3 * y - 4.9, 3 * z, 2 * x, 2 * y - 9.8, 2 * z],
        2e-4,
      );
    }
  });

  it("aims the velocity's own direction", () => {
    const effect = make({
      emit: once(),
      life: 5,
      velocity: { type: 'cone', direction: [1, 1, 0] },
    });
    effect.aim([0, 0, 1]);
    assertNear(state(play(effect, 1)), [0, 0, 1, 0, 0, 1], 1e-5);
  });

  it("aims the velocity's direction as its transform has turned it", () => {
    const effect = make({
      emit: once(),
      life: 5,
      velocity: { type: 'cone', direction: [0, 0, 1] },
      transform: { rotation: [-Math.SQRT1_2, 0, 0, Math.SQRT1_2] },
    });
    effect.aim([1, 0, 0]);
    assertNear(state(play(effect, 1)), [1, 0, 0, 1, 0, 0], 1e-5);
  });

  for (const [space, expected] of [
    ['world', [0, 5, 3, 0, 2, 0]],
    ['local', [15, 0, 0, 2, 0, 0]],
  ]) {
    it(`${space === 'world' ? 'leaves' : 'carries and turns'} particles in ${space} space`, () => {
      const children = [
        { on: 'trail', count: 5, inherit: { velocity: true }, effect: { life: 9 } },
      ];
      const effect = play(make({ ...JET, space, children }, { position: [0, 0, 3] }), 1);
      effect.moveTo([10, 0, 0]);
      effect.aim([1, 0, 0]);
      assertNear(state(play(effect, 1)), expected, 1e-4);
      assertNear(state(effect.children[0]), [...expected, ...expected], 1e-4);
    });
  }
});
