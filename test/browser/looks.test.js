// The four looks of an Effect, on every back end. On the stage a unit is a pixel.
import assert from 'node:assert/strict';
import { assertNear, box, equals, onBackends, UPRIGHT } from './support/expect.js';

describe('The point look', () => {
  it('is viewportHeight × size / distance wide, or its size when not scaled', () =>
    onBackends(
      ({ Camera, show }) => {
        const view = new Camera({ position: [0, 0, 8] });
        return [{ size: 2 }, { size: 10, scale: false }, { size: 0 }].map((options) =>
          show({ draw: { type: 'point', ...options } }, { view }).lit(),
        );
      },
      equals([box(32), box(10), box(0, 0, 0, 0)]),
    ));
});

describe('The billboard look', () => {
  it('has its size in world units, where the particle has moved to', () =>
    onBackends(
      ({ Camera, show }) => {
        const draw = { type: 'billboard', size: 4 };
        const view = new Camera({ position: [0, 0, 8], fov: Math.PI / 2 });
        return [show({ draw }, { view }).lit(), show({ draw, velocity: () => [40, 20, 0] }).lit()];
      },
      // 64 × 4 / 8 pixels; then 20 to the right and 10 up
      equals([box(32), box(4, 4, 82, 52)]),
    ));

  it('faces the eye or the screen', () =>
    onBackends(
      ({ Camera, show }) => {
        const view = new Camera({ position: [-4, 0, 8], fov: Math.PI / 2 });
        return ['screen', 'eye'].map((facing) =>
          show({ draw: { type: 'billboard', size: 4, facing } }, { view }).lit(),
        );
      },
      ([screen, eye]) => {
        assert.deepEqual(screen, box(32, 32, 80));
        // right = (2, 0, 1) / √5, so the edges are at (4, 0, -8) ± 2 right
        const [left, right] = [-2, 2].map((s) => [4 + (2 * s) / 5 ** 0.5, 8 - s / 5 ** 0.5]);
        const onScreen = ([x, depth]) => 64 + (64 * x) / depth;
        assertNear([eye.left, eye.left + eye.width], [onScreen(left), onScreen(right)], 0.5);
        assertNear(eye.height, (64 * 4) / right[1]);
      },
    ));

  it('is whole and upright straight above and below the eye', () =>
    onBackends(
      ({ Camera, fourColors, show }) =>
        ['eye', 'screen'].flatMap((facing) =>
          [8, -8].map((y) => {
            const view = new Camera({ position: [0, y, 0], target: [0, 0, 0], fov: Math.PI / 2 });
            const draw = { type: 'billboard', size: 8, facing, texture: fourColors() };
            const picture = show({ draw }, { view });
            return [picture.lit(), picture.quarters(64)];
          }),
        ),
      equals(Array(4).fill([box(64), UPRIGHT])),
    ));
});

describe('The streak look', () => {
  it('trails its velocity, as wide as it is told, whatever lines the driver has', () =>
    onBackends(
      ({ show }) => {
        const streak = (velocity, width) =>
          show({ velocity: () => velocity, draw: { type: 'streak', length: 0.25, width } }).lit();
        return [streak([80, 0, 0], 4), streak([0, -40, 0], 3), streak([80, 0, 0], 1)];
      },
      ([level, upright, thin]) => {
        assert.deepEqual(level, box(20, 4, 84));
        assert.deepEqual([upright.top, upright.count, upright.width], [74, 30, 3]);
        assert.deepEqual([thin.count, thin.height], [20, 1]);
      },
    ));

  it('keeps its width on a slant, on a wide canvas', () =>
    onBackends(
      ({ show }) => {
        const draw = { type: 'streak', length: 0.5, width: 6 };
        return show({ velocity: () => [80, 60, 0], draw }).lit().count;
      },
      (count) => assertNear(count, 50 * 6, 6),
      { width: 384, height: 128 },
    ));

  it("keeps its texture's pattern along its length, however thin it is", () =>
    onBackends(
      ({ painted, show }) => {
        const texture = painted(64, 64, (x) => [x & 16 ? 255 : 0, 0, 255, 255]);
        const draw = { type: 'streak', length: 1, width: 2, texture };
        const picture = show({ velocity: () => [32, 0, 0], draw });
        return [52, 60, 68, 76].map((x) => picture.at(x)[0]);
      },
      (reds) => assertNear(reds, [0, 255, 0, 255], 16),
    ));

  it('reaches from p to p + length × a', () =>
    onBackends(
      ({ show }) => {
        const forces = [{ type: 'acceleration', value: [0, -80, 0] }];
        const draw = { type: 'streak', along: 'acceleration', length: 0.25, width: 2 };
        return show({ forces, draw }).lit();
      },
      // It has fallen 80 × 0.5² / 2 = 10.
      equals(box(2, 20, 63, 74)),
    ));

  it('is cut where it passes the eye, and unseen behind it', () =>
    onBackends(
      ({ Camera, show }) => {
        const view = new Camera({ position: [0, 1, 0], fov: Math.PI / 2 });
        const draw = { type: 'streak', length: 1, width: 2 };
        return [-8, 8].map((z) =>
          show(
            { velocity: () => [0, 0, z], draw: { ...draw, length: z < 0 ? 1 : 0.25 } },
            { view },
          ).lit(),
        );
      },
      // Its head is 1 below the eye and 4 ahead, so 16 px below the middle.
      equals([box(2, 48, 63, 80), box(0, 0, 0, 0)]),
    ));
});

describe('The mesh look', () => {
  it("draws the user's triangles at their size, with or without indices", () =>
    onBackends(
      ({ SQUARE, show }) => {
        const triangle = { positions: [0, 0, 0, 2, 0, 0, 0, 1, 0] };
        // Past 65,535 vertices, indices take 32 bits.
        const positions = [...Array(3 * 65532).fill(0), ...SQUARE.positions];
        const large = { positions, indices: SQUARE.indices.map((index) => index + 65532) };
        return [SQUARE, large, triangle].map((geometry) =>
          show({ draw: { type: 'mesh', geometry, size: 20 } }).lit(),
        );
      },
      ([square, large, triangle]) => {
        assert.deepEqual([square, large], [box(20), box(20)]);
        assert.deepEqual([triangle.count, triangle.left, triangle.top], [400, 64, 44]);
      },
    ));

  it('is lit by Blinn-Phong, on both sides, in any projection', () =>
    onBackends(
      ({ Camera, SQUARE, camera, show }) =>
        [new Camera({ position: [0, 0, 100] }), camera].map((view) =>
          [
            { light: [0, 0, 5] },
            { light: [Math.sqrt(3), 0, 1] },
            { light: [0, 0, -1] },
            { light: [0, 0, 1], rotation: Math.PI },
          ].map((options) => {
            const draw = { type: 'mesh', geometry: SQUARE, size: 20, color: [0.4, 0, 0, 1] };
            return show({ draw: { ...draw, ...options } }, { view }).at();
          }),
        ),
      (colors) => {
        // color (0.3 + 0.7 n·l) + 0.5 (n·h)⁶⁰
        const shade = (nl, shine) =>
          [0.4 * (0.3 + 0.7 * nl) + shine, shine, shine, 1].map((c) => 255 * c);
        const lit = [shade(1, 0.5), shade(0.5, 0), shade(0, 0), shade(1, 0.5)];
        assertNear(colors, [lit, lit], 3);
      },
    ));

  it('spins about its axis', () =>
    onBackends(
      ({ SQUARE, show }) =>
        [
          [1, 0, 0],
          [0, 3, 0],
        ].map((axis) => {
          const spin = (2 * Math.PI) / 3;
          return show({ draw: { type: 'mesh', geometry: SQUARE, size: 40, axis, spin } }).lit();
        }),
      // cos 60° = 1/2
      equals([box(40, 20), box(20, 40)]),
    ));

  it('hides what is behind it, unlike the flat looks', () =>
    onBackends(
      ({ SQUARE, draw, show, sprite }) =>
        [
          { type: 'mesh', geometry: SQUARE },
          { type: 'billboard' },
          { type: 'billboard', depthWrite: true },
        ].map((look) => {
          show({ draw: { ...look, size: 20, color: [0, 0, 0, 1] } });
          return draw(sprite(40, { position: [0, 0, -5], color: [0, 1, 0, 1] })).colors()[
            '0,255,0'
          ];
        }),
      equals([1200, 1600, 1200]),
    ));
});
