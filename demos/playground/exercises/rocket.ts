import { vec3 } from 'gl-matrix';
import type { Attribute, PSystem } from 'psystem';
import { type Exercise, expect, expectAbove, expectBelow, hinted } from '../checks.js';
import type { SystemClass } from '../compile.js';

const withBurst = (body: string): string => `import { vec3, vec4 } from 'gl-matrix';
import { type Particle, PSystem, type PSystemOptions } from 'psystem';

/** How many sparks a particle carries: 200 for a rocket, and none for a spark. */
type Fields = { sparks: number };

export default class Rocket extends PSystem<Fields> {
  constructor(options: PSystemOptions) {
    super({ ...options, size: 0.22, fields: { sparks: 0 } });
    this.launch();
  }

  /** Makes a spark, with a speed of 3 in any direction. */
  resetParticle(spark: Particle<Fields>): void {
    const y = 2 * this.random() - 1;
    const angle = 2 * Math.PI * this.random();
    const out = 3 * Math.sqrt(1 - y * y);
    vec3.set(spark.velocity, out * Math.cos(angle), 3 * y, out * Math.sin(angle));
    vec3.set(spark.acceleration, 0, -4, 0);
    vec4.set(spark.color, 1, 0.4 + 0.6 * this.random(), 0.3, 1);
    spark.colorFade[3] = 0.45;
    spark.lifeTime = 1.5;
  }

  /** The values given to addParticle go over those of resetParticle. */
  private launch(): void {
    this.addParticle({
      position: [6 * this.random() - 3, 0, 0],
      velocity: [0, 5.5 + this.random(), 0],
      colorFade: [0, 0, 0, 0],
      size: 0.4,
      lifeTime: 4,
      sparks: 200,
    });
  }

  update(dt: number): void {
    this.particles.move(dt);
    this.particles.age(dt);
${body}
    this.removeDeadParticles();
    if (this.isEmpty()) this.launch();
  }
}
`;

const DT = 1 / 100;

const living = (system: PSystem): Attribute[] => [...system.particles].filter((p) => p.isAlive);

/** Flies a rocket from (2, 0, -1) until there is more than one particle. */
function burst(System: SystemClass, speed: number): { system: PSystem; time: number } {
  // The limit stops sparks that burst in their turn.
  const system = new System({ seed: 'check', maxParticles: 500 });
  system.particles.set(0, { position: [2, 0, -1], velocity: [0, speed, 0] });
  let time = 0;
  for (; time < 3 && system.particles.countAlive() <= 1; time += DT) system.update(DT);
  expectAbove(
    'the count of particles, once it has passed the top,',
    system.particles.countAlive(),
    1,
  );
  return { system, time };
}

export const rocket: Exercise = {
  id: 'rocket',
  tab: 'Rocket',
  title: 'Particles that make particles',
  task:
    'This rocket is a dud. Make it burst at the top of its flight, however fast it set off: the ' +
    'rocket dies, and adds as many particles as its field `sparks` says, at its own position. ' +
    '`resetParticle` does the rest. Sparks do not burst.',
  starter: withBurst('    // Your code goes here.'),
  solution: withBurst(`    this.particles.forEach((rocket) => {
      if (rocket.sparks === 0 || rocket.velocity[1] > 0) return;
      rocket.isAlive = false;
      for (let i = 0; i < rocket.sparks; i++) this.addParticle({ position: rocket.position });
    });`),
  checks: {
    'It bursts at the top': hinted(
      'At the top, the y of `velocity` goes from above 0 to below. It is seldom exactly 0 in a frame.',
      (System) => {
        // t = v / g
        for (const speed of [3.1, 7.3]) {
          expect(
            `the time of the burst, from a speed of ${speed},`,
            burst(System, speed).time,
            speed / 4,
            0.04,
          );
        }
      },
    ),
    'Its 200 sparks take its place': hinted(
      'You may call `this.addParticle` inside a `forEach`. Set the rocket’s `isAlive` to false.',
      (System) => expect('the count of the living', living(burst(System, 6).system).length, 200),
    ),
    'They fly out from where it was': hinted(
      'Give `addParticle` the position alone: `{ position: rocket.position }`.',
      (System) => {
        const sparks = living(burst(System, 6).system);
        const mean = vec3.create();
        for (const { position, velocity } of sparks) {
          // height = v² / 2g
          expect('the position of a new spark', position, [2, 4.5, -1], 0.1);
          expect('the speed of a new spark', vec3.length(velocity), 3, 0.2);
          vec3.scaleAndAdd(mean, mean, velocity, 1 / sparks.length);
        }
        expectBelow('the length of their mean velocity', vec3.length(mean), 1);
      },
    ),
    'Sparks do not burst, and the next rocket does': hinted(
      'A spark stops rising too. Tell it from a rocket by its `sparks`, which is 0.',
      (System) => {
        const { system } = burst(System, 6);
        const counts: number[] = [];
        for (let frame = 0; frame < 80; frame++) {
          system.update(0.05);
          counts.push(system.particles.countAlive());
          expectBelow('the count of the living', counts[frame], 202);
        }
        expect('the count of the living after 1 s', counts[19], 200);
        expect('the count of the living after 2 s', counts[39], 1);
        expect('the count of the living after 4 s', counts[79], 200);
      },
    ),
  },
};
