import { vec3 } from 'gl-matrix';
import type { Attribute } from 'psystem';
import { type Exercise, expect, hinted, only, play } from '../checks.js';
import type { SystemClass } from '../compile.js';

const withPour = (body: string): string => `import { PSystem } from 'psystem';

const RATE = 250;

export default class Tap extends PSystem {
  // The part of a drop that is due, but not yet born.
  owed = 0;

  pour(dt) {
${body}
  }

  constructor(options) {
    super({ ...options, size: 0.15 });
  }

  // A drop leaves (0, 0, 0) at a speed of 3.
  resetParticle(drop) {
    const angle = this.random() - 0.5;
    drop.velocity = [3 * Math.sin(angle), 3 * Math.cos(angle), 0];
    drop.color = [0.4, 0.7, 1, 1];
    drop.lifeTime = 2;
  }

  update(dt) {
    this.particles.move(dt);
    this.particles.age(dt);
    this.removeDeadParticles();
    this.pour(dt);
  }
}
`;

/** From each drop to the next, over three frames that are 12.5 births long. */
function expectGaps(
  what: string,
  System: SystemClass,
  measure: (drop: Attribute) => number,
  gap: number,
): void {
  const values = play(only(System), 0.15, 20).map(measure);
  values.sort((a, b) => a - b);
  for (let i = 1; i < values.length; i++) expect(what, values[i] - values[i - 1], gap, gap / 10);
}

export const tap: Exercise = {
  id: 'tap',
  tab: 'Tap',
  title: 'Births at any frame rate',
  task:
    'This tap should give `RATE` drops a second, but it gives one a frame. Rewrite `pour`, without ' +
    'the library’s `emit`. Then give each drop its own moment within the frame: at the frame’s end ' +
    'it is already a little old, and a little way along. `this.particles.move(seconds, first)` and ' +
    '`this.particles.age(seconds, first)` act on the particles from the index `first` on.',
  starter: withPour(`    // Your code goes here, in place of this line:
    this.addParticle();`),
  solution: withPour(`    this.owed += RATE * dt;
    while (this.owed >= 1) {
      this.owed -= 1;
      // All that is still owed has become due since this birth.
      const age = this.owed / RATE;
      const index = this.particles.length;
      this.addParticle();
      this.particles.move(age, index);
      this.particles.age(age, index);
    }`),
  checks: {
    'A long frame has many births': hinted(
      '`RATE * dt` drops become due in a frame. Add them in a loop.',
      (System) =>
        expect('the drops after one update(0.2)', play(only(System), 0.2, 5).length, 50, 1),
    ),
    'The fraction is carried over': hinted(
      'Add what is due to `this.owed`, and take 1 from it for each birth. Do not round it.',
      (System) => {
        for (const hz of [60, 144, 400]) {
          expect(`the drops after 1 s at ${hz} Hz`, play(only(System), 1, hz).length, 250, 1);
        }
      },
    ),
    'Each drop has its own age': hinted(
      'After you take 1 from `this.owed`, what is left became due since that birth. So the age is `this.owed / RATE`.',
      (System) => expectGaps('the time between two births', System, ({ age }) => age, 1 / 250),
    ),
    'The drops do not come in heaps': hinted(
      'Note `this.particles.length` before you add a drop. That is its index, from which to `move` by its age.',
      (System) => {
        const distance = ({ position }: Attribute): number => vec3.length(position);
        expectGaps('each drop’s lead over the next', System, distance, 3 / 250);
      },
    ),
  },
};
