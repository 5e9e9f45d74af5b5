import type { PSystem } from 'psystem';
import { type Exercise, expect, hinted, only, play } from '../checks.js';
import type { SystemClass } from '../compile.js';
import { point } from '../pointer.js';

const withUpdate = (body: string): string => `import { vec3, vec4 } from 'gl-matrix';
import { type Particle, PSystem, type PSystemOptions, randomVector } from 'psystem';

type Fields = { mass: number };

export default class Masses extends PSystem<Fields> {
  // The playground fills this in before each update.
  pointer = { position: vec3.create(), isDown: false };

  constructor(options: PSystemOptions) {
    super({ ...options, sort: true, fields: { mass: 1 } });
    this.addParticles(150);
  }

  resetParticle(ball: Particle<Fields>): void {
    const r = this.random();
    ball.mass = 1 + 7 * r;
    ball.size = 0.15 * Math.cbrt(ball.mass);
    vec4.set(ball.color, 0.3 + 0.7 * r, 0.7, 1 - 0.8 * r, 1);
    randomVector(this.random, ball.position, [-5, 0, -2], [5, 5, 2]);
  }

  update(dt: number): void {
${body}
  }
}
`;

function pulled(System: SystemClass, mass: number): PSystem {
  const system = only(System, { mass, position: [1, 1, 1], velocity: [0, 0, 0] });
  point(system, [3, 2, 0], true);
  return system;
}

export const masses: Exercise = {
  id: 'masses',
  tab: 'Masses',
  title: 'Follow the pointer',
  task:
    'Press on the picture: nothing happens yet. While `this.pointer.isDown`, a spring pulls each ' +
    'ball with the force `6 × (this.pointer.position − position)`. Down or not, the air adds the ' +
    'force `−velocity`. By Newton’s second law, the acceleration is their sum over the `mass`.',
  starter: withUpdate('    // Your code goes here.'),
  solution: withUpdate(`    const { pointer } = this;
    const stiffness = pointer.isDown ? 6 : 0;
    const force = vec3.create();
    this.particles.forEach(({ position, velocity, acceleration, mass }) => {
      // F = k (pointer - p) - v, and a = F / m
      vec3.subtract(force, pointer.position, position);
      vec3.scale(force, force, stiffness);
      vec3.subtract(force, force, velocity);
      vec3.scale(acceleration, force, 1 / mass);
    });
    this.particles.step(dt);`),
  checks: {
    'The pointer pulls': hinted(
      'Set each ball’s `acceleration` in a `forEach`. After the loop, call `this.particles.step(dt)`.',
      (System) => {
        const [{ velocity }] = play(pulled(System, 1), 0.01, 100);
        const what = 'the velocity of a mass of 1, after 0.01 s with the pointer (2, 1, -1) away,';
        expect(what, velocity, [0.12, 0.06, -0.06], 0.003);
      },
    ),
    'A heavy ball is slower to start': hinted('Divide the force by `mass`.', (System) => {
      const [{ velocity }] = play(pulled(System, 4), 0.02, 50);
      const what = 'the velocity of a mass of 4, after 0.02 s with the pointer (2, 1, -1) away,';
      expect(what, velocity, [0.06, 0.03, -0.03], 0.003);
    }),
    'Let go, it feels only the air': hinted(
      '`acceleration` keeps its value, so set it in every frame. Divide the air’s force by `mass` too.',
      (System) => {
        const system = pulled(System, 2);
        play(system, 0.1);
        point(system, [3, 2, 0], false);
        system.particles.set(0, { velocity: [1, 0, 0] });
        // v = v₀ exp(-t / m)
        const what = 'a velocity of (1, 0, 0), 1 s after a mass of 2 is let go,';
        expect(what, play(system, 1)[0].velocity, [Math.exp(-0.5), 0, 0], 0.04);
      },
    ),
    'It comes to rest at the pointer': hinted(
      'Read the pointer in every frame. `step` keeps a spring from gaining energy, and `move` does not.',
      (System) => {
        const system = pulled(System, 1);
        play(system, 1, 30);
        point(system, [-2, 4, 0], true);
        expect('its position after 15 s', play(system, 15, 30)[0].position, [-2, 4, 0], 0.05);
      },
    ),
  },
};
