import { vec3 } from 'gl-matrix';
import { Attribute } from 'psystem';
import { type Exercise, expect, hinted } from '../checks.js';
import type { SystemClass } from '../compile.js';

const withVelocity = (body: string): string => `import { vec3 } from 'gl-matrix';
import { PSystem } from 'psystem';

export default class Dome extends PSystem {
  constructor(options) {
    super({ ...options, size: 0.1 });
    this.addParticles(4000);
  }

  resetParticle(spark) {
    spark.isAlive = true;
    spark.age = 0;
    spark.lifeTime = 2;
    spark.position = [0, 0, 0];
    spark.color = [1, 0.7, 0.3, 1];

${body}
  }

  update(dt) {
    this.particles.move(dt);
    this.particles.age(dt);
    if (this.isDead()) this.reset();
  }
}
`;

/** With so many, a share is within 0.005 of the truth two times in three. */
const SAMPLES = 8000;

function velocities(System: SystemClass, count = SAMPLES): vec3[] {
  const system = new System({ seed: 'check', maxParticles: 1 });
  const spark = new Attribute();
  return Array.from({ length: count }, () => {
    system.resetParticle(spark);
    return vec3.clone(spark.velocity);
  });
}

const heightOf = (velocity: vec3): number => velocity[1] / vec3.length(velocity);

/** The share of the velocities that falls in each of some bins. */
function shares(System: SystemClass, bins: number, binOf: (velocity: vec3) => number): number[] {
  const found = velocities(System).map(binOf);
  return Array.from({ length: bins }, (_, bin) => found.filter((b) => b === bin).length / SAMPLES);
}

export const directions: Exercise = {
  id: 'directions',
  tab: 'Directions',
  title: 'Even directions',
  task:
    'These sparks fly off as a lopsided square. Make them a round dome. Each has a speed of 3, and ' +
    'a direction within 60° of straight up, which is +y. Every such direction must be as likely ' +
    'as any other. `this.random()` gives a new number between 0 and 1 at each call.',
  starter: withVelocity(`    // Your code goes here, in place of this line:
    vec3.set(spark.velocity, 2 * this.random(), 3, 2 * this.random());`),
  solution:
    withVelocity(`    // An even height from cos 60° = 0.5 to 1, and an even angle around the axis
    const y = 1 - 0.5 * this.random();
    const angle = 2 * Math.PI * this.random();
    const out = Math.sqrt(1 - y * y);
    vec3.set(spark.velocity, out * Math.cos(angle), y, out * Math.sin(angle));
    vec3.scale(spark.velocity, spark.velocity, 3);`),
  checks: {
    'Every spark has a speed of 3': hinted(
      'Make a direction of length 1, and scale it. At the height y, the circle around the axis has the radius `Math.sqrt(1 - y * y)`.',
      (System) => {
        for (const velocity of velocities(System, 50)) expect('a speed', vec3.length(velocity), 3);
      },
    ),
    'They fill a cone of 60°': hinted(
      'A direction of length 1 that is 60° from straight up has y = cos 60° = 0.5.',
      (System) => {
        const widest = Math.acos(Math.min(...velocities(System, 2000).map(heightOf)));
        expect('the widest angle from straight up, in degrees,', (widest * 180) / Math.PI, 60, 1);
      },
    ),
    'They do not crowd at the top': hinted(
      'Choose the height y evenly, and not the angle from the axis. Slices of equal height have equal areas.',
      (System) => {
        const found = shares(System, 4, (velocity) => Math.floor(8 * (1 - heightOf(velocity))));
        expect('the shares in four slices of equal height', found, Array(4).fill(1 / 4), 0.02);
      },
    ),
    'They go evenly all the way round': hinted(
      'Choose an angle from 0 to 2π, with a random number of its own. x goes by its cosine, and z by its sine.',
      (System) => {
        // The sectors are centred on the axes and the diagonals, where a cube's corners show.
        const sector = (v: vec3): number => Math.round((4 * Math.atan2(v[2], v[0])) / Math.PI) & 7;
        const found = shares(System, 8, sector);
        expect('the shares in eight equal sectors', found, Array(8).fill(1 / 8), 0.015);
      },
    ),
  },
};
