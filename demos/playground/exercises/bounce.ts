import type { Attribute, PSystem } from 'psystem';
import { arrange, create, type Exercise, expect, firstAfter } from '../checks.js';
import type { SystemClass } from '../compile.js';

const withUpdate = (body: string): string => `import { vec3, vec4 } from 'gl-matrix';
import { PSystem } from 'psystem';

export default class Balls extends PSystem {
  constructor(options) {
    super({ ...options, size: 0.3 });
    for (let i = 0; i < 80; i++) this.addParticle();
  }

  resetParticle(ball) {
    const r = this.random();
    const z = 4 * this.random() - 2;
    vec3.set(ball.position, 8 * r - 4, 3 + 2 * r, z);
    vec3.set(ball.velocity, 0, 0, 0);
    vec4.set(ball.color, r, 0.7, 1 - r, 1);
  }

  update(dt) {
    this.particles.forEach((ball) => {
      const { position, velocity } = ball;
${body}
    });
  }
}
`;

function thrown(
  System: SystemClass,
  position: Attribute['position'],
  velocity: Attribute['velocity'],
): PSystem {
  return arrange(create(System), { position, velocity });
}

export const bounce: Exercise = {
  id: 'bounce',
  tab: 'Bounce',
  title: 'Move a particle',
  task:
    'These balls sink through the floor, and faster on a faster screen. Rewrite `update`. Each ' +
    'second, gravity takes 10 from the y of `velocity`, and `position` changes by `velocity`. ' +
    'A ball that ends a frame below y = 0 is put back at y = 0, and goes up at 0.8 of the speed ' +
    'at which it was falling.',
  starter: withUpdate(`      // Your code goes here, in place of this line:
      position[1] -= 0.01;`),
  solution: withUpdate(`      // v += a dt, then p += v dt
      velocity[1] -= 10 * dt;
      vec3.scaleAndAdd(position, position, velocity, dt);

      if (position[1] < 0) {
        position[1] = 0;
        velocity[1] = 0.8 * Math.abs(velocity[1]);
      }`),
  checks: {
    'Gravity changes the velocity'(System) {
      const { velocity } = firstAfter(thrown(System, [0, 50, 0], [1, 0, 2]), 1, 0.1);
      expect('a velocity of (1, 0, 2), after update(0.1),', velocity, [1, -1, 2]);
    },
    'The velocity changes the position'(System) {
      const { position } = firstAfter(thrown(System, [0, 50, 0], [1, 0, 2]), 1, 0.1);
      expect('x, after 0.1 s at a velocity of (1, 0, 2),', position[0], 0.1);
      expect('z, after 0.1 s at a velocity of (1, 0, 2),', position[2], 0.2);
    },
    'It falls as far at any frame rate'(System) {
      for (const hz of [30, 60, 144]) {
        const { position } = firstAfter(thrown(System, [0, 50, 0], [0, 0, 0]), hz, 1 / hz);
        // fall = g t² / 2. Euler's method, which is welcome here, is off by g t dt / 2.
        expect(`the fall in 1 s at ${hz} Hz`, 50 - position[1], 5, 5 / hz + 0.01);
      }
    },
    'The floor stops it'(System) {
      const { position } = firstAfter(thrown(System, [0, 0.1, 0], [0, -4, 0]), 1, 0.1);
      expect('y, after a frame that ends below the floor,', position[1], 0);
    },
    'It bounces at 0.8 of its speed'(System) {
      const { velocity } = firstAfter(thrown(System, [0, 0.001, 0], [3, -5, 0]), 1, 0.001);
      expect('a velocity of (3, -5, 0), after the bounce,', velocity, [3, 4, 0], 0.02);
    },
  },
};
