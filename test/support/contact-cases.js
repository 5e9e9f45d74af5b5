// Contact against mechanics. Each case is a seeded crowd of particles with random starts, so one
// effect tries many inputs at once. What is tried in turn is steered by parameters.
import { createRandom } from '../../lib/index.js';
import { assertNear, assertTrue, fixed, living, once, play } from './effect-tools.js';

const G = 10;
const GRAVITY = { type: 'acceleration', value: [0, -G, 0] };
const RATES = [30, 60, 144];
const dot = (a, b) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
const minus = (a, b) => a.map((x, i) => x - b[i]);
const steered = (name) => ({ parameter: name });

/** Plays at each frame rate, and gives the particles at the start and at the end. */
function atEveryRate(make, description, seconds, check, options) {
  for (const hz of RATES) {
    const effect = make({ emit: once(), life: 100, forces: [GRAVITY], ...description }, options);
    effect.update(0);
    const start = living(effect);
    const end = living(play(effect, seconds, hz));
    assertTrue(start.length > 0 && end.length === start.length, 'all to be alive');
    end.forEach((particle, i) => check(particle, start[i], hz));
  }
}

const energy = ({ position, velocity }) => dot(velocity, velocity) / 2 + G * position[1];
const CROWD = {
  emit: once(24),
  position: { type: 'sphere', center: [0, 1.5, 0], radius: 0.4 },
  velocity: { type: 'sphere', speed: { min: 0, max: 4 } },
};
const V = [1, -1].map((x) => ({ type: 'plane', normal: [x, 0.5, 0] }));
const ARENAS = {
  'a floor': [{ type: 'plane' }],
  'a groove': V,
  'a room': [{ type: 'box', min: [-1, 0, -1], max: [1, 2.5, 1], bounds: true }],
  'a round room': [{ type: 'sphere', center: [0, 1.5, 0], radius: 1.5, bounds: true }],
  'a room with a ball and a block': [
    { type: 'box', min: [-1, 0, -1], max: [1, 2.5, 1], bounds: true },
    { type: 'sphere', center: [0.3, 0.5, 0], radius: 0.4 },
    { type: 'box', min: [-0.9, 0.1, -0.5], max: [-0.4, 0.6, 0.5] },
  ],
};

export const CONTACT_CASES = {
  "a slope holds or lets slide, by Coulomb's law, near the origin and far from it"(make) {
    const random = createRandom('slopes');
    const trials = [
      [0.3, 0.6, 0, 60],
      ...[0, 1000, 10000].flatMap((x) => RATES.map((hz) => [0.1 + random(), random(), x, hz])),
    ];
    for (const [angle, friction, x, hz] of [
      ...trials,
      [0.3, 0.6, 10000, 144],
      [0.3, 0.6, 1000, 30],
    ]) {
      const [sin, cos] = [Math.sin(angle), Math.cos(angle)];
      const slope = {
        point: steered('point'),
        normal: steered('normal'),
        friction: steered('friction'),
      };
      const effect = make(
        {
          ...{ emit: once(), life: 100, forces: [GRAVITY] },
          parameters: { point: [x, 0, 0], normal: [sin, cos, 0], friction },
          colliders: [{ type: 'plane', restitution: 0, ...slope }],
        },
        { position: [x, 0, 0] },
      );
      // s = g (sin θ - μ cos θ) t² / 2, if that is positive
      const s = Math.max(G * (sin - friction * cos), 0) * 2;
      const [{ position }] = living(play(effect, 2, hz));
      assertNear(position, [x + s * cos, -s * sin, 0], 1e-3 + 2e-6 * x);
    }
  },

  'a puck that is thrown up a slope stops where its energy is spent, and stays'(make) {
    const [sin, cos] = [Math.sin(0.3), Math.cos(0.3)];
    const description = {
      velocity: fixed(-5 * cos, 5 * sin, 0),
      colliders: [{ type: 'plane', normal: [sin, cos, 0], friction: 0.6 }],
    };
    // s = v² / 2g (sin θ + μ cos θ)
    const s = 25 / (2 * G * (sin + 0.6 * cos));
    atEveryRate(make, description, 3, ({ position, velocity }) =>
      assertNear([...position, ...velocity], [-s * cos, s * sin, 0, 0, 0, 0], 1e-3),
    );
  },

  'a groove lets a particle slide along it, however it got there'(make) {
    for (const restitution of [0, 0.5]) {
      const colliders = V.map((plane) => ({ ...plane, restitution }));
      const position = { type: 'line', from: [0, 0, 0], to: [0.1, 0.4, 0] };
      for (const start of [{}, { emit: once(8), position }]) {
        atEveryRate(make, { ...start, velocity: fixed(0, 0, 2), colliders }, 2, ({ position }) =>
          assertNear(position, [0, 0, 4], 1e-3),
        );
      }
    }
  },

  'both walls of a groove brake a slide'(make) {
    const colliders = V.map((plane) => ({ ...plane, friction: 0.1 }));
    // The walls push with g / n.y in all, so s = v² / (2 μ g / n.y).
    const s = 4 / ((2 * 0.1 * G * Math.hypot(1, 0.5)) / 0.5);
    atEveryRate(make, { velocity: fixed(0, 0, 2), colliders }, 2, ({ position }) =>
      assertNear(position, [0, 0, s], 1e-3),
    );
  },

  'a bead that slides in a bowl keeps its energy'(make) {
    const bowl = { type: 'sphere', center: [0, 1, 0], bounds: true, restitution: 0 };
    const velocity = { type: 'line', from: [1, 0, 0], to: [4, 0, 0] };
    atEveryRate(make, { emit: once(8), velocity, colliders: [bowl] }, 10, (end, start) =>
      assertNear(energy(end) / energy(start), 1, 0.01),
    );
  },

  'a bead leaves the top of a ball where cos θ is 2/3'(make) {
    const description = { position: fixed(0, 1, 0), velocity: fixed(0.3, 0, 0) };
    // It leaves at cos θ = (2 + v₀² / g r) / 3, where v² = g r cos θ, and keeps v cos θ across.
    const cosine = (2 + 0.09 / G) / 3;
    const colliders = [{ type: 'sphere', restitution: 0 }];
    atEveryRate(make, { ...description, colliders }, 2, ({ velocity }) =>
      assertNear(velocity[0], cosine * Math.sqrt(G * cosine), 0.01),
    );
  },

  'a puck falls from the very edge of a table'(make) {
    const colliders = [{ type: 'box', min: [-1, -1, -1], max: [1.01, 0, 1] }];
    atEveryRate(make, { velocity: fixed(2, 0, 0), colliders }, 1, ({ position }) =>
      assertNear(position, [2, (-G * 0.495 ** 2) / 2, 0], 1e-3),
    );
  },

  'bounces with friction end at the same place at every frame rate, and far away'(make) {
    const colliders = [{ type: 'plane', restitution: 0.6, friction: 0.1 }];
    for (const x of [0, 1000]) {
      atEveryRate(
        make,
        { ...CROWD, colliders },
        8,
        (end, start) => {
          // Friction takes μ × all the normal impulse, and when that has stopped it, it stays.
          const [across, path] = [start.velocity, minus(end.position, start.position)];
          assertNear([...end.velocity, end.position[1]], [0, 0, 0, 0], 1e-3);
          const speed = Math.hypot(across[0], across[2]);
          assertNear(Math.hypot(path[0], path[2]), slideOf(start, speed, 0.6, 0.1), 5e-3);
        },
        { position: [x, 0, 0] },
      );
    }
  },

  'lying on a floor is no collision, anywhere'(make) {
    for (const [x, normal] of [
      [0, [0, 1, 0]],
      [1000, [0, 1, 0]],
      [1000, [0.2, 1, 0.1]],
      [10000, [0.2, 1, 0]],
    ]) {
      for (const hz of RATES) {
        const description = {
          ...{ emit: once(), life: 100, forces: [GRAVITY], position: fixed(0, 1, 0) },
          parameters: { point: [x, 0, 0], normal },
          colliders: [
            { type: 'plane', restitution: 0, point: steered('point'), normal: steered('normal') },
          ],
          children: [{ on: 'collision', count: 1, times: 64, effect: { life: 100 } }],
        };
        const effect = play(make(description, { position: [x, 0, 0] }), 2, hz);
        assertNear(effect.children[0].snapshot().count, 1, 0);
      }
    }
  },

  'slow particles move far from the origin, and in slow motion'(make) {
    for (const [x, seconds, hz] of [
      [10000, 10, 144],
      [500, 1, 2880],
    ]) {
      const drift = { emit: once(), life: 100, velocity: fixed(0.05, 0, 0) };
      const effect = make(drift, { position: [x, 0, 0] });
      effect.play({ position: [-x, 0, 0] });
      const ends = living(play(effect, seconds, hz)).map(({ position }) => position[0]);
      assertNear(ends, [x + 0.05 * seconds, -x + 0.05 * seconds], 0.01 * 0.05 * seconds);
    }
  },
};

/** How far a dropped particle gets along a floor, bounce by bounce, worked out in doubles. */
function slideOf({ position, velocity }, speed, restitution, friction) {
  let fall = Math.sqrt(velocity[1] ** 2 + 2 * G * position[1]);
  let way = (speed * (velocity[1] + fall)) / G;
  for (let bounce = 0; bounce < 60; bounce++, fall *= restitution) {
    speed = Math.max(speed - friction * (1 + restitution) * fall, 0);
    way += (speed * 2 * restitution * fall) / G;
  }
  return way + speed ** 2 / (2 * friction * G);
}

for (const [name, arena] of Object.entries(ARENAS)) {
  CONTACT_CASES[`elastic bounces keep their energy for 30 s in ${name}`] = (make) => {
    const colliders = arena.map((collider) => ({ ...collider, restitution: 1 }));
    atEveryRate(make, { ...CROWD, colliders }, 30, (end, start) =>
      assertNear(energy(end) / energy(start), 1, 0.01),
    );
  };
}

CONTACT_CASES['low hops keep their energy too, far from the origin'] = (make) => {
  const description = {
    ...{ emit: once(24), colliders: [{ type: 'plane', restitution: 1 }] },
    position: { type: 'line', from: [0, 0.0005, 0], to: [0, 0.05, 0] },
  };
  const check = (end, start) => assertNear(energy(end) / energy(start), 1, 0.01);
  atEveryRate(make, description, 10, check, { position: [5000, 0, 0] });
};
