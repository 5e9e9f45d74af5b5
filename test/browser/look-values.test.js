// What differs from one particle to the next and over a life.
import assert from 'node:assert/strict';
import { assertNear, BLUE, equals, GREEN, onBackends, RED } from './support/expect.js';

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
