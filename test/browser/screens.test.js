// Faults that drivers, screens and pages bring out.
import assert from 'node:assert/strict';
import { describeWebGL, evaluate, inPage, RENDERER, withPage } from './harness.js';
import { assertNear, box, onBackends } from './support/expect.js';

/** Gives `work` the kit, and makers of each kind of system that draws one square, `side` px wide. */
function withEveryKind(work) {
  return `(kit, ...args) => {
    const effect = (look) => (size, { position = [0, 0, 0], color }, blend) => {
      const draw = { ...look, size, color, blend };
      const system = new kit.Effect({ emit: { bursts: [{ count: 1 }] }, life: 1, draw }, { position });
      system.update(0.5);
      return system;
    };
    const sprite = (sprites) => (size, attribute, blend = 'alpha') =>
      kit.sprite(size, attribute, { blend }, { sprites });
    const kinds = [
      sprite('points'),
      sprite('quads'),
      effect({ type: 'point', scale: false }),
      effect({ type: 'billboard' }),
    ];
    return (${work})({ ...kit, kinds }, ...args);
  }`;
}

describeWebGL('On any driver', (webgl) => {
  it('quads pass the cap on points, which the device reports', async () => {
    const { cap, counts } = await inPage(
      withEveryKind(({ kinds, stage }, webgl) => {
        const { device, draw } = stage({ webgl, width: 600 });
        const counts = kinds.map((make) => (device.clear(), draw(make(512, {})).lit().count));
        return { cap: device.maxPointSize, counts };
      }),
      webgl,
    );
    assert.equal(cap, { swiftshader: 1023, mesa: 255 }[RENDERER]);
    const capped = Math.min(cap, 512) ** 2;
    assert.deepEqual(counts, [capped, 262144, capped, 262144]);
  });

  it('a sprite whose centre is off screen shows its part, at every edge', async () => {
    const lit = await inPage(
      withEveryKind(({ kinds, stage }, webgl) => {
        const { device, draw } = stage({ webgl });
        const places = [
          [80, 0, 0],
          [-80, 0, 0],
          [0, 80, 0],
          [0, -80, 0],
          [80, 80, 0],
        ];
        return kinds.map((make) =>
          places.map((position) => (device.clear(), draw(make(64, { position })).lit())),
        );
      }),
      webgl,
    );
    const edges = [box(16, 64, 112), box(16, 64, 0), box(64, 16, 32, 0), box(64, 16, 32, 112)];
    assert.deepEqual(lit, Array(4).fill([...edges, box(16, 16, 112, 0)]));
  });

  it('alpha counts exactly once', async () => {
    const results = await inPage(
      withEveryKind(({ kinds, painted, stage }, webgl) => {
        const { device, draw } = stage({ webgl });
        const half = { color: [1, 1, 1, 0.5] };
        // Its clear texels are black, as many paint programs leave them.
        const soft = painted(8, 8, (x, y) =>
          x % 7 && y % 7 ? [255, 102, 0, 30 * x] : [0, 0, 0, 0],
        );
        const over = (color, system, texture) => (device.clear(color), draw(system, texture));
        return kinds.map((make) => ({
          added: over([0, 0, 0, 1], make(8, half, 'additive')).at(),
          onClear: over([0, 0, 0, 0], make(8, half, 'alpha')).at(),
          addedOnClear: over([0, 0, 0, 0], make(8, half, 'additive')).at(),
          rim: [100, 5].flatMap((side) =>
            Object.keys(over([1, 0.4, 0, 1], make(side, {}), soft).colors()),
          ),
        }));
      }),
      webgl,
    );
    for (const { added, onClear, addedOnClear, rim } of results) {
      assert.deepEqual(added, [128, 128, 128, 255]);
      assert.deepEqual([onClear, addedOnClear], Array(2).fill([128, 128, 128, 128]));
      for (const color of rim) assertNear(color.split(',').map(Number), [255, 102, 0]);
    }
  });

  for (const ratio of [1, 2]) {
    it(`a 20 px sprite has ${20 * ratio} device pixels at pixel ratio ${ratio}, before and after a resize`, async () => {
      const viewport = { width: 400, height: 300, deviceScaleFactor: ratio };
      const work = withEveryKind(async ({ Camera, WHITE, kinds, stage }, webgl) => {
        const { canvas, device, read } = stage({ webgl, onPage: true });
        // A billboard of 20 units fills as much of the height as 20 px do of 128.
        const camera = new Camera({ position: [0, 0, 64], fov: Math.PI / 2 });
        const systems = kinds.map((make) => make(20, {}));
        for (const system of systems) system.init(device, WHITE);
        const measure = (system) => (device.clear(), system.render(camera), read().lit().count);
        const frames = [];
        await new Promise((done) => {
          const stop = device.frame(() => {
            frames.push([device.width, device.height, device.pixelRatio, systems.map(measure)]);
            canvas.style.width = '300px';
            if (frames.length === 2) done(stop());
          });
        });
        return frames;
      });
      const frames = await withPage({ viewport }, (page) => evaluate(page, work, webgl));
      const rest = [128 * ratio, ratio, Array(4).fill((20 * ratio) ** 2)];
      assert.deepEqual(frames, [
        [128 * ratio, ...rest],
        [300 * ratio, ...rest],
      ]);
    });
  }
});

describe('On a dense screen', () => {
  it("a streak's width and a sprite's limits are in CSS pixels", () =>
    onBackends(
      ({ Still, device, draw, show }) => {
        const streak = show({ velocity: () => [80, 0, 0], draw: { type: 'streak', width: 3 } });
        const limited = [{ pointSizeMax: 5 }, { pointSize: 0.01, pointSizeMin: 7 }].map((state) => {
          device.clear();
          return draw(new Still([{ position: [0, 0, -4] }], state)).lit().width;
        });
        return [streak.lit().height, ...limited];
      },
      (sides) => assert.deepEqual(sides, [6, 10, 14]),
      { onPage: true, pixelRatio: 2 },
    ));

  // [the canvas's style, the width and height of its picture], in a page 400 px wide
  const LAYOUTS = [
    ['', 300, 150],
    ['width: 100%', 400, 200],
    ['height: 100px', 200, 100],
    ['max-width: 100%', 300, 150],
    ['padding: 10px; border: 3px solid', 300, 150],
    ['padding: 10px; border: 3px solid; box-sizing: border-box', 300, 150],
    ['width: 200px; height: 100px; padding: 10px', 200, 100],
    ['width: 200px; height: 100px; padding: 10px; box-sizing: border-box', 180, 80],
  ];
  for (const ratio of [1, 2]) {
    it(`a canvas keeps its place in the page, unstretched, at pixel ratio ${ratio}`, async () => {
      const viewport = { width: 400, height: 600, deviceScaleFactor: ratio };
      const work = ({ createDevice }, layouts) =>
        layouts.map(([style]) => {
          const canvas = document.body.appendChild(document.createElement('canvas'));
          canvas.style.cssText = style;
          const outline = () => `${canvas.offsetWidth} x ${canvas.offsetHeight}`;
          const before = outline();
          const device = createDevice(canvas);
          for (let frame = 0; frame < 3; frame++) device.clear();
          const result = [style, device.width, device.height, outline() === before];
          canvas.remove();
          return result;
        });
      assert.deepEqual(
        await withPage({ viewport }, (page) => evaluate(page, work, LAYOUTS)),
        LAYOUTS.map(([style, width, height]) => [style, width * ratio, height * ratio, true]),
      );
    });
  }
});

describe('On a weak device', () => {
  it('with WebGL 1 only, both kinds of system draw, and backend says what runs', async () => {
    const result = await inPage(({ Camera, Effect, createDevice, effects, readPixels, sprite }) => {
      const canvas = document.createElement('canvas');
      const getContext = canvas.getContext.bind(canvas);
      canvas.getContext = (name, options) => (name === 'webgl2' ? null : getContext(name, options));
      const device = createDevice(canvas);
      const fire = new Effect(effects.fire, { backend: 'gpu', seed: 1 });
      const drawn = [sprite(20), fire].map((system) => {
        system.init(device);
        system.update(1);
        device.clear();
        system.render(new Camera({ position: [0, 0, 15] }));
        return readPixels(device.gl).lit().count > 200;
      });
      return [device.gl.constructor.name, fire.backend, ...drawn];
    });
    assert.deepEqual(result, ['WebGLRenderingContext', 'simd', true, true]);
  });

  it('with no extensions, a PSystem draws and an Effect says what it needs', async () => {
    const result = await inPage(({ Effect, effects, sprite, stage }) => {
      WebGLRenderingContext.prototype.getExtension = () => null;
      const { device, draw } = stage({ webgl: 1 });
      const counts = ['points', 'quads'].map((sprites) => {
        device.clear();
        return draw(sprite(20, {}, {}, { sprites })).lit().count;
      });
      try {
        new Effect(effects.fire).init(device);
      } catch ({ message }) {
        return { counts, message };
      }
    });
    assert.deepEqual(result.counts, [400, 400]);
    assert.match(result.message, /needs WebGL 2, or WebGL 1 with OES_texture_float/);
  });

  it('with no WebGL, there is one clear error', () =>
    assert.rejects(
      inPage(({ createDevice }) => {
        HTMLCanvasElement.prototype.getContext = () => null;
        createDevice(document.createElement('canvas'));
      }),
      /psystem: this canvas gives no WebGL context/,
    ));
});
