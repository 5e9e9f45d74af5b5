import { create, type Exercise, expect, firstAfter, hinted } from '../checks.js';
import type { SystemClass } from '../compile.js';
import { statesOf } from '../states.js';

const withStates = (body: string): string => `import { PSystem } from 'psystem';

export default class Lamps extends PSystem {
  // Runs before each frame is drawn.
  preRender(state) {
    super.preRender(state);
${body}
  }

  // The rest makes two rows of lamps, and drives past them.
  constructor(options) {
    super({ ...options, sort: true });
    for (let i = 0; i < 60; i++) {
      this.addParticle({ position: [i % 2 ? 2 : -2, 3, 10 - 2 * i] });
    }
  }

  resetParticle(lamp) {
    lamp.color = [1, 0.8, 0.4, 1];
    lamp.velocity = [0, 0, 3];
  }

  update(dt) {
    this.particles.move(dt);
    this.particles.forEach((lamp) => {
      if (lamp.position[2] > 11) lamp.position[2] -= 120;
    });
  }
}
`;

const VIEWPORT = 600;

/** How many pixels wide a lamp is at the distance `d`. */
function width(System: SystemClass, d: number): number {
  const system = create(System);
  const state = statesOf(system);
  const size = firstAfter(system).size ?? state.pointSize;
  // pixels = h size / √(A + B d + C d²), or h size / (2 d tan(fov / 2)) for a size in the world
  const falloff = state.worldSize
    ? 2 * d * Math.tan(Math.PI / 8)
    : Math.sqrt(state.pointScaleA + state.pointScaleB * d + state.pointScaleC * d * d);
  const pixels = state.pointScaleEnable || state.worldSize ? (VIEWPORT * size) / falloff : size;
  return Math.min(Math.max(pixels, state.pointSizeMin), state.pointSizeMax);
}

export const sizes: Exercise = {
  id: 'sizes',
  tab: 'Sizes',
  title: 'Shrink with distance',
  task:
    'Every lamp is 24 pixels wide, so the road has no depth. In `preRender`, choose the states so ' +
    'that, in a picture 600 pixels high, a lamp at distance 5 is 60 pixels wide, and one twice as ' +
    'far is half as wide. No lamp may be wider than 80 pixels, or narrower than 4. The states are ' +
    '`pointScaleEnable`, `pointSize`, `pointScaleA`, `pointScaleB`, `pointScaleC`, ' +
    '`pointSizeMin` and `pointSizeMax`. Press Run to try them.',
  starter: withStates(`    // Your code goes here, in place of these lines:
    state.pointScaleEnable = false;
    state.pointSize = 24;`),
  solution: withStates(`    // pixels = h size / sqrt(A + B d + C d²), and 60 = 600 × 0.5 / 5
    state.pointScaleEnable = true;
    state.pointSize = 0.5;
    state.pointScaleA = 0;
    state.pointScaleB = 0;
    state.pointScaleC = 1;
    state.pointSizeMin = 4;
    state.pointSizeMax = 80;`),
  checks: {
    'Twice as far is half as wide': hinted(
      'Turn `pointScaleEnable` on. Of A, B and C, only C may be above 0. If the size is too large, both lamps are at the limit.',
      (System) => {
        const ratio = width(System, 20) / width(System, 10);
        expect('the width at distance 20, over that at 10,', ratio, 0.5, 0.01);
      },
    ),
    'At distance 5 it is 60 pixels wide': hinted(
      'With C = 1, pixels = 600 × `pointSize` / distance. Solve that for `pointSize`.',
      (System) => expect('the width at distance 5', width(System, 5), 60, 0.5),
    ),
    'A near lamp stops at 80 pixels': hinted('Set `state.pointSizeMax`.', (System) =>
      expect('the width at distance 1', width(System, 1), 80, 0.5),
    ),
    'A far lamp stops at 4 pixels': hinted('Set `state.pointSizeMin`.', (System) =>
      expect('the width at distance 300', width(System, 300), 4, 0.1),
    ),
  },
};
