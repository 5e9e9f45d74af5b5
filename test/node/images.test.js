import assert from 'node:assert/strict';
import fc from 'fast-check';
import { PNG } from 'pngjs';
import { loadTexture } from '../../lib/index.js';
import { serve } from '../browser/support/server.js';
import { BMP_CASES } from '../fixtures/images/bmp-cases.js';
import { ascii, bmp, dds, fixture, little, tga } from '../fixtures/images/build.js';

const repeat = (count, ...items) => Array(count).fill(items).flat();
const grey = (value, alpha = 255) => [value, value, value, alpha];
const [R, G, B] = [0, 1, 2].map((c) => grey(0).with(c, 255));
const CLEAR = grey(0, 0);

// A block's colours are pure red and blue, and every row picks mixes 0, 1, 2 and 3.
const RED_BLUE = [little(2, 0xf800, 0x001f), repeat(4, 0b11100100)];
const BLUE_RED = [little(2, 0x001f, 0xf800), repeat(4, 0b11100100)];
const THIRDS = [R, B, [170, 0, 85, 255], [85, 0, 170, 255]];
const WHITE_BLOCK = little(2, 0xffff, 0xffff, 0, 0);
const EIGHT_PICKS = little(3, 0o76543210, 0o76543210);
const whites = (...alphas) => alphas.map((alpha) => grey(255, alpha));
const masked = (flags, bits, ...masks) => ({ width: 1, height: 1, flags, bits, masks });
const one = (dxgi, alphaMode) => ({ width: 1, height: 1, dxgi, alphaMode });
const square = (flags) => tga({ type: 3, bits: 8, width: 2, height: 2, flags }, [1, 2, 3, 4]);
const palette = { first: 2, bits: 24, colors: [0xff0000, 0x00ff00] };

// prettier-ignore
const CASES = {
  ...BMP_CASES,
  'TGA from the top left': [square(0x20), [1, 2, 3, 4].map((v) => grey(v))],
  'TGA from the bottom left': [square(0), [3, 4, 1, 2].map((v) => grey(v))],
  'TGA from the top right': [square(0x30), [2, 1, 4, 3].map((v) => grey(v))],
  'TGA from the bottom right': [square(0x10), [4, 3, 2, 1].map((v) => grey(v))],
  'TGA grey with alpha': [tga({ type: 3, bits: 16, width: 1, flags: 8 }, [9, 1]), [grey(9, 1)]],
  'TGA 15-bit': [tga({ type: 2, bits: 15, width: 2 }, little(2, 0x7c00, 0x10)), [R, [0, 0, 132, 255]]],
  'TGA 16-bit with alpha': [tga({ type: 2, bits: 16, width: 2, flags: 1 }, little(2, 0x83e0, 0)), [G, CLEAR]],
  'TGA 16-bit with a spare bit': [tga({ type: 2, bits: 16, width: 2 }, little(2, 0x83e0, 31)), [G, B]],
  'TGA 24-bit after a comment': [tga({ type: 2, bits: 24, width: 1, comment: 'hi' }, [3, 2, 1]), [[1, 2, 3, 255]]],
  'TGA with a palette that it does not use': [tga({ type: 2, bits: 24, width: 1, palette }, [255, 0, 0]), [B]],
  'TGA 32-bit, alpha undeclared': [tga({ type: 2, bits: 32, width: 1 }, [3, 2, 1, 4]), [[1, 2, 3, 4]]],
  'TGA 32-bit, padded with zeros': [tga({ type: 2, bits: 32, width: 1 }, [255, 0, 0, 0]), [B]],
  'TGA 32-bit, clear all over': [tga({ type: 2, bits: 32, width: 1, flags: 8 }, CLEAR), [CLEAR]],
  'TGA paletted': [tga({ type: 1, bits: 8, width: 2, palette }, [3, 2]), [G, R]],
  'TGA paletted with alpha, in runs': [
    tga({ type: 9, bits: 8, width: 2, palette: { bits: 32, colors: [0x04010203] } }, [0x81, 0]),
    repeat(2, [1, 2, 3, 4])],
  'TGA runs that cross rows': [
    tga({ type: 11, bits: 8, width: 2, height: 3, flags: 0 }, [0x82, 7, 2, 1, 2, 3]),
    [2, 3, 7, 1, 7, 7].map((v) => grey(v))],
  'TGA 8,192 wide': [tga({ type: 10, bits: 24, width: 8192 }, repeat(64, 255, 0, 255, 0)), repeat(8192, G)],
  'DXT1': [dds({ code: 'DXT1' }, RED_BLUE), repeat(4, ...THIRDS)],
  'DXT1 with clear texels': [dds({ code: 'DXT1' }, BLUE_RED), repeat(4, B, R, [127, 0, 127, 255], CLEAR)],
  'DXT1 of 5 × 2': [dds({ code: 'DXT1', width: 5, height: 2 }, [RED_BLUE, WHITE_BLOCK]), repeat(2, ...THIRDS, grey(255))],
  'DXT1 with mipmaps': [dds({ code: 'DXT1', levels: 3 }, [RED_BLUE, WHITE_BLOCK, WHITE_BLOCK]), repeat(4, ...THIRDS)],
  'DXT3': [dds({ code: 'DXT3' }, [little(2, ...repeat(4, 0xf210)), WHITE_BLOCK]), repeat(4, ...whites(0, 17, 34, 255))],
  'DXT3, whose colours are never clear': [dds({ code: 'DXT3' }, [repeat(8, 255), BLUE_RED]), repeat(4, B, R, THIRDS[3], THIRDS[2])],
  'DXT5 with eight alphas': [dds({ code: 'DXT5' }, [70, 0, EIGHT_PICKS, WHITE_BLOCK]), repeat(2, ...whites(70, 0, 60, 50, 40, 30, 20, 10))],
  'DXT5 with six alphas': [dds({ code: 'DXT5' }, [10, 60, EIGHT_PICKS, WHITE_BLOCK]), repeat(2, ...whites(10, 60, 20, 30, 40, 50, 0, 255))],
  'DDS A8R8G8B8': [dds(masked(0x41, 32, 0xff0000, 0xff00, 0xff, 0xff000000), [3, 2, 1, 4]), [[1, 2, 3, 4]]],
  'DDS X8B8G8R8': [dds(masked(0x40, 32, 0xff, 0xff00, 0xff0000, 0xff000000), [1, 2, 3, 4]), [[1, 2, 3, 255]]],
  'DDS R8G8B8, rows unpadded': [dds({ ...masked(0x40, 24, 0xff0000, 0xff00, 0xff, 0), height: 2 }, [255, 0, 0, 0, 0, 255]), [B, R]],
  'DDS R5G6B5': [dds(masked(0x40, 16, 0xf800, 0x7e0, 0x1f, 0), little(2, 0xfc00)), [[255, 130, 0, 255]]],
  'DDS A4R4G4B4': [dds(masked(0x41, 16, 0xf00, 0xf0, 0xf, 0xf000), little(2, 0x4123)), [[17, 34, 51, 68]]],
  'DDS L8': [dds(masked(0x20000, 8, 0xff, 0, 0, 0), [9]), [grey(9)]],
  'DDS A8L8': [dds(masked(0x20001, 16, 0xff, 0, 0, 0xff00), [9, 4]), [grey(9, 4)]],
  'DDS A8': [dds(masked(0x2, 8, 0, 0, 0, 0xff), [9]), whites(9)],
  "DDS L8 with Pillow's masks": [dds(masked(0x20000, 8, 0xff000000, 0xff000000, 0xff000000, 0), [9]), [grey(9)]],
  "DDS A8L8 with Pillow's masks": [dds(masked(0x20001, 16, 0xff, 0xff, 0xff, 0xff000000), [9, 4]), [grey(9, 4)]],
  "DDS L8 as NVIDIA's RGB": [dds(masked(0x40, 8, 0xff, 0, 0, 0), [9]), [grey(9)]],
  "DDS L16 as NVIDIA's RGB": [dds(masked(0x40, 16, 0xffff, 0, 0, 0), [9, 9]), [grey(9)]],
  "DDS A8L8 as NVIDIA's RGB": [dds(masked(0x41, 16, 0xff, 0, 0, 0xff00), [9, 4]), [grey(9, 4)]],
  'DDS A8L8 declared as 8 bits': [dds({ ...masked(0x20001, 8, 0xff, 0, 0, 0xff00), width: 2 }, [9, 4, 8, 3]), [grey(9, 4), grey(8, 3)]],
  "DDS A2B10G10R10 with D3DX's masks": [dds(masked(0x41, 32, 0x3ff00000, 0xffc00, 0x3ff, 0xc0000000), little(4, 0xc00003ff)), [R]],
  "DDS A2R10G10B10 with D3DX's masks": [dds(masked(0x41, 32, 0x3ff, 0xffc00, 0x3ff00000, 0xc0000000), little(4, 0xc00003ff)), [B]],
  'DX10 R10G10B10A2': [dds(one(24), little(4, 0xc00003ff)), [R]],
  'DX10 BC1': [dds({ dxgi: 71 }, RED_BLUE), repeat(4, ...THIRDS)],
  'DX10 BC2': [dds({ dxgi: 74 }, [repeat(8, 0x11), WHITE_BLOCK]), repeat(16, ...whites(17))],
  'DX10 BC3 sRGB': [dds({ dxgi: 78 }, [9, repeat(7, 0), WHITE_BLOCK]), repeat(16, ...whites(9))],
  'DX10 R8G8B8A8': [dds(one(28), [1, 2, 3, 4]), [[1, 2, 3, 4]]],
  'DX10 B8G8R8A8': [dds(one(87), [3, 2, 1, 4]), [[1, 2, 3, 4]]],
  'DX10 R8': [dds(one(61), [9]), [grey(9)]],
  'DX10 premultiplied': [dds(one(28, 2), [51, 10, 0, 51]), [[255, 50, 0, 51]]],
  'DX10 opaque': [dds(one(28, 3), [1, 2, 3, 4]), [[1, 2, 3, 255]]],
};

describe('loadTexture', () => {
  for (const [name, [bytes, texels]] of Object.entries(CASES)) {
    it(`reads ${name}`, async () => {
      const { width, height, data } = await loadTexture(bytes);
      assert.deepEqual([...data], texels.flat());
      assert.equal(width * height, texels.length);
    });
  }

  for (const name of ['masks.bmp', 'runs.tga', 'raw.dds', 'dxt1.dds', 'dxt5.dds']) {
    it(`reads ImageMagick's ${name} as ImageMagick does`, async () => {
      const png = PNG.sync.read(fixture(name.startsWith('dxt') ? `${name}.png` : 'source.png'));
      const expected = { width: 12, height: 8, data: new Uint8Array(png.data) };
      assert.deepEqual(await loadTexture(fixture(name)), expected);
    });
  }

  it("follows TGA 2.0's attributes type", async () => {
    // The pixel ends at byte 22. Then come the extension area and the footer.
    const read = async (type, texel, { flags = 8, offset = 22 } = {}) => {
      const extension = [little(2, 495), repeat(492, 0), type];
      const footer = [little(4, offset, 0), ascii('TRUEVISION-XFILE.\0')];
      const file = tga({ type: 2, bits: 32, width: 1, flags }, [texel, extension, footer]);
      return [...(await loadTexture(file)).data];
    };
    assert.deepEqual(await read(4, grey(128, 128)), grey(255, 128));
    assert.deepEqual(await read(1, grey(9, 0)), grey(9));
    assert.deepEqual(await read(2, grey(9, 7)), grey(9));
    assert.deepEqual(await read(3, grey(9, 0), { flags: 0 }), grey(9, 0));
    assert.deepEqual(await read(0, grey(9, 7)), grey(9, 7));
    for (const offset of [0, 9999])
      assert.deepEqual(await read(1, grey(9, 7), { offset }), grey(9, 7));
  });

  it('takes a URL, a Blob or bytes, and goes by content and not by name', async () => {
    const bytes = square(0x20);
    const server = await serve({ '/a.png': bytes });
    const url = `${server.url}a.png`;
    const within = Uint8Array.of(9, ...bytes).subarray(1);
    try {
      for (const source of [url, new URL(url), new File([bytes], 'a.dds'), bytes.buffer, within]) {
        assert.deepEqual([...(await loadTexture(source)).data.subarray(12)], grey(4));
      }
      await assert.rejects(loadTexture(`${server.url}b.png`), /b\.png": it is missing: .* 404/);
    } finally {
      server.close();
    }
  });

  const text = (words) => Uint8Array.from(ascii(words));
  const patched = (name, at, ...bytes) =>
    fixture(name).fill(Buffer.from(bytes), at, at + bytes.length);
  const frameAt = fixture('baseline.jpg').indexOf(Buffer.of(0xff, 0xc0));
  // prettier-ignore
  const REFUSED = [
    [undefined, /source must be a URL, a Blob, .* but is undefined/],
    ['', /source must be a URL/],
    ['flare.tga', /"flare.tga": it could not be fetched .* pass its bytes/],
    [new File([], 'nothing.png'), /"nothing.png": it is empty/],
    [text('\n<!DOCTYPE html><svg>'), /an HTML page.*missing file/],
    [text('<?xml version="1.0"?><svg>'), /unsupported: an SVG/],
    [text('GIF89a'), /unsupported: a GIF/],
    [text('version https://git-lfs.github.com/spec/v1'), /Git LFS pointer/],
    [text('hello'), /unknown kind of file, which starts with the bytes 68 65 6c 6c 6f/],
    [fixture('source.png'), /a PNG file, which takes a browser/],
    [dds({ code: 'ATI2' }, []), /unsupported DDS file: its format is "ATI2"/],
    [dds({ code: 'q\0\0\0' }, []), /unsupported DDS file: its format is D3DFORMAT 113/],
    [dds(masked(0x40, 16, 0xff0000, 0xff00, 0xff, 0), [0, 0]), /masks \(0xff0000, .* do not fit in 16 bits/],
    [dds(masked(0x40, 16, 0xff0, 0xff, 0xf000, 0), [0, 0]), /damaged DDS file: its masks .* overlap/],
    [dds(masked(0x20000, 8, 0x55, 0, 0, 0), [0]), /damaged DDS file: its masks .* have gaps/],
    [dds(masked(0x40, 8, 0, 0, 0, 0), [0]), /damaged DDS file: its masks .* are empty/],
    [dds(masked(0x40, 32, 0xffffffff, 0, 0, 0), CLEAR), /unsupported DDS file: .* 32-bit floats/],
    [dds({ dxgi: 98 }, []), /unsupported DDS file: its format is DXGI 98, BC7/],
    [dds({ code: 'DXT1', shape: 0xfe00 }, []), /unsupported DDS file: a cube map/],
    [dds({ code: 'DXT1', shape: 0x200000 }, []), /unsupported DDS file: a volume/],
    [dds({ dxgi: 71, layers: 3 }, []), /unsupported DDS file: an array of 3/],
    [dds({ code: 'DXT1', width: 0 }, []), /damaged DDS file: its size is 0 × 4/],
    [tga({ type: 3, bits: 1, width: 8 }, [0]), /unsupported TGA file: 1-bit grey/],
    [tga({ type: 1, bits: 8, width: 1, palette }, [4]), /damaged TGA file: colour 4 is not in its palette/],
    [bmp({ width: 1, height: 1, bits: 0, compression: 4 }, []), /unsupported BMP file: its compression/],
    [bmp({ width: 8192, height: 8192, bits: 8, compression: 1, palette: [0] }, [9, 0, 0, 1]), /damaged BMP file: its runs cover 9 of/],
    [patched('source.png', 60, 1, 2, 3), /damaged PNG file: .* checksum/],
    [patched('baseline.jpg', frameAt + 1, 0xc9), /unsupported JPEG file: .*arithmetic/],
    [tga({ type: 2, bits: 24, width: 8193 }, []), /too large: a TGA of 8193 × 1 pixels.* 8192/],
    [dds({ code: 'DXT1', height: 2 ** 31 }, []), /too large: a DDS of 4 × 2147483648/],
    [bmp({ width: 1, height: -9000, bits: 24 }, []), /too large: a BMP of 1 × 9000/],
    [patched('source.png', 16, 0, 1, 0, 0), /too large: a PNG of 65536 × 8/],
    [patched('progressive.jpg', frameAt + 5, 64, 0), /too large: a JPEG of 12 × 16384/],
    [patched('lossy.webp', 26, 0, 48), /too large: a WebP of 12288 × 8/],
    [patched('lossless.webp', 21, 255, 255), /too large: a WebP of 16384 × 8/],
    [patched('lossy-alpha.webp', 24, 255, 255), /too large: a WebP of 65536 × 8/],
  ];
  for (const [source, message] of REFUSED) {
    it(`refuses with ${message}`, () => assert.rejects(loadTexture(source), message));
  }

  const FOR_BROWSERS = `source.png baseline.jpg progressive.jpg lossy.webp lossless.webp
    lossy-alpha.webp`;
  const FILES = [
    ...Object.values(CASES).map(([bytes]) => bytes),
    ...FOR_BROWSERS.split(/\s+/).map(fixture),
  ];

  it('calls a file truncated wherever it is cut, once its signature is whole', async () => {
    for (const bytes of FILES) {
      for (let length = 12; length < bytes.length; length++) {
        await assert.rejects(loadTexture(bytes.subarray(0, length)), /it is a truncated/);
      }
    }
  });

  it('allocates nothing for a short file that claims the largest size', async () => {
    const size = { width: 8192, height: 8192 };
    for (const bytes of [
      tga({ ...size, type: 2, bits: 32 }, repeat(99, 255)),
      tga({ ...size, type: 10, bits: 32 }, repeat(99, 255)),
      bmp({ ...size, bits: 24 }, repeat(99, 255)),
      bmp({ ...size, bits: 8, compression: 1, palette: [0] }, repeat(98, 255)),
      dds({ ...size, code: 'DXT1' }, repeat(99, 255)),
    ]) {
      const before = process.memoryUsage().arrayBuffers;
      await assert.rejects(loadTexture(bytes), /truncated/);
      assert.ok(process.memoryUsage().arrayBuffers - before < 2 ** 20);
    }
  });

  it('answers mangled files with a picture in proportion to them, or its own error', () => {
    const byte = fc.oneof(fc.nat(255), fc.constantFrom(0, 1, 8, 16, 32, 128, 255));
    const edits = fc.array(fc.tuple(fc.oneof(fc.nat(32), fc.nat(999)), byte), { maxLength: 6 });
    const property = fc.asyncProperty(fc.constantFrom(...FILES), edits, async (file, edits) => {
      const bytes = Uint8Array.from(file);
      for (const [at, value] of edits) bytes[at % bytes.length] = value;
      const result = await loadTexture(bytes).catch((error) => error);
      if (result instanceof Error) return assert.match(result.message, /^psystem: cannot load/);
      assert.equal(result.data.length, 4 * result.width * result.height);
      // Nothing packs tighter than a TGA run: 128 texels of 4 bytes from 2. A BMP may skip some.
      assert.ok(result.data.length <= 256 * bytes.length + (bytes[0] === 66 ? 2 ** 23 : 0));
    });
    return fc.assert(property, { seed: 1, numRuns: 5000 });
  });
});
