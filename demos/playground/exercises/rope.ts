import type { PSystem } from 'psystem';
import { type Exercise, expect, expectBelow, hinted, only, play } from '../checks.js';
import type { SystemClass } from '../compile.js';

const withUpdate = (body: string): string => `import { vec3, vec4 } from 'gl-matrix';
import { type Attribute, PSystem, type PSystemOptions } from 'psystem';

const LENGTH = 0.3;
const STIFFNESS = 1000;

export default class Rope extends PSystem {
  pointer = { position: vec3.create(), isDown: false };

  constructor(options: PSystemOptions) {
    super({ ...options, size: 0.4 });
    for (let i = 0; i < 12; i++) {
      this.addParticle({ position: [LENGTH * i, 5.5, 0] });
    }
  }

  resetParticle(knot: Attribute): void {
    vec4.set(knot.color, 0.9, 0.7, 0.4, 1);
  }

  update(dt: number): void {
    const { position, isDown } = this.pointer;
    if (isDown) this.particles.set(0, { position });

${body}
  }
}
`;

/** Knots at rest, in a row along x. */
const row = (System: SystemClass, ...xs: number[]): PSystem =>
  only(System, ...xs.map((x) => ({ position: [x, 5, 0] })));

export const rope: Exercise = {
  id: 'rope',
  tab: 'Rope',
  title: 'Springs',
  task:
    'Tie these knots into a rope that you can drag. The first is held still. Each other knot has ' +
    'a mass of 1, gravity of 10, the drag `−velocity`, and a spring to each neighbour in the list. ' +
    'A spring pulls with `STIFFNESS × (distance − LENGTH)`. Springs this stiff need short steps: ' +
    'split `dt` into parts of at most 1/240 s.',
  starter: withUpdate(`    // Your code goes here, in place of these lines:
    this.particles.forEach((knot) => vec3.set(knot.acceleration, 0, -1, 0));
    this.particles.move(dt);`),
  solution: withUpdate(`    const steps = Math.ceil(240 * dt);
    for (let i = 0; i < steps; i++) {
      this.pull();
      this.particles.step(dt / steps);
    }
  }

  private pull(): void {
    const knots = [...this.particles];
    const along = vec3.create();
    this.particles.forEach(({ position, velocity, acceleration }, i) => {
      if (i === 0) return;
      vec3.subtract(acceleration, [0, -10, 0], velocity);
      for (const other of [knots[i - 1], knots[i + 1]]) {
        if (!other) continue;
        // Hooke's law: F = k (distance - length), toward the other knot
        vec3.subtract(along, other.position, position);
        const force = STIFFNESS * (vec3.length(along) - LENGTH);
        vec3.scaleAndAdd(acceleration, acceleration, vec3.normalize(along, along), force);
      }
    });`),
  checks: {
    'The first knot is held': hinted(
      '`forEach` gives the index as its second argument. Leave knot 0 with no acceleration.',
      (System) =>
        expect('its position after 0.5 s', play(row(System, 0, 0.3), 0.5)[0].position, [0, 5, 0]),
    ),
    'A spring pulls and pushes both its ends': hinted(
      '`[...this.particles]` gives copies of the knots. The force is along the unit vector to the neighbour.',
      (System) => {
        // v = F dt = 1000 × 0.1 × 0.001
        for (const [how, last, speed] of [
          ['long', 0.7, 0.1],
          ['short', 0.5, -0.1],
        ] as const) {
          const [, a, b] = play(row(System, 0, 0.3, last), 0.001, 1000);
          const when = `after 0.001 s on a spring that is 0.1 too ${how},`;
          expect(`the left knot’s x velocity, ${when}`, a.velocity[0], speed, 0.01);
          expect(`the right knot’s x velocity, ${when}`, b.velocity[0], -speed, 0.01);
        }
      },
    ),
    'It comes to hang by its weight': hinted(
      'Start each knot’s acceleration from gravity and drag. Use `step`, since `move` lets a spring gain energy.',
      (System) => {
        const hanging = [0, 1, 2, 3].map((i) => ({ position: [0, 5 - 0.3 * i, 0] }));
        const knots = play(only(System, ...hanging), 6);
        // Each spring is stretched by the weight below it: n g / k, for n = 3, 2 and 1.
        expect('the length of a rope of 4 knots after 6 s', 5 - knots[3].position[1], 0.96, 0.006);
        expectBelow('the speed of its end', Math.abs(knots[3].velocity[1]), 0.08);
      },
    ),
    'It swings the same at 10 Hz': hinted(
      'Take `Math.ceil(240 * dt)` steps that add up to `dt`, and work out the forces anew for each.',
      (System) => {
        const [slow, fast] = [10, 240].map(
          (hz) => play(row(System, 0, 0.3, 0.6, 0.9), 0.6, hz)[3].position,
        );
        expectBelow('the x of its end, 0.6 s after it was level,', fast[0], 0.3);
        expect('its end at 10 Hz, as at 240 Hz,', slow, fast, 0.08);
      },
    ),
  },
};
