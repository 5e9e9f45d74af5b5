// Particles that are drawn small, under a scaled view, or under an orthographic camera.
import assert from 'node:assert/strict';
import { box, equals, onBackends } from './support/expect.js';

describe('A frame that is drawn small', () => {
  it('shows nothing of its neighbours, in any look', () =>
    onBackends(
      ({ painted, show, start, SQUARE }) => {
        const color = (isGreen) => (isGreen ? [0, 255, 0, 255] : [255, 0, 0, 255]);
        // Frame 5 is green among red.
        const sheet = (columns, rows, width, height) => ({
          texture: painted(columns * width, rows * height, (x, y) =>
            color(Math.floor(x / width) + columns * Math.floor(y / height) === 5),
          ),
          frames: { columns, rows, play: 'flipbook' },
          age: 5.5 / (columns * rows),
        });
        const texture = Array.from({ length: 9 }, (_, i) =>
          painted(20 + i, 50, () => color(i === 5)),
        );
        const list = { texture, frames: { play: 'flipbook' }, age: 5.5 / 9 };
        const looks = (size) => [
          { type: 'billboard', size, rotation: 0.7 },
          { type: 'point', size, scale: false },
          { type: 'streak', width: size, length: 1e4 },
          { type: 'mesh', size, geometry: SQUARE, light: [0, 0, -1] },
        ];
        const seen = new Set();
        for (const { age, ...surface } of [sheet(4, 4, 100, 100), sheet(3, 5, 64, 16), list]) {
          for (const look of [12, 3, 0.3].flatMap(looks)) {
            const effect = start({
              draw: { ...look, ...surface },
              position: () => [0.5, 0.5, 0],
              velocity: () => [0.001, 0, 0],
            });
            effect.update(age);
            const colors = Object.keys(show(effect).colors());
            seen.add(
              colors.length > 0 && colors.every((rgb) => rgb.startsWith('0,'))
                ? 'green'
                : `${look.type} ${colors}`,
            );
            effect.dispose();
          }
        }
        return [...seen];
      },
      equals(['green']),
      { width: 32 },
    ));
});

describe('A view that is scaled by 2', () => {
  it('doubles what has a size in the world, and keeps what has one in pixels', () =>
    onBackends(
      ({ camera, show, SQUARE }) => {
        const view = { ...camera, view: [2, 0, 0, 0, 0, 2, 0, 0, 0, 0, 2, 0, 0, 0, 0, 1] };
        const mesh = { type: 'mesh', geometry: SQUARE, size: 10, color: [0.5, 0.5, 0.5, 1] };
        const boxes = [
          mesh,
          { type: 'billboard', facing: 'eye' },
          { type: 'billboard', facing: 'screen' },
          { type: 'point', worldSize: true },
          { type: 'point', scale: false },
        ].map((draw) => show({ draw: { size: 10, ...draw } }, { view }).lit());
        return [boxes, show({ draw: mesh }, { view }).at(), show({ draw: mesh }).at()];
      },
      ([boxes, light, unscaledLight]) => {
        assert.deepEqual(boxes, [box(20), box(20), box(20), box(20), box(10)]);
        assert.deepEqual(light, unscaledLight);
      },
    ));

  it('keeps points in proportion to the scene, in perspective', () =>
    onBackends(
      ({ Camera, camera, device, draw, show, Still }) => {
        camera.view = [2, 0, 0, 0, 0, 2, 0, 0, 0, 0, 2, 0, 0, 0, -16, 1];
        camera.projection = new Camera().projection;
        const effect = show({ draw: { type: 'point', size: 2 } }).lit();
        device.clear();
        return [effect, draw(new Still([{}], { pointSize: 2 })).lit()];
      },
      // The eye is 8 units of the world away: 128 × 2 / 8.
      equals([box(32), box(32)]),
    ));
});

describe('Points with worldSize', () => {
  it('are equal everywhere under an orthographic camera, and follow the zoom and the lens', () =>
    onBackends(
      ({ Camera, camera, device, draw, show, Still }) => {
        const widths = (position) => [
          show({
            position: () => position,
            draw: { type: 'point', size: 6, worldSize: true },
          }).lit().width,
          ...['points', 'quads'].map((sprites) => {
            device.clear();
            return draw(
              new Still([{ position }], { pointSize: 6, worldSize: true }, { sprites }),
            ).lit().width;
          }),
        ];
        camera.projection = [1 / 64, 0, 0, 0, 0, 1 / 64, 0, 0, 0, 0, -0.001, 0, 0, 0, 0, 1];
        const flat = [widths([0, 0, -1]), widths([40, -30, -500])];
        camera.projection[0] = camera.projection[5] = 3 / 64;
        const zoomed = widths([5, 5, -20]);
        camera.projection = new Camera({ fov: Math.PI / 2 }).projection;
        return [...flat, zoomed, widths([4, 0, -16])];
      },
      // The last is 64 × 6 / 16.
      equals([6, 6, 18, 24].map((width) => Array(3).fill(width))),
    ));
});
