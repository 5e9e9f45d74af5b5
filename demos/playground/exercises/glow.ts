import { create, type Exercise, expect, hinted } from '../checks.js';
import type { SystemClass } from '../compile.js';
import { point } from '../pointer.js';
import { statesOf } from '../states.js';

const withStates = (body: string): string => `import { PSystem, randomVector } from 'psystem';

export default class Fire extends PSystem {
  // The playground fills this in: isDown is true while you press on the picture.
  pointer = { position: [0, 0, 0], isDown: false };

  preRender(state) {
    super.preRender(state);
${body}
  }

  constructor(options) {
    super({ ...options, emitRate: 120, size: 1.6 });
  }

  resetParticle(puff) {
    randomVector(this.random, puff.position, [-0.6, 0.5, -0.6], [0.6, 0.5, 0.6]);
    randomVector(this.random, puff.velocity, [-0.4, 1.5, -0.4], [0.4, 3, 0.4]);
    puff.color = this.pointer.isDown ? [0.5, 0.5, 0.5, 0.4] : [1, 0.4, 0.1, 0.4];
    puff.colorFade = [0, 0, 0, 0.2];
    puff.lifeTime = 2;
  }

  update(dt) {
    this.particles.move(dt);
    this.particles.age(dt);
    this.emit(dt);
  }
}
`;

type Sprite = { grey: number; alpha: number; depth: number };

/** One pixel's brightness, after sprites have landed on it in this order. */
function pixel(System: SystemClass, isSmoke: boolean, sky: number, ...sprites: Sprite[]): number {
  const system = create(System);
  point(system, [0, 0, 0], isSmoke);
  const { blend, zWriteEnable } = statesOf(system);
  let [screen, nearest] = [sky, Infinity];
  for (const { grey, alpha, depth } of sprites) {
    if (depth > nearest) continue;
    if (zWriteEnable) nearest = depth;
    screen = {
      none: grey,
      alpha: (1 - alpha) * screen + alpha * grey,
      additive: screen + alpha * grey,
      subtract: screen - alpha * grey,
    }[blend];
    screen = Math.min(Math.max(screen, 0), 1);
  }
  return screen;
}

/** A near sprite's rim, which can hardly be seen, and then a solid white sprite behind it. */
const RIM_FIRST = [
  { grey: 0, alpha: 0.01, depth: 1 },
  { grey: 1, alpha: 1, depth: 2 },
];

export const glow: Exercise = {
  id: 'glow',
  tab: 'Glow',
  title: 'Blending and depth',
  task:
    'This fire is a heap of flat paint. Choose `state.blend` and `state.zWriteEnable`. Flames add ' +
    'their light to what is behind them. While you press on the picture, `this.pointer.isDown` is ' +
    'true and the fire is smoke, which covers what is behind it in part. Neither may take bites ' +
    "out of the sprites behind it. The modes are `'none'`, `'alpha'`, `'additive'` and `'subtract'`.",
  starter: withStates(`    // Your code goes here, in place of these lines:
    state.blend = 'none';
    state.zWriteEnable = true;`),
  solution: withStates(`    state.blend = this.pointer.isDown ? 'alpha' : 'additive';
    // Depth is still tested, so solid things hide the fire.
    state.zWriteEnable = false;`),
  checks: {
    'Flames add up': hinted('Which mode can only make a pixel brighter?', (System) => {
      const flames = [3, 2, 1].map((depth) => ({ grey: 1, alpha: 0.25, depth }));
      const found = pixel(System, false, 0, ...flames);
      expect('a black pixel, under three white flames with an alpha of 0.25,', found, 0.75);
    }),
    'Smoke covers': hinted(
      'Choose the mode by `this.pointer.isDown`. Smoke needs the one that mixes its colour with the pixel’s.',
      (System) => {
        const found = pixel(System, true, 1, { grey: 0.2, alpha: 0.5, depth: 1 });
        expect('a white pixel, under smoke of grey 0.2 with an alpha of 0.5,', found, 0.6);
      },
    ),
    'A flame takes no bites': hinted(
      'A sprite that writes its depth hides all that comes later and lies behind, however clear it is.',
      (System) => {
        const found = pixel(System, false, 0, ...RIM_FIRST);
        expect('a white flame, drawn after the clear rim of a nearer one,', found, 1);
      },
    ),
    'Nor does smoke': hinted('Write no depth in either case.', (System) => {
      const found = pixel(System, true, 0, ...RIM_FIRST);
      expect('white smoke, drawn after the clear rim of a nearer puff,', found, 1);
    }),
  },
};
