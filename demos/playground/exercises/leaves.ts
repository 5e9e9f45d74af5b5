import type { PSystem } from 'psystem';
import { type Exercise, expect, expectAbove, hinted, only, play } from '../checks.js';
import type { SystemClass } from '../compile.js';
import { silhouette } from '../silhouette.js';

const source = (type: string, fields: string, reset: string, update: string): string =>
  `import { vec3, vec4 } from 'gl-matrix';
import { type Particle, PSystem, type PSystemOptions, randomVector } from 'psystem';

type Fields = ${type};

export default class Leaves extends PSystem<Fields> {
  constructor(options: PSystemOptions) {
    super({ ...options, size: 0.5, emitRate: 25, sort: true, fields: ${fields} });
  }

  resetParticle(leaf: Particle<Fields>): void {
    randomVector(this.random, leaf.position, [-5, 6, -4], [5, 7, 4]);
    vec3.set(leaf.velocity, 0, -1.2 - this.random(), 0);
    vec4.set(leaf.color, 0.9, 0.25 + 0.5 * this.random(), 0.1, 1);
    leaf.lifeTime = 9;
    ${reset}
  }

  update(dt: number): void {
    this.particles.forEach((leaf) => {
      const hasLanded = leaf.position[1] <= 0;
      if (hasLanded) vec3.zero(leaf.velocity);
      ${update}
    });
    this.particles.move(dt);
    this.particles.age(dt);
    this.emit(dt);
  }
}
`;

const falling = (System: SystemClass, count: number): PSystem =>
  only(System, ...Array(count).fill({ position: [0, 50, 0] }));

/** The radians a second at which each leaf turns, over the next 0.2 s. */
function spins(system: PSystem, hz = 60): number[] {
  const before = play(system, 1 / hz, hz);
  return play(system, 0.2, hz).map(({ rotation }, i) => {
    const turn = rotation! - before[i].rotation!;
    // Whole turns make no difference.
    return Math.atan2(Math.sin(turn), Math.cos(turn)) / 0.2;
  });
}

function expectTurning(all: number[]): void {
  expectAbove('the fastest spin', Math.max(...all.map(Math.abs)), 1);
}

export const leaves: Exercise = {
  id: 'leaves',
  tab: 'Leaves',
  title: 'Turn a sprite',
  task:
    'These leaves all lie the same way. Start each at a random `rotation`, between 0 and 2π. Give ' +
    'each a steady spin of its own, between -3 and 3 radians a second. A leaf that has landed ' +
    'lies still.',
  starter: source('{}', '{}', '// Choose its angle and its spin here.', '// Turn it here.'),
  solution: source(
    '{ spin: number }',
    '{ spin: 0 }',
    'leaf.rotation = 2 * Math.PI * this.random();\n    leaf.spin = 6 * this.random() - 3;',
    'else leaf.rotation += leaf.spin * dt;',
  ),
  texture: () =>
    silhouette((x) => Math.max(0.5 * (1 - ((x - 0.15) / 0.8) ** 2), x < 0 ? 0.04 : -1)),
  checks: {
    'Leaves start at all angles': hinted(
      'Set `leaf.rotation` in `resetParticle`. It is in radians, so a whole turn is `2 * Math.PI`.',
      (System) => {
        const sixths = play(falling(System, 200), 1 / 60).map(
          ({ rotation }) => ((Math.floor((3 * rotation!) / Math.PI) % 6) + 6) % 6,
        );
        expect('the count of sixths of a turn that have a leaf', new Set(sixths).size, 6);
      },
    ),
    'They spin both ways, at any frame rate': hinted(
      'A spin is low + r (high - low) for a random r. Each frame, `rotation` gains the spin times `dt`.',
      (System) => {
        for (const hz of [60, 20]) {
          const all = spins(falling(System, 200), hz);
          expect(`the highest spin at ${hz} Hz`, Math.max(...all), 3, 0.3);
          expect(`the lowest spin at ${hz} Hz`, Math.min(...all), -3, 0.3);
        }
      },
    ),
    'A leaf keeps its spin': hinted(
      'Declare `fields: { spin: 0 }`, and choose the spin once, in `resetParticle`.',
      (System) => {
        const system = falling(System, 20);
        const before = spins(system).slice(1);
        expectTurning(before);
        system.particles.set(0, { isAlive: false });
        system.removeDeadParticles();
        spins(system).forEach((now, i) =>
          expect('its spin, a moment later,', now, before[i], 0.05),
        );
      },
    ),
    'It stops turning when it lands': hinted(
      'Turn it only while `hasLanded` is false.',
      (System) => {
        const system = only(System, ...Array(20).fill({ position: [0, 1, 0] }));
        expectTurning(spins(system));
        play(system, 1.5);
        for (const spin of spins(system)) expect('its spin on the ground', spin, 0);
      },
    ),
  },
};
