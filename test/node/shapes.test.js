import assert from 'node:assert/strict';
import { vec3 } from 'gl-matrix';
import { vector } from '../../lib/index.js';
import { assertNear, describeOnCpu, fixed, living, once } from '../support/effect-tools.js';

const COUNT = 10_000;
const { atan2, cos, hypot, PI, tan } = Math;
/** The angle around an axis, as a share of a whole turn. */
const turn = (a, b) => atan2(a, b) / (2 * PI) + 0.5;

/** The Kolmogorov-Smirnov test against an even spread over 0..1, at a level of 1 in 10,000. */
function assertEven(values) {
  const sorted = Float64Array.from(values).sort();
  assertNear([sorted[0], sorted.at(-1)], [0, 1], 2e-3);
  assert.ok(sorted[0] > -1e-4 && sorted.at(-1) < 1 + 1e-4, 'none is outside');
  const worst = sorted.reduce((most, x, i) => Math.max(most, Math.abs(x - i / sorted.length)), 0);
  assertNear(worst, 0, 2.23 / Math.sqrt(sorted.length));
}

// Each row is a module, and a map from its vectors to `even` coordinates, which must fill 0..1
// evenly and independently, and `zero` ones, which must vanish.
const FLAT = [
  [fixed(1, 2, 3), (x, y, z) => ({ zero: [x - 1, y - 2, z - 3] })],
  [
    { type: 'line', from: [1, 0, 5], to: [3, 4, 5] },
    (x, y, z) => ({ even: [y / 4], zero: [x - 1 - y / 2, z - 5] }),
  ],
  [
    { type: 'box', min: [-1, 0, 2], max: [3, 1, 4] },
    (x, y, z) => ({ even: [(x + 1) / 4, y, (z - 2) / 2] }),
  ],
  [
    { type: 'disc', radius: 2, center: [0, 0, 1], normal: [3, 4, 0] },
    (x, y, z) => ({
      even: [(hypot(x, y, z - 1) / 2) ** 2, turn(0.8 * x - 0.6 * y, z - 1)],
      zero: [3 * x + 4 * y],
    }),
  ],
  [
    function ring(random) {
      const angle = random().mul(2 * PI);
      return vector(angle.cos(), random(), angle.sin());
    },
    (x, y, z) => ({ even: [turn(x, z), y], zero: [hypot(x, z) - 1] }),
  ],
];

const POSITIONS = [
  ...FLAT,
  [
    { type: 'sphere', radius: 2, center: [1, 0, 0] },
    (x, y, z, r = hypot(x - 1, y, z)) => ({
      even: [(r / 2) ** 3, (z / r + 1) / 2, turn(x - 1, y)],
    }),
  ],
  [
    { type: 'sphere', radius: 2, shell: true },
    (x, y, z) => ({ even: [(x + 2) / 4, turn(y, z)], zero: [hypot(x, y, z) - 2] }),
  ],
  [
    { type: 'cone', direction: [2, 0, 0], angle: 0.5, height: 3 },
    (x, y, z) => ({ even: [(x / 3) ** 3, (hypot(y, z) / (x * tan(0.5))) ** 2, turn(y, z)] }),
  ],
];

const VELOCITIES = [
  ...FLAT,
  ...[0.3, 2.5].map((angle) => [
    { type: 'cone', direction: [0, 0, -1], angle, speed: { min: 6, max: 9 } },
    (x, y, z, speed = hypot(x, y, z)) => ({
      even: [(1 + z / speed) / (1 - cos(angle)), turn(x, y), (speed - 6) / 3],
    }),
  ]),
  [
    { type: 'sphere', speed: 2, scale: [1, 3, 1] },
    (x, y, z) => ({ even: [(x + 2) / 4, turn(y / 3, z)], zero: [hypot(x, y / 3, z) - 2] }),
  ],
  [
    { type: 'sphere', speed: 2, thickness: 1 },
    (x, y, z) => ({ even: [(hypot(x, y, z) / 2) ** 3, turn(y, z)], zero: [] }),
  ],
];

describeOnCpu('Shapes', (make) => {
  function newborn(parts) {
    const effect = make({ emit: once(COUNT), life: 1, ...parts });
    effect.update(0);
    const all = living(effect);
    assert.equal(all.length, COUNT);
    return all;
  }

  for (const [key, rows] of Object.entries({ position: POSITIONS, velocity: VELOCITIES })) {
    for (const [module, measure] of rows) {
      it(`${key} ${module.name ?? JSON.stringify(module)} is filled evenly`, () => {
        const all = newborn({ [key]: module }).map((particle) => measure(...particle[key]));
        for (const { zero = [0] } of all) assertNear(hypot(...zero), 0, 1e-4);
        all[0].even?.forEach((_, i, { length }) => {
          assertEven(all.map(({ even }) => even[i]));
          // If two are independent, each is still even where the other is in its lower half.
          const half = all.filter(({ even }) => even[(i + 1) % length] < 0.5);
          if (length > 1) assertEven(half.map(({ even }) => even[i]));
        });
      });
    }
  }

  it('a radial velocity points through the place of birth, and is 0 at the emitter', () => {
    const velocity = { type: 'radial', speed: -2 };
    for (const particle of newborn({ position: { type: 'sphere' }, velocity })) {
      const inward = vec3.scale([], vec3.normalize([], particle.position), -2);
      assertNear(particle.velocity, inward, 1e-4);
    }
    assertNear(newborn({ velocity })[0].velocity, [0, 0, 0], 0);
  });

  it('position and velocity draw numbers of their own', () => {
    const line = { type: 'line', from: [0, 0, 0], to: [1, 0, 0] };
    const half = newborn({ position: line, velocity: line }).filter((p) => p.position[0] < 0.5);
    assertEven(half.map(({ velocity }) => velocity[0]));
  });
});
