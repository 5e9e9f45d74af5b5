import assert from 'node:assert/strict';
import {
  assertNear,
  describeOnCpu,
  fixed,
  GRAVITY,
  living,
  once,
  play,
} from '../support/effect-tools.js';

const ROOM = { type: 'box', min: [-1, -1, -1], max: [1, 1, 1] };
const BALL = { type: 'sphere', radius: 5 };

// A collider, a start and a velocity, and after 1 s of elastic bounces the place and velocity.
// prettier-ignore
const BOUNCES = [
  [{ type: 'plane', point: [0, -1, 0] },  [0, 0, 0],   [1, -4, 0],  [1, 2, 0],       [1, 4, 0]],
  [{ type: 'plane', normal: [1, 1, 0] },  [0, 1, 0],   [0, -3, 0],  [2, 0, 0],       [3, 0, 0]],
  // It meets the ball at (3, 4, 0) after 0.2 s, where the normal is (0.6, 0.8, 0).
  [BALL,                                  [3, 9, 0],   [0, -25, 0], [22.2, 9.6, 0],  [24, 7, 0]],
  [BALL,                                  [5.1, 9, 0], [0, -25, 0], [5.1, -16, 0],   [0, -25, 0]],
  [{ ...BALL, bounds: true },             [0, 0, 0],   [0, 0, 18],  [0, 0, -2],      [0, 0, 18]],
  [ROOM,                                  [-3, 0, 0],  [5, 1, 0],   [-4, 1, 0],      [-5, 1, 0]],
  [ROOM,                                  [0, 0, 3],   [0, 0, -5],  [0, 0, 4],       [0, 0, 5]],
  [ROOM,                                  [-3, 0, 0],  [5, 3, 0],   [2, 3, 0],       [5, 3, 0]],
  [{ ...ROOM, bounds: true },             [0, 0, 0],   [1.5, 3.5, -2], [0.5, -0.5, 0], [-1.5, 3.5, 2]],
  // Straight into a corner.
  [{ ...ROOM, bounds: true },             [0, 0, 0],   [1.7, 1.7, 1.7], [0.3, 0.3, 0.3], [-1.7, -1.7, -1.7]],
];

describeOnCpu('Colliders', (make) => {
  const launch = (collider, from, velocity, forces = []) =>
    make({
      emit: once(),
      life: 100,
      position: fixed(...from),
      velocity: fixed(...velocity),
      forces,
      colliders: [collider],
    });
  const after = (effect, seconds, hz) => living(play(effect, seconds, hz))[0];

  for (const [collider, from, velocity, ...expected] of BOUNCES) {
    it(`${JSON.stringify(collider)} mirrors ${velocity} from ${from}, or kills`, () => {
      const isMiss = expected[0].every((x, i) => x === from[i] + velocity[i]);
      for (const hz of [30, 144]) {
        const end = after(launch({ ...collider, restitution: 1 }, from, velocity), 1, hz);
        assertNear([...end.position, ...end.velocity], expected.flat(), 2e-3);
        const killed = play(launch({ ...collider, response: 'kill' }, from, velocity), 1, hz);
        assert.equal(killed.isDead(), !isMiss);
      }
    });
  }

  for (const hz of [30, 60, 144]) {
    it(`a dropped ball comes back to restitution² of its height at ${hz} Hz, and then rests`, () => {
      const ball = launch({ type: 'plane', restitution: 0.5 }, [0, 4, 0], [0, 0, 0], [GRAVITY]);
      play(ball, 1, hz);
      const heights = [];
      play(ball, 0.8, hz, () => heights.push(living(ball)[0].position[1]));
      assertNear(Math.max(...heights), 1, 0.01);
      const { position, velocity } = after(ball, 4, hz);
      assertNear([position[1], velocity[1]], [0, 0], 1e-3);
    });

    it(`friction stops a slide after v² / 2μg at ${hz} Hz`, () => {
      const puck = launch({ type: 'plane', friction: 0.5 }, [0, 0, 0], [7, 0, 0], [GRAVITY]);
      const { position, velocity } = after(puck, 3, hz);
      assertNear(position, [5, 0, 0], 1e-3);
      assertNear(velocity, [0, 0, 0], 1e-3);
    });
  }

  it('friction takes μ × the change of normal speed from a bounce', () => {
    const floor = { type: 'plane', restitution: 0.5, friction: 0.25 };
    assertNear(after(launch(floor, [0, 1, 0], [5, -8, 0]), 1).velocity, [2, 4, 0], 1e-4);
  });

  it('the nearer of two colliders acts, whichever is listed first', () => {
    const colliders = [{ type: 'plane', point: [0, -0.1, 0], response: 'kill' }, { type: 'plane' }];
    const drop = { emit: once(), life: 9, position: fixed(0, 1, 0), velocity: fixed(0, -100, 0) };
    for (const order of [colliders, colliders.toReversed()]) {
      assertNear(after(make({ ...drop, colliders: order }), 1).velocity, [0, 50, 0], 1e-3);
    }
  });

  for (const [collider, distance] of [
    [{ ...ROOM, bounds: true }, (p) => 1 - Math.max(...p.map(Math.abs))],
    [{ type: 'sphere', bounds: true }, (p) => 1 - Math.hypot(...p)],
    [ROOM, (p) => Math.max(...p.map(Math.abs)) - 1],
    [{ type: 'sphere' }, (p) => Math.hypot(...p) - 1],
  ]) {
    it(`${JSON.stringify(collider)} lets none through, fast or slow, wherever it is born`, () => {
      const effect = make({
        emit: once(500),
        life: 9,
        position: { type: 'sphere', radius: 2 },
        velocity: { type: 'sphere', speed: { min: 0, max: 300 } },
        forces: [{ type: 'attractor', strength: 50 }, GRAVITY],
        colliders: [{ ...collider, restitution: 0.8 }],
      });
      for (let frame = 0; frame < 60; frame++) {
        const all = living(play(effect, 1 / 30, 30));
        assert.equal(all.length, 500);
        assert.deepEqual(
          all.filter(({ position }) => !(distance(position) > -1e-4)),
          [],
        );
      }
    });
  }

  it('a particle that dies of age short of a surface has no collision', () => {
    const effect = make({
      ...{ emit: once(), life: 0.99, position: fixed(0, 1, 0), velocity: fixed(0, -1, 0) },
      colliders: [{ type: 'plane', response: 'kill' }],
      children: [{ on: 'collision', count: 1, effect: { life: 5 } }],
    });
    assert.ok(play(effect, 2, 20).isDead());
  });
});
