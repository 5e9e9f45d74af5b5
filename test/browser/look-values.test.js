// What differs from one particle to the next and over a life, and where particles are drawn.
import assert from 'node:assert/strict';
import { assertNear, BLUE, box, equals, GREEN, onBackends, RED } from './support/expect.js';

const GRID = { width: 256, same: true };

/** 64 values must lie from min to max, with a fair share in each quarter of the way. */
function assertSpread(values, min, max, tolerance) {
  assert.equal(values.length, 64);
  assertNear(values, Array(64).fill((min + max) / 2), (max - min) / 2 + tolerance);
  for (let quarter = 0; quarter < 4; quarter++) {
    const middle = min + ((quarter + 0.5) * (max - min)) / 4;
    const inside = values.filter((value) => Math.abs(value - middle) <= (max - min) / 8);
    // 16 are expected, and three standard deviations are 10.
    assertNear(inside.length, 16, 12);
  }
}

describe('Over its life, a particle', () => {
  it('follows its size curve, straight or smooth, by its own share of life', () =>
    onBackends(
      ({ show }) =>
        [false, true].map((smooth) =>
          [0.25, 1, 1.5, 3].map((age) => {
            const overLife = [
              [0.125, 1],
              [0.625, 9],
              [0.875, 1],
            ];
            const draw = { type: 'billboard', size: { min: 8, max: 8, overLife, smooth } };
            return show({ life: 4, draw }, { age }).lit().width;
          }),
        ),
      // A quarter of the way, smoothstep is 5/32.
      equals([
        [8, 24, 40, 40],
        [8, 18, 40, 40],
      ]),
    ));

  it('follows its colour curve, alpha included', () =>
    onBackends(
      ({ show }) => {
        const overLife = [
          [0, [1, 0, 0, 1]],
          [0.5, [0, 1, 0, 1]],
          [1, [0, 1, 1, 0]],
        ];
        const draw = { type: 'billboard', size: 8, color: { oneOf: [[0.8, 1, 1, 1]], overLife } };
        return [0.25, 0.5, 0.75].map((age) => show({ draw }, { age }).at());
      },
      (colors) => assertNear(colors, [[102, 127.5, 0, 255], GREEN, [0, 127.5, 64, 255]]),
    ));

  it('turns anticlockwise, by its rotation and the integral of its spin', () =>
    onBackends(
      ({ SQUARE, painted, show }) =>
        [
          { type: 'billboard' },
          { type: 'billboard', facing: 'screen' },
          { type: 'mesh', geometry: SQUARE, axis: [0, 0, 1], light: [0, 0, -1] },
        ].map((look) =>
          [
            { rotation: 1 },
            { rotation: 0.5, spin: -2 },
            {
              spin: {
                overLife: [
                  [0, 0],
                  [1, 4],
                ],
              },
            },
            {
              spin: {
                overLife: [
                  [0, 0],
                  [1, 4],
                ],
                smooth: true,
              },
            },
          ].map((turning) => {
            const texture = painted(16, 16, (x) => [x < 8 ? 0 : 255, 0, 0, 255]);
            const draw = { ...look, ...turning, size: 64, texture };
            return show({ life: 2, draw }, { age: 1 }).angle();
          }),
        ),
      // ∫ 2t dt = 1, and 2 ∫ 4 (3u² - 2u³) du = 0.75 up to u = 1/2
      (angles) => assertNear(angles, Array(3).fill([1, -1.5, 1, 0.75]), 0.02),
    ));

  it('goes by its own life when lives differ', () =>
    onBackends(
      ({ show, startGrid }) => {
        const color = {
          overLife: [
            [0, [0, 0, 0, 1]],
            [1, [1, 0, 0, 1]],
          ],
        };
        const draw = { type: 'billboard', size: 8, color };
        const { effect, cells } = startGrid({ life: { min: 20, max: 40 }, draw });
        effect.update(19);
        const picture = show(effect);
        // red = age / life
        return cells.map(([x, y]) => (19 * 255) / picture.at(x, y)[0]);
      },
      (lives) => assertSpread(lives, 20, 40, 0.3),
      { width: 256 },
    ));
});

describe('At random, and alike on every back end, a particle gets', () => {
  it('a size, which it keeps', () =>
    onBackends(
      ({ show, startGrid }) => {
        const draw = { type: 'point', scale: false, size: { min: 3.5, max: 27.5 } };
        const { effect, cells } = startGrid({ draw });
        return [0, 1].map((dt) => {
          effect.update(dt);
          const picture = show(effect);
          return cells.map(([x, y]) => picture.lit(x - 16, y - 16, 32).width);
        });
      },
      ([first, later]) => {
        assertSpread(first, 3.5, 27.5, 0);
        assert.deepEqual(later, first);
      },
      GRID,
    ));

  it('a colour between two, or one of a list', () =>
    onBackends(
      ({ show, startGrid }) => {
        const [red, green, blue] = [
          [1, 0, 0, 1],
          [0, 1, 0, 1],
          [0, 0, 1, 0.4],
        ];
        return [{ min: red, max: green }, { oneOf: [red, green, blue] }].map((color) => {
          const { effect, cells } = startGrid({ draw: { type: 'billboard', size: 8, color } });
          const picture = show(effect);
          return cells.map(([x, y]) => picture.at(x, y));
        });
      },
      ([between, picked]) => {
        assertSpread(
          between.map(([, green]) => green),
          0,
          255,
          0,
        );
        assertNear(
          between.map(([red, green]) => red + green),
          Array(64).fill(255),
        );
        assert.deepEqual(
          new Set(picked.map(String)),
          new Set([RED, GREEN, [0, 0, 102, 255]].map(String)),
        );
      },
      GRID,
    ));

  for (const turning of ['rotation', 'spin']) {
    it(`a ${turning}`, () =>
      onBackends(
        ({ painted, show, startGrid }, turning) => {
          const texture = painted(16, 16, (x) => [x < 8 ? 0 : 255, 0, 0, 255]);
          const max = turning === 'spin' ? 0.2 : 2;
          const draw = { type: 'billboard', size: 20, texture, [turning]: { min: -max, max } };
          const { effect, cells } = startGrid({ draw });
          effect.update(10);
          const picture = show(effect);
          return cells.map(([x, y]) => picture.angle(x, y, 16));
        },
        (angles) => assertSpread(angles, -2, 2, 0.06),
        { ...GRID, argument: turning },
      ));
  }

  it('an axis', () =>
    onBackends(
      ({ SQUARE, show, startGrid }) => {
        const draw = { type: 'mesh', geometry: SQUARE, size: 20, axis: 'random' };
        const { effect, cells } = startGrid({ draw: { ...draw, rotation: Math.PI / 2 } });
        const picture = show(effect);
        // A quarter turn about k leaves the normal's z at k_z², and k_z is even over -1..1.
        return cells.map(([x, y]) => Math.sqrt(picture.lit(x - 16, y - 16, 32).count / 400));
      },
      (heights) => assertSpread(heights, 0, 1, 0.05),
      GRID,
    ));

  it('one of several textures, in one draw call, even when it is drawn small', () =>
    onBackends(
      ({ painted, show, startGrid }, colors) => {
        const list = colors.map((color, i) => painted(64 >> i, 64, () => color));
        return [
          startGrid({ draw: { type: 'billboard', size: 16, texture: list } }),
          startGrid({ draw: { type: 'billboard', size: 16 } }, list),
          startGrid({ draw: { type: 'billboard', size: { min: 2, max: 9 }, rotation: 0.3 } }, list),
        ].map(({ effect }) => [show(effect).colors(), effect.stats.drawCalls]);
      },
      (results) => {
        for (const [colors, drawCalls] of results) {
          assert.deepEqual(Object.keys(colors).sort(), ['0,0,255', '0,255,0', '255,0,0']);
          assert.equal(drawCalls, 1);
        }
        assert.deepEqual(results[1], results[0]);
        assertNear(
          Object.values(results[0][0]).map((count) => count / 256),
          Array(3).fill(64 / 3),
          11,
        );
      },
      { ...GRID, argument: [RED, GREEN, BLUE] },
    ));
});

describe('An effect', () => {
  it("tints children with their parent's colour at that moment, if asked", () =>
    onBackends(
      ({ show }) =>
        [true, false].map((color) => {
          const overLife = [
            [0, [1, 1, 1, 1]],
            [1, [1, 0.5, 0, 0]],
          ];
          const look = { type: 'billboard', size: 8, texture: 'square', color: [0.4, 1, 1, 1] };
          const child = {
            on: 'death',
            count: 1,
            inherit: { color },
            effect: { life: 1, draw: look },
          };
          const draw = { type: 'billboard', color: { oneOf: [[1, 0.8, 1, 1]], overLife } };
          return show({ draw, children: [child] }, { age: 1.5 }).at();
        }),
      (colors) =>
        assertNear(colors, [
          [102, 102, 0, 255],
          [102, 255, 255, 255],
        ]),
    ));

  it('carries and turns its particles in local space, and leaves them in world space', () =>
    onBackends(
      ({ show, start }) =>
        ['world', 'local'].map((space) => {
          const draw = { type: 'streak', length: 0.25, width: 2 };
          const effect = start({ space, velocity: () => [0, 40, 0], draw });
          effect.update(0.5);
          effect.teleport([10, -30, 0]);
          effect.aim([1, 0, 0]);
          return show(effect).lit();
        }),
      equals([box(2, 10, 63, 44), box(10, 2, 84, 93)]),
    ));

  for (const type of ['point', 'billboard', 'mesh']) {
    it(`draws each living ${type} once, around the ring and past 32,768`, () =>
      onBackends(
        ({ SQUARE, show, start, vector }, type) => {
          const own = { point: { scale: false }, mesh: { geometry: SQUARE, light: [0, 0, -1] } };
          // Each adds 1 to the red of 2 x 2 pixels. A mesh that is lit from behind shows 0.3 of it.
          const color = [1 / 255 / (type === 'mesh' ? 0.3 : 1), 0, 0, 1];
          const draw = { type, ...own[type], size: 2, blend: 'additive', color };
          const odd = (r) => r.mul(64).floor().mul(2).sub(63);
          const position = (random) => vector(odd(random()), odd(random()), 0);
          return [
            [100, 70],
            [34000, undefined],
          ].map(([rate, capacity]) => {
            const effect = start({ emit: { rate }, capacity, position, draw });
            for (const dt of [0.9, 0.9, 0.1]) effect.update(dt);
            const { data } = show(effect);
            const { count, position: p } = effect.snapshot();
            const expected = new Uint8Array(128 * 128);
            for (let i = 0; i < count; i++) {
              const corner = 128 * (p[3 * i + 1] + 63) + p[3 * i] + 63;
              for (const step of [0, 1, 128, 129]) expected[corner + step]++;
            }
            return [count, expected.filter((red, i) => red !== data[4 * i]).length];
          });
        },
        equals([
          [70, 0],
          [34000, 0],
        ]),
        { argument: type },
      ));
  }

  it('draws the newer over the older, also where the ring wraps', () =>
    onBackends(
      ({ show, start }) => {
        const color = {
          overLife: [
            [0, [1, 0, 0, 1]],
            [1, [0, 0, 0, 1]],
          ],
        };
        const effect = start({ emit: { rate: 4 }, draw: { type: 'billboard', size: 8, color } });
        effect.update(1.125);
        return Array.from({ length: 12 }, () => (effect.update(0.25), show(effect).at()[0]));
      },
      (reds) => assertNear(reds, Array(12).fill(255 * 0.875)),
    ));

  it('blends rightly with other systems after sortBackToFront, from either side', () =>
    onBackends(
      ({ Camera, Still, WHITE, device, read, sortBackToFront, start }) => {
        const [red, green] = [
          [1, 0, 0, 0.5],
          [0, 1, 0, 0.5],
        ].map((color, i) => {
          const effect = start({ draw: { type: 'billboard', color, size: 2 } });
          effect.teleport([0, 0, 4 - 8 * i]);
          effect.update(0.5);
          return effect;
        });
        const blue = new Still([{ color: [0, 0, 1, 0.5] }], { zWriteEnable: false });
        blue.init(device, WHITE);
        return [10, -10].map((z) => {
          const camera = new Camera({ position: [0, 0, z], target: [0, 0, 0] });
          device.clear();
          for (const system of sortBackToFront([blue, red, green], camera)) system.render(camera);
          return read().at();
        });
      },
      // The nearest shows 1/2, the next 1/4 and the farthest 1/8.
      (colors) =>
        assertNear(
          colors,
          [
            [128, 32, 64, 255],
            [32, 128, 64, 255],
          ],
          1.5,
        ),
    ));
});
