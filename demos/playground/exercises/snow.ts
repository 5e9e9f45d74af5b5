import type { PSystem } from 'psystem';
import { type Exercise, expect, expectAbove, hinted, only, play } from '../checks.js';
import type { SystemClass } from '../compile.js';

const source = (type: string, fields: string, reset: string, update: string): string =>
  `import { vec3 } from 'gl-matrix';
import { type Particle, PSystem, type PSystemOptions, randomVector } from 'psystem';

type Fields = ${type};

export default class SwayingSnow extends PSystem<Fields> {
  constructor(options: PSystemOptions) {
    super({ ...options, size: 0.12, fields: ${fields} });
    this.addParticles(800);
  }

  resetParticle(flake: Particle<Fields>): void {
    randomVector(this.random, flake.position, [-5, 0, -4], [5, 7, 4]);
    vec3.set(flake.velocity, 0, -1, 0);
    ${reset}
  }

  update(dt: number): void {
    this.particles.forEach((flake) => {
      if (flake.position[1] < 0) flake.position[1] += 7;
      ${update}
    });
    this.particles.move(dt);
    this.particles.age(dt);
  }
}
`;

const flakes = (System: SystemClass, count: number): PSystem =>
  only(System, ...Array.from({ length: count }, (_, i) => ({ position: [0, 50 + i, 0] })));

/** How fast each flake goes along x in the next frame. */
function drifts(system: PSystem, hz = 100): number[] {
  const before = play(system, 1 / hz, hz);
  return play(system, 1 / hz, hz).map(
    ({ position }, i) => hz * (position[0] - before[i].position[0]),
  );
}

/** From the leftmost to the rightmost place of one flake. */
function swing(System: SystemClass, hz: number): number {
  const system = flakes(System, 1);
  const xs = Array.from({ length: 7 * hz }, () => play(system, 1 / hz, hz)[0].position[0]);
  return Math.max(...xs) - Math.min(...xs);
}

export const snow: Exercise = {
  id: 'snow',
  tab: 'Snow',
  title: 'A field of your own',
  task:
    'This snow falls like rain. Make it sway: the x of a flake’s velocity is ' +
    '`cos(2 × age + phase)`. Each flake has its own `phase`, an angle between 0 and 2π that is ' +
    'chosen at random when it starts. A particle has no such field, so declare it in `fields`.',
  starter: source('{}', '{}', '// Choose its phase here.', '// Make it sway here.'),
  solution: source(
    '{ phase: number }',
    '{ phase: 0 }',
    'flake.phase = 2 * Math.PI * this.random();',
    'flake.velocity[0] = Math.cos(2 * flake.age + flake.phase);',
  ),
  checks: {
    'A flake sways from side to side': hinted(
      'In `update`, set `flake.velocity[0]` with `Math.cos`. Use `flake.age`, and do not count frames.',
      (System) => {
        // x = ∫ cos(2 t + phase) dt = sin(2 t + phase) / 2, which spans 1
        for (const hz of [60, 20])
          expect(`the width of its swing at ${hz} Hz`, swing(System, hz), 1, 0.05);
      },
    ),
    'It still falls': hinted('Change only the x of the velocity.', (System) => {
      expect('its fall in 2 s', 50 - play(flakes(System, 1), 2)[0].position[1], 2, 0.05);
    }),
    'The flakes are out of step': hinted(
      'Declare `fields: { phase: 0 }`. In `resetParticle`, scale `this.random()` to a whole turn, 2π.',
      (System) => {
        const system = flakes(System, 200);
        for (const wait of [0, 0.7]) {
          play(system, wait);
          const all = drifts(system);
          const share = (side: number): number => all.filter((v) => side * v > 0.1).length / 200;
          expectAbove('the share of flakes that go right', share(1), 0.33);
          expectAbove('the share of flakes that go left', share(-1), 0.33);
        }
      },
    ),
    'A flake keeps its phase': hinted(
      'Choose the phase once, and store it in the flake. Its index changes when another is removed.',
      (System) => {
        const system = flakes(System, 20);
        const before = drifts(system).slice(1);
        expectAbove('the fastest sway', Math.max(...before.map(Math.abs)), 0.5);
        system.particles.set(0, { isAlive: false });
        system.removeDeadParticles();
        drifts(system).forEach((now, i) => expect('its sway, 0.02 s later,', now, before[i], 0.06));
      },
    ),
  },
};
