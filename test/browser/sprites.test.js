import assert from 'node:assert/strict';
import { describeWebGL, inPage } from './harness.js';
import { assertNear, BLACK, BLENDS, box, GREEN, RED, UPRIGHT } from './support/expect.js';

const UNSCALED = { pointScaleEnable: false };
const at = (z, more) => ({ position: [0, 0, z], ...more });

// [name, the particle, the render states, its side in pixels], in a viewport 128 px high.
// Scaled, the side is 128 size / sqrt(A + B d + C d²).
// prettier-ignore
const SIZES = [
  ['unscaled 15', {}, { ...UNSCALED, pointSize: 15 }, 15],
  ['unscaled 31', {}, { ...UNSCALED, pointSize: 31 }, 31],
  ['unscaled 30.75', {}, { ...UNSCALED, pointSize: 30.75 }, 31],
  ['by default as 1 / d', at(-8), { pointSize: 2 }, 32],
  ['twice as far', at(-16), { pointSize: 2 }, 16],
  ['by the straight line to the eye', { position: [24, 0, -32] }, { pointSize: 5 }, 16],
  ['A alone', at(-9), { pointScaleA: 16, pointScaleC: 0 }, 32],
  ['B alone', at(-32), { pointScaleB: 2, pointScaleC: 0 }, 16],
  ['raised to the least', at(-128), { pointSizeMin: 6 }, 6],
  ['cut to the greatest', at(-2), { pointSizeMax: 10 }, 10],
  ['unscaled, and cut', {}, { ...UNSCALED, pointSize: 40, pointSizeMax: 10 }, 10],
  ['at the eye, and cut', at(0), { pointSizeMax: 10 }, 10],
  ['size 0', at(-8), { pointSize: 0 }, 0],
  ['unscaled 0', {}, { ...UNSCALED, pointSize: 0 }, 0],
  ['a size of its own', at(-8, { size: 0.5 }), { pointSize: 2 }, 8],
  ['its own size 0', at(-8, { size: 0 }), { pointSize: 2 }, 0],
  ['dead', at(-8, { isAlive: false }), { pointSize: 2 }, 0],
  ['beyond the far plane', at(-1001), { ...UNSCALED, pointSize: 8 }, 0],
];

for (const sprites of ['points', 'quads']) {
  describeWebGL(`Sprites as ${sprites}`, (webgl) => {
    /** Gives `work` the kit and a stage, with `sprite` and `still` of this kind. */
    const onStage = (work, argument) =>
      inPage(
        `(kit, webgl, sprites, argument) => (${work})({
          ...kit,
          ...kit.stage({ webgl }),
          sprite: (size, attribute, state) => kit.sprite(size, attribute, state, { sprites }),
          still: (attributes, state) => new kit.Still(attributes, state, { sprites }),
        }, argument)`,
        webgl,
        sprites,
        argument,
      );

    it('turn anticlockwise, and keep their corners', async () => {
      const seen = await onStage(({ device, gl, draw, sprite }) => {
        // Red and green above; blue and white below.
        const texel = (i) =>
          [
            [255, 0, 0, 255],
            [0, 255, 0, 255],
            [0, 0, 255, 255],
            [255, 255, 255, 255],
          ][2 * (i >> 7) + ((i >> 3) & 1)];
        const data = Uint8Array.from(Array.from({ length: 256 }, (_, i) => texel(i)).flat());
        const colorAt = ([x, y]) => {
          const pixel = new Uint8Array(4);
          gl.readPixels(64 + x, 64 + y, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, pixel);
          return [...pixel.slice(0, 3)].map((c) => Math.round(c / 255)).join('');
        };
        const show = (attribute, places) => {
          device.clear();
          draw(sprite(40, attribute), { width: 16, height: 16, data });
          return places.map(colorAt);
        };
        return [
          show({ rotation: Math.PI / 2 }, [
            [-10, 10],
            [10, 10],
            [-10, -10],
            [19, -19],
            [20, 0],
          ]),
          show({ rotation: Math.PI / 4, size: 40 }, [
            [0, 25],
            [-25, 0],
            [25, 0],
            [0, 30],
            [17, 17],
          ]),
        ];
      });
      assert.deepEqual(seen, [
        ['010', '111', '100', '001', '000'],
        ['010', '100', '111', '000', '000'],
      ]);
    });

    it('blend from far to near when they are sorted', async () => {
      const pixel = await onStage(({ gl, draw, Still }, sprites) => {
        const near = { position: [0, 0, -1], color: [1, 0, 0, 0.5] };
        const far = { position: [0, 0, -2], color: [0, 1, 0, 1] };
        draw(
          new Still(
            [near, far],
            { pointScaleEnable: false, pointSize: 8 },
            { sprites, sort: true },
          ),
        );
        const bytes = new Uint8Array(4);
        gl.readPixels(64, 64, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, bytes);
        return [...bytes];
      }, sprites);
      assertNear(pixel, [128, 127, 0, 255], 2);
    });

    it('have the sizes of Direct3D 9', async () => {
      const drawn = await onStage(
        ({ device, draw, still }, sizes) =>
          sizes.map(([name, attribute, state]) => {
            device.clear();
            const { count, width, height } = draw(still([attribute], state)).lit();
            return [name, count, width, height];
          }),
        SIZES,
      );
      assert.deepEqual(
        drawn,
        SIZES.map(([name, , , side]) => [name, side * side, side, side]),
      );
    });

    it('draw 45 px for size 32 at (64, 64, 0.1) with A = B = C = 1, as real cards do', async () => {
      const lit = await onStage(({ camera, draw, still }) => {
        camera.projection[12] = camera.projection[13] = -1;
        const state = { pointSize: 32, pointScaleA: 1, pointScaleB: 1, pointScaleC: 1 };
        return draw(still([{ position: [64, 64, -0.1] }], state)).lit();
      });
      assert.deepEqual([lit.width, lit.height], [45, 45]);
    });

    it('keep their size at any field of view, and are not seen behind the eye', async () => {
      const lit = await onStage(({ Camera, WHITE, device, read, still }) => {
        const system = still([{ position: [0, 0, -8] }], {});
        system.init(device, WHITE);
        return [{ fov: 0.5 }, { fov: 2 }, { target: [0, 0, 1] }].map((options) => {
          device.clear();
          system.render(new Camera(options));
          return read().lit();
        });
      });
      assert.deepEqual(lit, [box(16), box(16), box(0, 0, 0, 0)]);
    });

    it("mix their own sizes with the system's, each in its place", async () => {
      const lit = await onStage(({ draw, still }) => {
        const both = [{ position: [-32, 32, 0], size: 4 }, { position: [32, -32, 0] }];
        const picture = draw(still(both, { pointScaleEnable: false, pointSize: 10 }));
        return [picture.lit(0, 0, 64), picture.lit(64, 64, 64)];
      });
      assert.deepEqual(lit, [box(4, 4, 30, 30), box(10, 10, 91, 91)]);
    });

    it('show the texture upright, or a flat square with pointSpriteEnable off', async () => {
      const [upright, flat] = await onStage(({ draw, fourColors, sprite }) => [
        draw(sprite(64), fourColors()).quarters(64),
        draw(sprite(64, {}, { pointSpriteEnable: false }), fourColors()).colors(),
      ]);
      assert.deepEqual(upright, UPRIGHT);
      assert.deepEqual(flat, { '255,255,255': 64 * 64 });
    });

    it('clamp and round each channel: trunc(255 c + 0.5)', async () => {
      const colors = await onStage(({ draw, sprite }) =>
        [
          [0.5, 0.25, 0.002, 1],
          [2, -1, 0.0019, 7],
          // As a float, the bytes of this colour are a NaN, which a copy might change.
          [1 / 255, 0, 128 / 255, 1],
        ].map((color) => draw(sprite(8, { color })).at()),
      );
      assert.deepEqual(colors, [[128, 64, 1, 255], RED, [1, 0, 128, 255]]);
    });

    it("multiply the texture's colour and alpha by the particle's", async () => {
      const color = await onStage(({ draw, sprite, texture }) =>
        draw(sprite(8, { color: [1, 0.5, 1, 0.5] }), texture([[[200, 200, 0, 102]]])).at(),
      );
      assertNear(color, [40, 20, 0, 255]);
    });

    it('blend in each of the four modes', async () => {
      const drawn = await onStage(
        ({ device, draw, sprite }, { color, background, results }) =>
          Object.keys(results).map((blend) => {
            device.clear(background);
            return draw(sprite(8, { color }, { blend })).at();
          }),
        BLENDS,
      );
      assertNear(drawn, Object.values(BLENDS.results));
    });

    it('always test depth, and write it when asked', async () => {
      const colors = await onStage(({ device, draw, sprite }) =>
        [true, false].flatMap((zWriteEnable) =>
          [-20, 0].map((z) => {
            device.clear();
            draw(sprite(8, { position: [0, 0, -10], color: [1, 0, 0, 1] }, { zWriteEnable }));
            const second = { position: [0, 0, z], color: [0, 1, 0, 1] };
            return draw(sprite(8, second, { zWriteEnable: false })).at();
          }),
        ),
      );
      assert.deepEqual(colors, [RED, GREEN, GREEN, GREEN]);
    });

    it('hide nothing with their clear texels, in any blend mode', async () => {
      const halves = await onStage(({ device, draw, painted, sprite }) =>
        ['alpha', 'additive', 'none'].map((blend) => {
          device.clear();
          const leftHalf = painted(16, 16, (x) => [255, 0, 0, x < 8 ? 255 : 0]);
          const first = draw(sprite(64, {}, { blend }), leftHalf).at(80, 64);
          const behind = draw(sprite(64, { position: [0, 0, -10], color: [0, 1, 0, 1] }));
          return [first, behind.at(48, 64), behind.at(80, 64)];
        }),
      );
      assert.deepEqual(halves, Array(3).fill([BLACK, RED, GREEN]));
    });

    it('look the same whatever was drawn before them', async () => {
      const pictures = await onStage((kit) => {
        const { Effect, SQUARE, camera, device, draw, fourColors, read, sprite } = kit;
        const plain = sprite(32, { color: [1, 1, 1, 0.6] });
        const alone = draw(plain, fourColors()).colors();
        const states = { blend: 'subtract', zWriteEnable: false, pointSpriteEnable: false };
        const others = [
          sprite(9, { size: 3 }, { ...states, pointSizeMax: 2 }),
          ...[{ type: 'point' }, { type: 'billboard' }, { type: 'mesh', geometry: SQUARE }].map(
            (draw) => new Effect({ emit: { rate: 100 }, life: 1, draw }),
          ),
        ];
        const after = others.map((other) => {
          other.update(0.5);
          draw(other);
          device.clear();
          plain.render(camera);
          return read().colors();
        });
        return [alone, ...after];
      });
      assert.equal(pictures[0]['153,0,0'], 15 * 15);
      for (const picture of pictures) assert.deepEqual(picture, pictures[0]);
    });

    it('get fresh states each frame, and are drawn between preRender and postRender', async () => {
      const log = await onStage(({ WHITE, camera, device, read, still }) => {
        const log = [];
        const system = still([{ position: [0, 0, -8] }], { pointSizeMax: 4, zWriteEnable: false });
        const { preRender } = system;
        system.preRender = (state) => {
          log.push(['pre', read().lit().count, `${state.pointSizeMax}`, state.zWriteEnable]);
          preRender.call(system, state);
        };
        system.postRender = () => log.push(['post', read().lit().count]);
        system.init(device, WHITE);
        system.render(camera);
        system.edits = {};
        device.clear();
        system.render(camera);
        return log;
      });
      const pre = ['pre', 0, 'Infinity', true];
      assert.deepEqual(log, [pre, ['post', 4 * 4], pre, ['post', 16 * 16]]);
    });
  });
}
