import assert from 'node:assert/strict';
import { describeWebGL, inPage } from './harness.js';
import { assertNear, box, UPRIGHT } from './support/expect.js';

/** In the page: runs each call with the names of `scope` at hand, and gives what it threw. */
function messagesOf(calls, scope) {
  return calls.map((call) => {
    try {
      new Function(...Object.keys(scope), call)(...Object.values(scope));
      return 'no error';
    } catch (error) {
      return error.message;
    }
  });
}

function assertMessages(messages, table) {
  table.forEach(([call, pattern], i) =>
    assert.match(messages[i], pattern, `${call}: ${messages[i]}`),
  );
}

describe('A device', () => {
  // prettier-ignore
  const BAD = [
    ['createDevice()', /target must be a canvas, a WebGL context or a regl instance, but is undefined/],
    ['createDevice(null)', /target must be .* but is null/],
    ['createDevice("#view")', /target must be .* but is "#view"/],
    ['createDevice(document.body)', /target must be a canvas/],
    ['createDevice(fresh().getContext("2d"))', /target must be a canvas/],
    ['createDevice(fresh().getContext("2d").canvas)', /context of another kind/],
    ['createDevice(fresh().getContext("webgl").canvas, { webgl: 2 })', /gives no WebGL 2 context/],
    ['createDevice(fresh(), null)', /options must be an object/],
    ['createDevice(fresh(), { pixelratio: 2 })', /no key "pixelratio". Did you mean "pixelRatio"/],
    ['createDevice(fresh(), { webgl: 3 })', /webgl must be one of 1, 2, but is 3/],
    ['createDevice(fresh(), { pixelRatio: 0 })', /pixelRatio must be .* above 0, but is 0/],
    ['createDevice(fresh(), { pixelRatio: NaN })', /pixelRatio must be .* but is NaN/],
    ['createDevice(fresh(), { antialias: 1 })', /antialias must be true or false/],
    ['createDevice(device.gl, { pixelRatio: 2 })', /left out for a context/],
    ['device.clear([0, 0, 0])', /color must be 4 finite numbers/],
    ['device.frame()', /draw must be a function/],
    ['device.dispose(); device.dispose(); device.clear()', /has been disposed/],
    ['device.frame(() => {})', /has been disposed/],
  ];
  it('refuses bad arguments by name', async () => {
    const messages = await inPage(
      `({ createDevice, stage }, calls) => (${messagesOf})(calls, {
        createDevice, device: stage().device, fresh: () => document.createElement('canvas') })`,
      BAD.map(([call]) => call),
    );
    assertMessages(messages, BAD);
  });

  it('clears to opaque black, or to a colour as the page expects it', async () => {
    const colors = await inPage(({ stage }) => {
      const { device, read } = stage();
      return [undefined, [1, 0.5, 0, 0.4]].map((color) => (device.clear(color), read().at()));
    });
    assertNear(
      colors,
      [
        [0, 0, 0, 255],
        [102, 51, 0, 102],
      ],
      0,
    );
  });

  it('can follow a disposed one on the same canvas', async () => {
    const lit = await inPage(({ Effect, WHITE, createDevice, effects, sprite, stage }) => {
      const { camera, canvas, device, draw, read } = stage();
      const [fire, square] = [new Effect(effects.fire, { backend: 'gpu' }), sprite(20)];
      fire.update(0.5);
      for (const system of [square, fire]) draw(system);
      device.dispose();
      const next = createDevice(canvas);
      next.clear();
      square.init(next, WHITE);
      square.render(camera);
      return read().lit();
    });
    assert.deepEqual(lit, box(20));
  });
});

describe('device.frame', () => {
  it("hands out the seconds between the browser's frames: 0 at first, and 0.25 at most", async () => {
    const steps = await inPage(({ stage }) => {
      let next;
      globalThis.requestAnimationFrame = (callback) => void (next = callback);
      const steps = [];
      stage().device.frame((dt) => steps.push(dt));
      for (const now of [5000, 5010, 5060, 65000, 65020]) next(now);
      return steps;
    });
    assert.deepEqual(steps, [0, 0.01, 0.05, 0.25, 0.02]);
  });

  it('ends when it is stopped, when the device is disposed, and at a throw', async () => {
    const { counts, errors } = await inPage(async ({ stage }) => {
      const errors = [];
      addEventListener('error', (event) => (errors.push(event.message), event.preventDefault()));
      const endings = [
        (stop) => stop(),
        (_, device) => device.dispose(),
        (_, device) => device.clear(0),
      ];
      const counts = [0, 0, 0, 0];
      endings.forEach((end, i) => {
        const { device } = stage();
        const stop = device.frame(() => ++counts[i] === 2 && end(stop, device));
      });
      stage().device.frame(() => counts[3]++)();
      for (let frame = 0; frame < 5; frame++) await new Promise(requestAnimationFrame);
      return { counts, errors };
    });
    assert.deepEqual(counts, [2, 2, 2, 0]);
    assert.equal(errors.length, 1);
  });
});

const KINDS = {
  PSystem: 'kit.sprite(64)',
  Effect: `(() => {
    const draw = { type: 'billboard', size: 64 };
    const effect = new kit.Effect({ emit: { bursts: [{ count: 1 }] }, life: 1, draw });
    return effect.update(0.5), effect;
  })()`,
};

for (const [kind, make] of Object.entries(KINDS)) {
  describeWebGL(`The texture of ${kind === 'Effect' ? 'an' : 'a'} ${kind}`, (webgl) => {
    /** Gives `work` the kit, a stage, and a `system` that draws one square of 64 px. */
    const onStage = (work, ...args) =>
      inPage(
        `(kit, ...args) => (${work})({ ...kit, ...kit.stage({ webgl: ${webgl} }), system: ${make} }, ...args)`,
        ...args,
      );

    it('may have any size up to 8,192 a side', async () => {
      const sizes = [
        [6, 10],
        [37, 23],
        [300, 100],
        [8192, 1000],
        [1025, 8191],
      ];
      const drawn = await onStage(
        ({ draw, fourColors, system }, sizes) =>
          sizes.map((size) => draw(system, fourColors(...size)).quarters(64)),
        sizes,
      );
      assert.deepEqual(drawn, Array(sizes.length).fill(UPRIGHT));
    });

    it('may be bytes, an image, a bitmap or a canvas, with straight alpha', async () => {
      const drawn = await onStage(async ({ device, draw, fourColors, system }) => {
        const bytes = fourColors(12, 20);
        for (let at = 3; at < bytes.data.length; at += 4) bytes.data[at] = 102;
        const imageData = new ImageData(new Uint8ClampedArray(bytes.data), 12, 20);
        const canvas = Object.assign(document.createElement('canvas'), { width: 12, height: 20 });
        const offscreen = new OffscreenCanvas(12, 20);
        for (const one of [canvas, offscreen]) one.getContext('2d').putImageData(imageData, 0, 0);
        // The size that it has in the page is not the size of its picture.
        const image = Object.assign(new Image(3, 3), { src: canvas.toDataURL() });
        await image.decode();
        return [bytes, imageData, canvas, offscreen, image, await createImageBitmap(image)].map(
          (source) => (device.clear(), draw(system, source).quarters(64)),
        );
      });
      const faint = UPRIGHT.map(([r, g, b]) => [0.4 * r, 0.4 * g, 0.4 * b, 255]);
      assertNear(drawn, Array(6).fill(faint));
    });

    it('is a soft white disc when none is given', async () => {
      const [middle, between, corner] = await onStage(({ camera, device, read, system }) => {
        system.init(device);
        system.render(camera);
        return [read().at(), read().at(86, 64), read().at(34, 34)].map(([red]) => red);
      });
      assert.deepEqual([middle, corner], [255, 0]);
      assert.ok(between > 20 && between < 235, `${between}`);
    });

    // prettier-ignore
    const BAD = [
      ['system.init()', /device must be what createDevice returns, but is undefined/],
      ['system.init(canvas)', /device must be what createDevice returns/],
      ['system.init(device, "flake.png")', /texture must be .*`await loadTexture\(url\)`, but is "flake.png"/],
      ['system.init(device, Promise.resolve())', /texture must be/],
      ['system.init(device, [])', /texture must be/],
      ['system.init(device, new Image())', /an image that has loaded/],
      ['system.init(device, new OffscreenCanvas(0, 4))', /texture.width must be .* but is 0/],
      ['system.init(device, { width: 8193, height: 1, data: new Uint8Array(4 * 8193) })', /texture.width must be .* 1 to 8192, but is 8193/],
      ['system.init(device, new OffscreenCanvas(1, 8193))', /texture.height must be .* 1 to 8192, but is 8193/],
      ['system.init(device, { width: 1, height: 1, data: [0, 0, 0, 0] })', /texture.data must be a Uint8Array/],
      ['system.init(device, { width: 2, height: 2, data: new Uint8Array(12) })', /data.length must be .* 16, but is 12/],
      ['system.render()', /camera must be/],
      ['system.render({ view: camera.view })', /camera.projection must be 16 finite numbers/],
    ];
    it('stays as it was when init or render refuses an argument', async () => {
      const { messages, quarters } = await onStage(
        `({ camera, canvas, device, fourColors, read, system }, calls) => {
          const picture = fourColors();
          system.init(device, picture);
          picture.data.fill(0);
          const messages = (${messagesOf})(calls, { camera, canvas, device, system });
          system.render(camera);
          return { messages, quarters: read().quarters(64) };
        }`,
        BAD.map(([call]) => call),
      );
      assertMessages(messages, BAD);
      assert.deepEqual(quarters, UPRIGHT);
    });
  });
}

describe('A texture of 8,192 x 8,192', () => {
  it('is drawn', async () => {
    const quarters = await inPage(({ fourColors, sprite, stage }) => {
      const { device, draw } = stage();
      const picture = draw(sprite(64), fourColors(8192));
      device.dispose();
      return picture.quarters(64);
    });
    assert.deepEqual(quarters, UPRIGHT);
  });
});
