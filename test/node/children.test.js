import assert from 'node:assert/strict';
import {
  assertNear,
  describeOnCpu,
  familyOf,
  fixed,
  GRAVITY,
  living,
  once,
  play,
} from '../support/effect-tools.js';

const STILL = { life: 10 };
/** A shell on p = (2t, 10t - 4.9t², 0). */
const SHELL = { emit: once(), life: 0.71, velocity: fixed(2, 10, 0), forces: [GRAVITY] };
const shellAt = (t) => ({
  position: [2 * t, 10 * t - 4.9 * t * t, 0],
  velocity: [2, 10 - 9.8 * t, 0],
});

describeOnCpu('Children', (make) => {
  // At 0.5 Hz all happens in one update.
  for (const hz of [0.5, 30, 144]) {
    const childrenAt2s = (description) => living(play(make(description), 2, hz).children[0]);

    for (const inherited of [false, 0.25, true]) {
      it(`start at the place and moment of a death, inheriting ${inherited}, at ${hz} Hz`, () => {
        const effect = { ...STILL, position: fixed(0, 0, 1), velocity: fixed(0, 0, 3) };
        const child = { on: 'death', count: 3, inherit: { velocity: inherited }, effect };
        const all = childrenAt2s({ ...SHELL, children: [child] });
        const parent = shellAt(0.71);
        const v = parent.velocity.map((part) => part * inherited).with(2, 3);
        const p = parent.position.with(2, 1).map((part, i) => part + 1.29 * v[i]);
        assert.deepEqual(
          all.map(({ id }) => id),
          [0, 1, 2],
        );
        for (const { position, velocity, age } of all) {
          assertNear([...position, ...velocity, age], [...p, ...v, 1.29], 2e-4);
        }
      });
    }

    it(`lie evenly along a trail at ${hz} Hz`, () => {
      const child = { on: 'trail', count: 50, inherit: { velocity: true }, effect: STILL };
      const all = childrenAt2s({ ...SHELL, children: [child] });
      assert.equal(all.length, 50);
      all.forEach(({ position, velocity, age }, i) => {
        const t = ((i + 0.5) * 0.71) / 50;
        const from = position.map((part, axis) => part - velocity[axis] * age);
        assertNear(
          [...from, ...velocity, age],
          [...shellAt(t).position, ...shellAt(t).velocity, 2 - t],
          1e-3,
        );
      });
    });

    it(`start at each bounce, as often as asked, at ${hz} Hz`, () => {
      const all = childrenAt2s({
        ...{ emit: once(), life: 5, velocity: fixed(7, 0, 0) },
        colliders: [{ type: 'sphere', bounds: true, restitution: 1 }],
        children: [{ on: 'collision', count: 2, times: 3, effect: STILL }],
      });
      const expected = [0, 0, 1, 1, 2, 2].flatMap((n) => [(-1) ** n, 2 - (2 * n + 1) / 7]);
      assertNear(
        all.flatMap(({ position, age }) => [position[0], age]),
        expected,
        1e-3,
      );
    });

    it(`start where a falling drop lands, at ${hz} Hz`, () => {
      const [splash] = childrenAt2s({
        ...{ ...SHELL, life: 5, velocity: fixed(2, 4, 0) },
        colliders: [{ type: 'plane', point: [0, -0.9, 0], response: 'kill' }],
        children: [{ on: 'collision', count: 1, effect: STILL }],
      });
      // 4 t - 4.9 t² = -0.9 at t = 1
      assertNear([...splash.position, splash.age], [2, -0.9, 0, 1], 1e-3);
    });

    it(`have children of their own at ${hz} Hz`, () => {
      const grandchild = { on: 'death', count: 4, effect: STILL };
      const effect = { life: 0.5, velocity: fixed(0, 0, 2), children: [grandchild] };
      const root = make({ ...SHELL, emit: once(2), children: [{ on: 'death', count: 3, effect }] });
      const [shells, children, grandchildren] = familyOf(play(root, 2, hz)).map(living);
      assert.deepEqual([shells.length, children.length, grandchildren.length], [0, 0, 24]);
      for (const { position, age } of grandchildren) {
        assertNear([...position, age], [...shellAt(0.71).position.with(2, 1), 0.79], 2e-4);
      }
      assert.deepEqual([root.isEmpty(), play(root, 10, hz).isDead()], [false, true]);
    });
  }

  it('number rate × count × life in a steady flow, each at its own parent', () => {
    const children = [{ on: 'death', count: 5, effect: { life: 0.5 } }];
    const effect = make({ emit: { rate: 100 }, life: 1, children });
    const all = living(play(effect, 7, 60, (t) => effect.moveTo([t, 0, 0])).children[0]);
    assert.equal(all.length, 250);
    for (const { id, position, age } of all) {
      const born = (Math.floor(id / 5) + 1) / 100;
      assertNear([position[0], age], [born, 7 - born - 1], 1e-4);
    }
  });

  it('end their trail where a collider kills the parent', () => {
    const effect = make({
      ...{ emit: once(), life: 1, velocity: fixed(0, -10, 0) },
      colliders: [{ type: 'plane', point: [0, -3, 0], response: 'kill' }],
      children: [{ on: 'trail', count: 10, effect: STILL }],
    });
    const ys = living(play(effect, 2).children[0]).map(({ position }) => position[1]);
    assertNear(ys, [-0.5, -1.5, -2.5], 1e-3);
  });

  it("take the parent's colour of that moment, if asked", () => {
    const color = {
      min: [1, 0.8, 0.4, 1],
      max: [1, 0.8, 0.4, 1],
      overLife: [
        [0, [1, 1, 1, 1]],
        [1, [0, 1, 1, 1]],
      ],
    };
    const effect = { ...STILL, draw: { type: 'point', color: [1, 0.5, 1, 1] } };
    const children = [{ on: 'trail', count: 2, inherit: { color: true }, effect }];
    const root = play(make({ ...SHELL, draw: { type: 'point', color }, children }), 1);
    // A snapshot has no colours, so this reads the plane that the draw shader multiplies by.
    const looks = root.backends.current()[0].stores[1].read().planes.look;
    const rgb = [looks[0], looks[4]].flatMap((packed) => [
      packed >> 16,
      (packed >> 8) & 255,
      packed & 255,
    ]);
    assertNear(
      rgb,
      [0.75, 0.8, 0.4, 0.25, 0.8, 0.4].map((c) => 255 * c),
      1,
    );
  });
});
