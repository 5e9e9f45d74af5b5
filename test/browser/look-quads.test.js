// Quads and meshes with sides, a pivot, a stretch, further turns and an alignment.
import assert from 'node:assert/strict';
import {
  assertNear,
  BLUE,
  box,
  equals,
  GREEN,
  onBackends,
  RED,
  UPRIGHT,
  YELLOW,
} from './support/expect.js';

describe('A quad', () => {
  for (const instancing of [false, true]) {
    it(`has its sides, its pivot and its stretch, with instancing ${instancing}`, () =>
      onBackends(
        ({ show, start }) => {
          const draw = {
            type: 'billboard',
            size: 8,
            width: 4,
            height: {
              overLife: [
                [0, 1],
                [1, 3],
              ],
            },
          };
          const stretch = { factor: 2, perSpeed: 0.05, seconds: 0.4 };
          const spark = {
            velocity: { type: 'cone', direction: [1, 0, 0], angle: 0, speed: 20 },
            draw: { type: 'billboard', size: 4, stretch, pivot: { y: 0.5 } },
          };
          const doubled = start(spark);
          doubled.stop();
          doubled.play({ scale: 2 });
          doubled.update(0.5);
          return [
            show({ draw }),
            show({ draw: { ...draw, pivot: { x: -0.5, y: -0.5 }, rotation: Math.PI / 2 } }),
            show(spark),
            show(doubled),
          ].map((pixels) => pixels.lit());
        },
        // The spark is 4 (2 + 0.05 × 20) + 0.4 × 20 = 20 long, and ends where it is: at x = 10.
        equals([box(32, 16), box(16, 32, 48, 32), box(20, 4, 54), box(40, 8, 44)]),
        { instancing },
      ));
  }

  it('lies level, stands upright, and faces where it goes or where its emitter did', () =>
    onBackends(
      ({ show, start, camera, fourColors }) => {
        // From 30° above, a level square is sin 30° of its side high, and an upright one cos 30°.
        const [c, s] = [Math.sqrt(0.75), 0.5];
        const view = { ...camera, view: [1, 0, 0, 0, 0, c, s, 0, 0, -s, c, 0, 0, 0, 0, 1] };
        const look = (align) => ({ type: 'billboard', size: 60, align, texture: fourColors() });
        const velocity = { type: 'cone', direction: [0, s, c], angle: 0, speed: 1e-3 };
        const ring = { life: 1, draw: look('emitter') };
        const turned = [
          ring,
          { ...ring, space: 'local' },
          { draw: { type: 'none' }, children: [{ on: 'trail', count: 1, effect: ring }] },
        ].map((description) => {
          const effect = start(description);
          effect.aim([0, 0, 1]);
          effect.update(0.6);
          effect.aim([0, 1, 0]);
          effect.update(0.1);
          return effect;
        });
        const shown = [
          { draw: look('level') },
          { draw: look('upright') },
          { velocity, draw: look('ahead') },
          ...turned,
        ].map((subject) => show(subject, { view }));
        return {
          heights: shown.map((one) => one.lit().height),
          quarters: shown.map((one) => one.quarters(32)),
        };
      },
      ({ heights, quarters }) => {
        assert.deepEqual(heights, [30, 52, 60, 52, 30, 52]);
        assert.deepEqual(quarters, Array(6).fill(UPRIGHT));
      },
      { instancing: true },
    ));

  it('takes any orientation with equal chance', () =>
    onBackends(
      ({ show, startGrid }) =>
        [{ randomTurn: true }, { turns: [{ axis: 'random', rotation: Math.PI }] }].map((turn) => {
          const { effect } = startGrid({ draw: { type: 'billboard', size: 20, ...turn } });
          return show(effect).lit().count / 64 / 400;
        }),
      // What is seen is |n.z| of its area. Its mean is 1/2 for an even n. After half a turn about an
      // even axis k it is that of |2 k.z² - 1|, which is 0.61. Three standard errors are 0.11.
      (shares) => assertNear(shares, [0.5, 0.61], 0.11),
      { width: 256, same: true },
    ));
});

describe('A mesh', () => {
  it('can be unlit, scaled on three axes, turned about three, and aligned', () =>
    onBackends(
      ({ show, start, SQUARE, fourColors }) => {
        const draw = {
          type: 'mesh',
          geometry: SQUARE,
          unlit: true,
          size: 16,
          texture: fourColors(),
          width: 4,
          height: 2,
        };
        const side = {
          ...SQUARE,
          positions: [0, -0.5, 0.5, 0, -0.5, -0.5, 0, 0.5, 0.5, 0, 0.5, -0.5],
        };
        const turns = [
          { axis: [0, 1, 0], rotation: -Math.PI / 2 },
          { axis: [0, 0, 1], spin: Math.PI },
        ];
        const velocity = { type: 'cone', direction: [-1, 0, 0], angle: 0, speed: 1e-3 };
        const aimed = start({ draw: { ...draw, align: 'emitter' } });
        aimed.aim([-1, 0, 0]);
        aimed.update(0.5);
        return [
          { draw },
          { draw: { ...draw, geometry: side, depth: 3, turns } },
          { velocity, draw: { ...draw, align: 'velocity' } },
          aimed,
        ]
          .map((subject) => show(subject))
          .map((pixels) => [pixels.lit(), pixels.quarters(32)]);
      },
      equals([
        [box(64, 32), UPRIGHT],
        [box(32, 48), [GREEN, YELLOW, RED, BLUE]],
        ...Array(2).fill([box(32, 64), [GREEN, YELLOW, RED, BLUE]]),
      ]),
    ));
});
