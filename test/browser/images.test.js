// The formats that the browser decodes. With FIREFOX=1, under xvfb-run, it runs in Firefox too.
import assert from 'node:assert/strict';
import { PNG } from 'pngjs';
import { fixture } from '../fixtures/images/build.js';
import { evaluate, inPage, launchFirefox, withPage } from './harness.js';

const [R, G, B, W] = ['255,0,0', '0,255,0', '0,0,255', '255,255,255'].map((c) =>
  JSON.parse(`[${c},255]`),
);
const SOURCE = [...PNG.sync.read(fixture('source.png')).data];
const flat = (alpha) => Array(12 * 8).fill([200, 100, 50, alpha]);

/** Every pair of a colour's value and an alpha. */
const EVERY_ALPHA = Array.from({ length: 65536 }, (_, i) => [i & 255, ~i & 255, 7, i >> 8]);
const png = (width, height, texels, gamma) =>
  PNG.sync.write({ width, height, gamma, data: Buffer.from(texels.flat()) });

// prettier-ignore
const CASES = {
  'PNG, exactly, at every alpha': [png(256, 256, EVERY_ALPHA), EVERY_ALPHA],
  'PNG, without applying its gamma': [png(1, 1, [[200, 100, 50, 255]], 1), [200, 100, 50, 255]],
  'PNG 8,192 wide': [png(8192, 1, Array(8192).fill([9, 8, 7, 1])), Array(8192).fill([9, 8, 7, 1])],
  'baseline JPEG': [fixture('baseline.jpg'), flat(255), 2],
  'progressive JPEG': [fixture('progressive.jpg'), flat(255), 2],
  'lossless WebP': [fixture('lossless.webp'), SOURCE],
  'lossy WebP': [fixture('lossy.webp'), flat(255), 3],
  'lossy WebP with alpha': [fixture('lossy-alpha.webp'), flat(51), 3],
  "BMP, as in Node": [fixture('masks.bmp'), SOURCE],
};

/** Runs in the page. Gives the bytes, or the error's message. */
async function load({ loadTexture }, files) {
  const blobs = files.map((bytes) => new Blob([Uint8Array.from(bytes)], { type: 'text/plain' }));
  const results = await Promise.allSettled(blobs.map((blob) => loadTexture(blob)));
  return results.map(({ value, reason }) => (value ? value.data.join() : reason.message));
}

function describeDecoding(title, run) {
  describe(title, () => {
    const garbled = fixture('source.png').fill(255, 45, 100);
    let results;
    before(async () => {
      const files = [...Object.values(CASES).map(([bytes]) => [...bytes]), [...garbled]];
      results = await run(load, files);
    });

    Object.entries(CASES).forEach(([name, [, texels, tolerance = 0]], i) => {
      it(`reads ${name}`, () => {
        const [actual, expected] = [results[i].split(','), texels.flat()];
        assert.equal(actual.length, expected.length, results[i].slice(0, 200));
        const at = expected.findIndex((byte, at) => !(Math.abs(actual[at] - byte) <= tolerance));
        assert.equal(at, -1, `byte ${at} is ${actual[at]}, not ${expected[at]}`);
      });
    });

    it('refuses a PNG whose pixels are garbled', () => {
      assert.match(results.at(-1), /it is a damaged PNG file/);
    });
  });
}

describeDecoding('loadTexture in Chromium', inPage);

if (process.env.FIREFOX) {
  describeDecoding('loadTexture in Firefox', async (work, files) => {
    const browser = await launchFirefox();
    return withPage({ browser }, (page) => evaluate(page, work, files)).finally(() =>
      browser.close(),
    );
  });
}

describe('A loaded texture', () => {
  it("is drawn with its first texel at the sprite's top left", async () => {
    const corners = await inPage(
      async ({ loadTexture, stage, Still }, bytes) => {
        const system = new Still([{}], { pointScaleEnable: false, pointSize: 64 });
        const { at } = stage({ width: 64 }).draw(system, await loadTexture(Uint8Array.from(bytes)));
        return [at(2, 2), at(61, 2), at(2, 61), at(61, 61)];
      },
      [...png(2, 2, [R, G, B, W])],
    );
    assert.deepEqual(corners, [R, G, B, W]);
  });

  it('can be had where there is no WebGL', async () => {
    const data = await inPage(
      async ({ loadTexture }, bytes) => {
        const { getContext } = HTMLCanvasElement.prototype;
        HTMLCanvasElement.prototype.getContext = function (kind) {
          return kind === '2d' ? getContext.call(this, kind) : null;
        };
        return [...(await loadTexture(Uint8Array.from(bytes))).data];
      },
      [...png(2, 2, [R, G, B, W])],
    );
    assert.deepEqual(data, [R, G, B, W].flat());
  });
});
