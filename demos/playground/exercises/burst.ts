import { arrange, create, type Exercise, expect, firstAfter } from '../checks.js';

const withReset = (body: string): string => `import { vec3, vec4 } from 'gl-matrix';
import { PSystem } from 'psystem';

export default class Burst extends PSystem {
  constructor(options) {
    super({ ...options, size: 0.16 });
    for (let i = 0; i < 600; i++) this.addParticle();
  }

  resetParticle(spark) {
    vec3.set(spark.acceleration, 0, -9.8, 0);
    vec4.set(spark.color, 1, 0.4 + 0.5 * this.random(), 0.2, 1);

${body}
  }

  update(dt) {
    this.particles.move(dt);
    this.particles.age(dt);
    if (this.isDead()) this.reset();
  }
}
`;

export const burst: Exercise = {
  id: 'burst',
  tab: 'Burst',
  title: 'Start a particle',
  task:
    'All 600 sparks fly as one, and never come back. Finish `resetParticle`. A spark starts at ' +
    '`this.origin` and lives for 2 seconds. Its velocity is between -2 and 2 in x and in z, and ' +
    'between 6 and 10 in y, rising evenly with `this.random()`, which is between 0 and 1. ' +
    'The same method must also bring a dead spark back as new.',
  starter: withReset(`    // Your code goes here, in place of this line:
    vec3.set(spark.velocity, 1, 10, 0);`),
  solution: withReset(`    spark.isAlive = true;
    spark.age = 0;
    spark.lifeTime = 2;
    vec3.copy(spark.position, this.origin);

    // x = low + r (high - low)
    const between = (low, high) => low + this.random() * (high - low);
    vec3.set(spark.velocity, between(-2, 2), between(6, 10), between(-2, 2));`),
  checks: {
    'A spark starts at the origin'(System) {
      const { position } = firstAfter(create(System, 0.5, [1, 2, 3]));
      expect('the position, with this.origin at (1, 2, 3),', position, [1, 2, 3]);
    },
    'It lives for 2 seconds'(System) {
      expect('lifeTime', firstAfter(create(System)).lifeTime, 2);
    },
    'Its velocity covers the range'(System) {
      for (const r of [0, 0.5, 0.75]) {
        const { velocity } = firstAfter(create(System, r));
        const expected = [-2 + 4 * r, 6 + 4 * r, -2 + 4 * r];
        expect(`the velocity, when this.random() gives ${r},`, velocity, expected);
      }
    },
    'Each axis has a random number of its own'(System) {
      const system = new System({ seed: 'axes' });
      for (let i = 0; i < 2; i++) system.addParticle();
      // Less their lowest values, two axes that share a number are equal.
      const parts = [0, 1].flatMap((i) => {
        const [x, y, z] = system.particles.get(i).velocity;
        return [x + 2, y - 6, z + 2].map((part) => part.toFixed(4));
      });
      expect('the count of different numbers in two velocities', new Set(parts).size, 6);
    },
    'A dead spark comes back as new'(System) {
      const system = arrange(create(System), { isAlive: false, age: 2.5, position: [4, -9, 4] });
      system.reset();
      const spark = firstAfter(system);
      expect('isAlive after reset()', spark.isAlive, true);
      expect('the age after reset()', spark.age, 0);
      expect('the position after reset()', spark.position, [0, 0, 0]);
    },
  },
};
