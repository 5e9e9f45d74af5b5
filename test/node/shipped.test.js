// The books' effects have the books' counts and motion, and those for games suit `play`.
import assert from 'node:assert/strict';
import { vec3 } from 'gl-matrix';
import { effects } from '../../lib/index.js';
import { assertNear, describeOnCpu, familyOf, living, play } from '../support/effect-tools.js';

const UP = [0, 1, 0];

/** Works each particle's start out from the closed form: v₀ = v - a t, p₀ = p - v t + a t² / 2. */
function starts(effect, a) {
  return living(effect).map(({ position, velocity, age: t }) => ({
    from: position.map((p, i) => p - velocity[i] * t + (a[i] * t * t) / 2),
    launch: velocity.map((v, i) => v - a[i] * t),
  }));
}

/** All values are from `min` to `max`, and some are near each end. */
function assertFills(values, min, max) {
  const [least, most] = [Math.min(...values), Math.max(...values)];
  assert.ok(least > min - 2e-3 && most < max + 2e-3, `${least}..${most} is in ${min}..${max}`);
  assertNear([least, most], [min, max], 0.15 * (max - min) + 2e-3);
}

describeOnCpu('The shipped effects', (make) => {
  for (const hz of [30, 60, 144]) {
    it(`fire holds 200 flames at ${hz} Hz, on the closed form`, () => {
      const fire = play(make(effects.fire, { position: [1, 2, 3] }), 1.5, hz);
      play(fire, 1, hz, () => assert.equal(fire.snapshot().count, 200));
      for (const { from, launch } of starts(fire, [0, 7.8, 0])) {
        assertNear(from, [1, 2, 3], 1e-3);
        assertNear(Math.hypot(2 * launch[0], launch[1], 2 * launch[2]), 4, 1e-3);
      }
    });

    it(`rain holds 7,500 drops at ${hz} Hz, on the closed form`, () => {
      const drops = starts(play(make(effects.rain), 4, hz), [-1, -9.8, 0]);
      assert.equal(drops.length, 7500);
      for (const { from, launch } of drops) assertNear([from[1], ...launch], [20, 0, 0, 0], 2e-3);
      for (const axis of [0, 2])
        assertFills(
          drops.map(({ from }) => from[axis]),
          -35,
          35,
        );
    });
  }

  // prettier-ignore
  for (const [name, count, life, xs, axis, halfAngle, speeds, gravity] of [
    ['spray',    4000, 6,    [1, 1],  [-1, 2, 0], Math.PI / 8,       [1.25, 1.5], -0.5],
    ['tori',     500,  10.5, [0, 0],  UP,         Math.PI / 6,       [1.25, 1.5], -0.4],
    ['fireWall', 2000, 3,    [-2, 2], UP,         0,                 [0.1, 0.5],  0.1],
    ['smoke',    1000, 10,   [0, 0],  UP,         (2 * Math.PI) / 3, [0.1, 0.2],  0.1],
  ]) {
    it(`${name} holds ${count} for ${life} s each, launched as in the book`, () => {
      const effect = play(make(effects[name]), life + 1);
      const all = starts(effect, [0, gravity, 0]);
      assertNear(all.length, count, 1);
      assertNear(effect.snapshot().age[0], life, (2 * life) / count);
      assertFills(all.map(({ from }) => from[0]), ...xs);
      assertFills(all.map(({ from }) => Math.hypot(from[1], from[2])), 0, 0);
      assertFills(all.map(({ launch }) => vec3.length(launch)), ...speeds);
      assertFills(all.map(({ launch }) => vec3.angle(launch, axis)), 0, halfAngle);
    });
  }

  it('the fountain shoots up at 6 in a 30° cone, and bounces on the ground', () => {
    const fountain = play(make(effects.fountain), 0.5);
    const launches = starts(fountain, [0, -9.8, 0]).map(({ launch }) => launch);
    assertFills(
      launches.map((launch) => vec3.length(launch)),
      6,
      6,
    );
    assertFills(
      launches.map((launch) => vec3.angle(launch, UP)),
      0,
      Math.PI / 12,
    );
    const drops = living(play(fountain, 3));
    assert.ok(drops.every(({ position }) => position[1] >= 0));
    // No flight lasts longer than 2 v / g, so an older drop that rises has bounced.
    assert.ok(drops.some(({ age, velocity }) => age > 12 / 9.8 && velocity[1] > 0.5));
  });

  it('the explosion has 32 shells, which burst into 144 sparks each after 0.6 to 1.2 s', () => {
    const explosion = make(effects.explosion);
    const counts = () => [explosion, ...explosion.children].map((e) => e.snapshot().count);
    play(explosion, 0.55);
    assert.deepEqual(counts(), [32, 0]);
    play(explosion, 0.7, 60, () => assert.equal(counts()[1], 144 * (32 - counts()[0])));
    assert.deepEqual(counts(), [0, 32 * 144]);
    assert.ok(play(explosion, 6).isDead());
  });

  for (const [name, isOneShot] of Object.entries({
    ...{ muzzleFlash: true, impact: true, confetti: true },
    ...{ swordTrail: false, portal: false, healingAura: false },
  })) {
    it(`${name} shows every layer where it is played, and ${isOneShot ? 'ends' : 'goes on'}`, () => {
      const effect = make(effects[name], { autoplay: false });
      effect.play({ position: [100, 0, 0], direction: [0, 0, 1] });
      const seen = new Set();
      play(effect, 5, 30, () =>
        familyOf(effect).forEach((kind, i) => {
          const { count, position } = kind.snapshot();
          if (count === 0) return;
          seen.add(i);
          assertNear([...position.subarray(0, 3)], [100, 0, 0], 6);
        }),
      );
      assert.deepEqual([seen.size, effect.isDead()], [familyOf(effect).length, isOneShot]);
    });
  }

  it('the rocket climbs for about 1.5 s with two trails, and bursts', () => {
    const rocket = play(make(effects.rocket), 1.2);
    const [smoke, sparks, burst] = rocket.children;
    const [{ position, velocity }, ...others] = living(rocket);
    assert.ok(others.length === 0 && position[1] > 0 && velocity[1] > 0);
    assert.deepEqual(
      [smoke, sparks, burst].map((e) => e.snapshot().count > 0),
      [true, true, false],
    );
    assert.equal(living(play(rocket, 0.6)).length, 0);
    assert.ok(burst.snapshot().count > 50 && !rocket.isDead());
    assert.ok(play(rocket, 8).isDead());
  });
});
