import assert from 'node:assert/strict';
import { vec3 } from 'gl-matrix';
import { vector } from '../../lib/index.js';
import {
  assertNear,
  describeOnCpu,
  fixed,
  GRAVITY,
  living,
  once,
  play,
} from '../support/effect-tools.js';

const { cos, exp, PI, sin, sqrt } = Math;

describeOnCpu('Forces', (make) => {
  /** One particle, from a place with a velocity. */
  const launch = (forces, from, velocity, life = 100) =>
    make({ emit: once(), life, position: fixed(...from), velocity: fixed(...velocity), forces });
  const after = (effect, seconds, hz) => living(play(effect, seconds, hz))[0];

  /** The acceleration at a point: what a particle at rest gains in a moment. */
  const fieldAt = (force, point) =>
    after(launch([force], point, [0, 0, 0]), 1 / 1024, 1024).velocity.map((v) => v * 1024);

  for (const hz of [1, 30, 144]) {
    it(`accelerations add up, and are exact at ${hz} Hz`, () => {
      const forces = [GRAVITY, { type: 'acceleration', value: [2, 0, 0] }];
      const { position, velocity } = after(launch(forces, [1, 0, 0], [0, 5, 3]), 2, hz);
      assertNear([...position, ...velocity], [5, -9.6, 6, 4, -14.6, 3], 5e-4);
    });

    it(`drag leads to the wind and the terminal velocity at ${hz} Hz`, () => {
      const [k, start] = [2, [0, 5, 1]];
      const forces = [GRAVITY, { type: 'drag', amount: k, wind: [3, 0, 0] }];
      const { position, velocity } = after(launch(forces, [0, 0, 0], start), 1, hz);
      // v = w + (v₀ - w) e^(-kt), with w = wind + g / k
      const w = [3, -9.8 / k, 0];
      assertNear(
        velocity,
        start.map((v, i) => w[i] + (v - w[i]) * exp(-k)),
        1e-4,
      );
      assertNear(
        position,
        start.map((v, i) => w[i] + ((v - w[i]) * (1 - exp(-k))) / k),
        1e-4,
      );
    });
  }

  it('no drag is too strong or too weak', () => {
    const dragged = (amount) =>
      after(launch([{ type: 'drag', amount }], [0, 0, 0], [100, 0, 0]), 1);
    assertNear([dragged(10_000).position[0], dragged(10_000).velocity[0]], [0.01, 0], 1e-5);
    assertNear(dragged(0).position[0], 100, 1e-3);
  });

  it('an attractor is a softened inverse square', () => {
    const force = { type: 'attractor', center: [1, 1, 1], strength: 250, radius: 4 };
    // 250 × 3 / (3² + 4²)^(3/2) = 6
    assertNear(fieldAt(force, [1, 4, 1]), [0, -6, 0], 1e-4);
    assertNear(fieldAt(force, [1, 1, 1]), [0, 0, 0], 0);
  });

  it("an attractor keeps an orbit round, with Kepler's period", () => {
    // v = √(strength / r) and T = 2π r / v = 2
    const force = { type: 'attractor', strength: PI ** 2, radius: 0.001 };
    const planet = launch([force], [1, 0, 0], [0, 0, PI]);
    assertNear(after(planet, 1).position, [-1, 0, 0], 0.01);
    assertNear(vec3.length(after(planet, 59).position), 1, 0.01);
  });

  it('a vortex swirls by the right-hand rule, and pulls toward its line', () => {
    const force = {
      type: 'vortex',
      center: [1, 0, 0],
      axis: [0, 0, 2],
      strength: 10,
      pull: 5,
      radius: 4,
    };
    // r = (3, 0, 0), and √(3² + 4²) = 5
    assertNear(fieldAt(force, [4, 0, 7]), [-3, 6, 0], 1e-4);
    assertNear(fieldAt(force, [1, 0, 7]), [0, 0, 0], 0);
  });

  it('curl noise stirs, has no divergence, and scales with size and strength', () => {
    const noise = { type: 'curlNoise' };
    for (const point of [[0, 0, 0], [0.9, -2.3, 4.1], [-5.2, 1.7, 0.3]] /* prettier-ignore */) {
      const slopes = [0, 1, 2].map((axis) => {
        const at = (step) => fieldAt(noise, point.with(axis, point[axis] + step))[axis];
        return (at(0.004) - at(-0.004)) / 0.008;
      });
      assert.ok(Math.hypot(...slopes) > 0.2, `${slopes}`);
      assertNear(slopes[0] + slopes[1] + slopes[2], 0, 0.005);
      const larger = fieldAt({ ...noise, size: 4, strength: 3 }, vec3.scale([], point, 4));
      assertNear(larger, vec3.scale([], fieldAt(noise, point), 3), 1e-3);
    }
  });

  it('a path p(t) carries a particle from its birthplace, on top of other forces', () => {
    const helix = { type: 'path', at: (t) => vector(t.mul(2).cos(), t, t.mul(2).sin()) };
    const { position, velocity } = after(launch([helix, GRAVITY], [5, 0, 0], [0, 0, 0]), 1);
    assertNear(position, [5 + cos(2) - 1, 1 - 4.9, sin(2)], 1e-3);
    assertNear(velocity, [-2 * sin(2), 1 - 9.8, 2 * cos(2)], 1e-3);
  });

  it('a path of points meets each on time, with the slope between its neighbours', () => {
    const points = [[0, 0, 0], [1, 2, 0], [4, 0, 2], [0, 0, 6]]; // prettier-ignore
    const effect = launch([{ type: 'path', points }], [0, 0, 0], [0, 0, 0], 3);
    for (const i of [1, 2]) {
      const { position, velocity } = after(effect, 1);
      assertNear(position, points[i], 1e-4);
      assertNear(
        velocity,
        points[i + 1].map((x, axis) => (x - points[i - 1][axis]) / 2),
        0.05,
      );
    }
  });

  it("a user's spring swings as a cosine", () => {
    const spring = ({ position }) => position.scale(-2);
    const { position } = after(launch([spring], [1, 0, 0], [0, 0, 0]), 3);
    assertNear(position, [cos(3 * sqrt(2)), 0, 0], 1e-3);
  });

  it("a user's force may name a value, with letters and nothing else", () => {
    const naming = (name) =>
      launch([({ position }) => position.scale(-2).named(name)], [1, 0, 0], [0, 0, 0]);
    assert.match(naming('pull').source[1].glsl, /float pullX_1 = /);
    for (const name of ['a = 0; b', '', 'gl', 5]) {
      assert.throws(() => naming(name), /name must be 1 to 100 letters/);
    }
  });

  it("a user's force sees velocity, age and life, and the same random numbers for life", () => {
    const force = ({ velocity, age, life, random }) =>
      vector(age.mul(life), velocity.y.neg(), random());
    const effect = launch([force], [0, 0, 0], [0, 1, 0], 4);
    const [first, second] = [after(effect, 1, 240).velocity, after(effect, 1, 240).velocity];
    assert.ok(first[2] > 0 && first[2] < 1);
    // v = (life t² / 2, e^-t, r t)
    assertNear(second, [8, exp(-2), 2 * first[2]], 1e-3);
  });

  it('a strength with a range differs from particle to particle', () => {
    const forces = [{ type: 'drag', amount: { min: 1, max: 2 } }];
    const effect = make({ emit: once(2000), life: 2, velocity: fixed(1, 0, 0), forces });
    const amounts = living(play(effect, 1)).map(({ velocity }) => -Math.log(velocity[0]));
    assertNear([Math.min(...amounts), Math.max(...amounts)], [1, 2], 0.01);
  });
});
