import { Effect, type EffectDescription, vector } from 'psystem';
import { type Exercise, expect, hinted } from '../checks.js';

const withForce = (body: string): string => `import { type Force, vector } from 'psystem';

// This runs once. Its values are formulas, so write x.mul(2) for x * 2.
const whirl: Force = ({ position }) => {
  const { x, y, z } = position;
${body}
};

// A description in place of a class: the playground runs it on the GPU.
export default {
  emit: { rate: 2000 },
  life: 4,
  position: { type: 'disc', radius: 3 },
  forces: [whirl, { type: 'drag', amount: 1.2 }],
  draw: { type: 'point', size: 0.08, blend: 'additive', color: [0.4, 0.7, 1, 0.8] },
};
`;

/** So short that the particle hardly moves, and drag has no speed to act on. */
const DT = 2 ** -12;

/** a = Δv / Δt, for one particle that starts at rest at (x, y, z). */
function accelerationAt({ forces }: EffectDescription, x: number, y: number, z: number): number[] {
  const probe = new Effect(
    { emit: { bursts: [{ count: 1 }] }, life: 1, position: () => vector(x, y, z), forces },
    { backend: 'js', seed: 'check' },
  );
  probe.update(DT);
  return Array.from(probe.snapshot().velocity, (v) => Number((v / DT).toFixed(2)));
}

export const whirl: Exercise<EffectDescription> = {
  id: 'whirl',
  tab: 'Whirl',
  title: 'A force for the GPU',
  isDescription: true,
  task:
    'Make a whirlwind of this dust. Its acceleration is the sum of a pull toward the y axis, ' +
    '`−6 × (x, 0, z)`, a swirl around it, `3 × (z, 0, −x)`, and a lift along y, which is 4 below ' +
    'the height 3 and −2 from there up. A number has `add`, `sub`, `mul`, `neg` and `lessThan`, a ' +
    'comparison has `select(whenTrue, whenFalse)`, and a vector has `add` and `scale`.',
  starter: withForce(`  // Your code goes here, in place of this line:
  return vector(0, 0.5, 0);`),
  solution: withForce(`  const pull = vector(x, 0, z).scale(-6);
  const swirl = vector(z, 0, x.neg()).scale(3);
  const lift = vector(0, y.lessThan(3).select(4, -2), 0);
  return pull.add(swirl).add(lift);`),
  checks: {
    'It pulls toward the axis': hinted('That is `vector(x, 0, z).scale(-6)`.', (dust) => {
      expect('the x of the acceleration at (2, 1, 0)', accelerationAt(dust, 2, 1, 0)[0], -12, 0.05);
      expect('the z of the acceleration at (0, 1, -1)', accelerationAt(dust, 0, 1, -1)[2], 6, 0.05);
    }),
    'It swirls': hinted('Write −x as `x.neg()`, and join two vectors with `add`.', (dust) => {
      expect('the z of the acceleration at (2, 1, 0)', accelerationAt(dust, 2, 1, 0)[2], -6, 0.05);
      expect(
        'the x of the acceleration at (0, 1, -1)',
        accelerationAt(dust, 0, 1, -1)[0],
        -3,
        0.05,
      );
    }),
    'It lifts what is low': hinted('The lift is the y of the vector that you return.', (dust) => {
      for (const y of [0, 2.9]) {
        expect(`the acceleration at (0, ${y}, 0)`, accelerationAt(dust, 0, y, 0), [0, 4, 0], 0.05);
      }
    }),
    'It lets fall what is high': hinted(
      'An `if` runs once, before there is any particle. Choose for each with `y.lessThan(3).select(…, …)`.',
      (dust) =>
        expect(
          'the acceleration at (0, 3.1, 0)',
          accelerationAt(dust, 0, 3.1, 0),
          [0, -2, 0],
          0.05,
        ),
    ),
  },
};
