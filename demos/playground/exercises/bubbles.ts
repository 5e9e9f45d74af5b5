import { arrange, create, type Exercise, expect, firstAfter } from '../checks.js';

const withMethods = (
  reset: string,
  update: string,
): string => `import { vec3, vec4 } from 'gl-matrix';
import { BoundingBox, PSystem } from 'psystem';

const tank = new BoundingBox([-4, 0, -2], [4, 6, 2]);

export default class Bubbles extends PSystem {
  constructor(options) {
    super({ ...options, boundingBox: tank });
    for (let i = 0; i < 300; i++) this.addParticle();
  }

  resetParticle(bubble) {
    const { random } = this;
    vec3.set(bubble.position, 8 * random() - 4, 0, 4 * random() - 2);
    vec3.set(bubble.velocity, random() - 0.5, 1 + 2 * random(), 0);
    vec4.set(bubble.color, 0.5, 0.8, 1, 0.7);
${reset}
  }

  update(dt) {
    this.particles.move(dt);
    this.particles.age(dt);
    this.particles.forEach((bubble) => {
${update}
    });
  }
}
`;

export const bubbles: Exercise = {
  id: 'bubbles',
  tab: 'Bubbles',
  title: 'Use a particle again',
  task:
    'The bubbles leave the tank, and soon it is empty. When one is outside, which ' +
    '`tank.isPointInside(position)` can tell you, start it again with `this.resetParticle`. ' +
    'Make them swell as they rise, too: `size` is 0.1 at birth and gains 0.1 each second. ' +
    'A bubble that starts again must be as young and small as a new one.',
  starter: withMethods('    bubble.size = 0.1;', '      // Your code goes here.'),
  solution: withMethods(
    `    bubble.size = 0.1;
    bubble.age = 0;`,
    `      bubble.size = 0.1 + 0.1 * bubble.age;
      if (!tank.isPointInside(bubble.position)) {
        this.resetParticle(bubble);
      }`,
  ),
  checks: {
    'A bubble inside the tank keeps rising'(System) {
      const system = arrange(create(System), { position: [1, 2, 0], velocity: [0, 2, 0] });
      const { position } = firstAfter(system, 1, 0.5);
      expect('a bubble from (1, 2, 0), after 0.5 s at speed 2,', position, [1, 3, 0]);
    },
    'It swells by 0.1 a second'(System) {
      for (const hz of [30, 144]) {
        const { size = NaN } = firstAfter(create(System), hz, 1 / hz);
        expect(`the size after 1 s at ${hz} Hz`, size, 0.2);
      }
    },
    'It starts again when it leaves, by any side'(System) {
      const exits = { top: [0, 6.5, 0], left: [-4.5, 3, 0], front: [0, 3, 2.5] };
      for (const [side, outside] of Object.entries(exits)) {
        const { position } = firstAfter(arrange(create(System), { position: outside }), 1);
        expect(`y, after leaving by the ${side},`, position[1], 0);
      }
    },
    'It is then young and small'(System) {
      const system = arrange(create(System), { position: [0, 7, 0], age: 3, size: 0.4 });
      const { age, size = NaN } = firstAfter(system, 1);
      expect('the age after starting again', age, 0);
      expect('the size after starting again', size, 0.1);
    },
    'No bubble is added or lost'(System) {
      const system = create(System);
      const { length } = system.particles;
      firstAfter(system, 40, 0.1);
      expect('the length of the list after 4 s', system.particles.length, length);
      expect('the count of the living after 4 s', system.particles.countAlive(), length);
    },
  },
};
