import { vec3 } from 'gl-matrix';
import type { Attribute, PSystem } from 'psystem';
import { type Exercise, expect, expectAbove, expectBelow, hinted, only, play } from '../checks.js';
import type { SystemClass } from '../compile.js';
import { silhouette } from '../silhouette.js';

const withSteer = (body: string): string => `import { vec3, vec4 } from 'gl-matrix';
import { type Attribute, PSystem, type PSystemOptions, randomVector } from 'psystem';

export default class Flock extends PSystem {
  constructor(options: PSystemOptions) {
    super({ ...options, size: 0.3 });
    this.addParticles(150);
  }

  resetParticle(boid: Attribute): void {
    randomVector(this.random, boid.position, [-6, 0, 0], [6, 6, 0]);
    randomVector(this.random, boid.velocity, [-1, -1, 0], [1, 1, 0]);
    vec4.set(boid.color, 0.4, 0.6 + 0.4 * this.random(), 1, 1);
  }

  private steer(dt: number): void {
${body}
  }

  update(dt: number): void {
    this.steer(dt);
    this.particles.forEach((boid) => {
      // It flies head first at a speed of 2, and comes back at the opposite edge.
      const { position, velocity } = boid;
      vec3.scale(velocity, vec3.normalize(velocity, velocity), 2);
      boid.rotation = Math.atan2(velocity[1], velocity[0]);
      position[0] -= 12 * Math.round(position[0] / 12);
      position[1] -= 6 * Math.floor(position[1] / 6);
    });
    this.particles.move(dt);
  }
}
`;

/** Two boids that fly up, side by side. */
const abreast = (System: SystemClass, gap: number): PSystem =>
  only(System, ...[-gap / 2, gap / 2].map((x) => ({ position: [x, 2, 0], velocity: [0, 2, 0] })));

/** How fast each of two boids goes toward the other's side. */
const closing = ([a, b]: Attribute[]): number[] => [a.velocity[0], -b.velocity[0]];

export const boids: Exercise = {
  id: 'boids',
  tab: 'Boids',
  title: 'Neighbours',
  task:
    'Make these birds flock, by three rules in `steer`. Two that are nearer than 1 turn toward ' +
    'each other (cohesion), and each takes on some of the other’s velocity (alignment). Nearer ' +
    'than 0.4, they turn away (separation). The strengths are yours to choose. ' +
    '`this.particles.forEachPair(radius, (a, b, distance) => …)` finds the pairs.',
  starter: withSteer('    // Your code goes here.'),
  solution: withSteer(`    const toward = vec3.create();
    const change = vec3.create();
    this.particles.forEachPair(1, (a, b, distance) => {
      vec3.normalize(toward, vec3.subtract(toward, b.position, a.position));
      const pull = distance < 0.4 ? -8 : 0.6;
      // Δv = (vb - va + pull toward) dt for a, and the opposite for b
      vec3.subtract(change, b.velocity, a.velocity);
      vec3.scaleAndAdd(change, change, toward, pull);
      vec3.scaleAndAdd(a.velocity, a.velocity, change, dt);
      vec3.scaleAndAdd(b.velocity, b.velocity, change, -dt);
    });`),
  texture: () => silhouette((x) => (x > -0.8 ? 0.28 * (0.9 - x) : -1)),
  checks: {
    'Neighbours draw together': hinted(
      'Add some of `b.position - a.position` to the velocity of `a`. A pair comes only once, so do the opposite to `b`.',
      (System) => {
        for (const speed of closing(play(abreast(System, 0.8), 0.2))) {
          expectAbove('the speed of each toward the other, from 0.8 apart,', speed, 0.005);
        }
      },
    ),
    'They keep their distance': hinted(
      'When `distance` is below 0.4, push them apart by more than cohesion pulls.',
      (System) => {
        for (const speed of closing(play(abreast(System, 0.2), 0.05))) {
          expectAbove('the speed of each away from the other, from 0.2 apart,', -speed, 0.005);
        }
      },
    ),
    'They come to fly the same way': hinted(
      'Add some of `b.velocity - a.velocity` to the velocity of `a`, and take the same from `b`.',
      (System) => {
        // They are level halfway through, so that cohesion has no net effect on their headings.
        const crossing = [-1, 1].map((side) => ({
          position: [0.35 * side, 3 + 0.12 * side, 0],
          velocity: [1.6, -1.2 * side, 0],
        }));
        const [a, b] = play(only(System, ...crossing), 0.2, 200);
        const degrees = (vec3.angle(a.velocity, b.velocity) * 180) / Math.PI;
        expectBelow('an angle of 73.7° between two, after 0.2 s,', degrees, 72);
      },
    ),
    'They see no farther than 1': hinted('The radius of `forEachPair` is 1.', (System) => {
      expect(
        'their speeds toward each other, from 1.1 apart,',
        closing(play(abreast(System, 1.1), 0.2)),
        [0, 0],
      );
    }),
    'They steer the same at any frame rate': hinted(
      'Multiply each change of velocity by `dt`.',
      (System) => {
        const [slow, fast] = [250, 1000].map(
          (hz) => closing(play(abreast(System, 0.8), 0.02, hz))[0],
        );
        expectAbove('the speed of one toward the other', fast, 0);
        expect('that speed at 250 Hz, over that at 1000 Hz,', slow / fast, 1, 0.2);
      },
    ),
  },
};
