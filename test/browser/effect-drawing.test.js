// Which of an effect's particles are drawn, where, and in what order.
import assert from 'node:assert/strict';
import { inPage } from './harness.js';
import { assertNear, box, equals, onBackends } from './support/expect.js';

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

describe('An effect that was given a list of textures', () => {
  it("goes back to its description's texture at an init without one", async () => {
    const colors = await inPage(({ Effect, once, stage, texture }) => {
      const { device, camera, read } = stage();
      const red = texture([[[255, 0, 0, 255]]]);
      const effect = new Effect({ emit: once(), life: 1, draw: { type: 'billboard', size: 40 } });
      effect.update(0.1);
      return [[red, red], undefined].map((picture) => {
        effect.init(device, picture);
        device.clear();
        effect.render(camera);
        return read().at();
      });
    });
    assert.deepEqual(colors, [
      [255, 0, 0, 255],
      [255, 255, 255, 255],
    ]);
  });
});

describe('A tiny billboard', () => {
  it('covers its square and no more, on either side of 3 pixels, in each blend mode', async () => {
    const counts = await inPage(({ Effect, once, stage }) => {
      const { device, draw } = stage({ width: 16 });
      // An odd side is centred on a pixel, and an even one on a pixel's corner.
      return ['alpha', 'additive', 'none'].map((blend) =>
        [1, 2, 2.9, 3.1, 4].map((size) => {
          const offset = (Math.round(size) % 2) / 2;
          const description = { emit: once(), life: 1, draw: { type: 'billboard', size, blend } };
          const effect = new Effect(description, { position: [offset, offset, 0] });
          effect.update(0.1);
          device.clear();
          return draw(effect).lit().count;
        }),
      );
    });
    assert.deepEqual(counts, Array(3).fill([1, 4, 9, 9, 16]));
  });
});
