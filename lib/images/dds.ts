// DirectDraw Surface: a 128-byte header, perhaps 20 more for DirectX 10, the picture, its mipmaps.
import { show } from '../core/check.js';
import type { Pixels } from '../core/types.js';
import { type BlockFormat, DXT1, DXT3, DXT5 } from './dxt.js';
import type { ImageFile, Size } from './file.js';
import { createUnpack, findMaskFault, makeOpaque, type Masks, straighten } from './masks.js';

type MaskFormat = { readonly pixelBytes: number; readonly masks: Masks };
type Format = BlockFormat | MaskFormat;

/** Where the header's fields are. Each has four bytes. */
// prettier-ignore
const AT = {
  flags: 8, height: 12, width: 16, levels: 28, pixelFlags: 80, code: 84, bits: 88, masks: 92,
  shape: 112, dxgiFormat: 128, dimension: 132, dx10Flags: 136, layers: 140, alphaMode: 144,
};
const [HEADER, DX10_HEADER] = [128, 148];
const HAS_LEVELS = 0x20000;
const [HAS_ALPHA, ALPHA_ONLY, HAS_CODE, RGB, LUMINANCE] = [0x1, 0x2, 0x4, 0x40, 0x20000];
const [CUBE, VOLUME, DX10_CUBE, DX10_VOLUME] = [0x200, 0x200000, 0x4, 4];
const [PREMULTIPLIED, OPAQUE] = [2, 3];
const LEGAL = 'one 2D picture in DXT1, DXT3 or DXT5 (BC1 to BC3), or uncompressed in 8 to 32 bits';

const BY_CODE: Record<string, Format> = { DXT1, DXT3, DXT5 };
const packed = (pixelBytes: number, ...masks: Masks): Format => ({ pixelBytes, masks });

/** The numbers of DXGI_FORMAT. Typeless, plain and sRGB forms hold the same bytes. */
const BY_DXGI: [number[], Format][] = [
  [[70, 71, 72], DXT1],
  [[73, 74, 75], DXT3],
  [[76, 77, 78], DXT5],
  [[27, 28, 29], packed(4, 0xff, 0xff00, 0xff0000, 0xff000000)],
  [[87, 90, 91], packed(4, 0xff0000, 0xff00, 0xff, 0xff000000)],
  [[88, 92, 93], packed(4, 0xff0000, 0xff00, 0xff, 0)],
  [[23, 24], packed(4, 0x3ff, 0xffc00, 0x3ff00000, 0xc0000000)],
  [[85], packed(2, 0xf800, 0x7e0, 0x1f, 0)],
  [[86], packed(2, 0x7c00, 0x3e0, 0x1f, 0x8000)],
  [[115], packed(2, 0xf00, 0xf0, 0xf, 0xf000)],
  // DirectX 10 has no luminance: tools write it as red, and its alpha as green.
  [[60, 61], packed(1, 0xff, 0xff, 0xff, 0)],
  [[56], packed(2, 0xffff, 0xffff, 0xffff, 0)],
  [[48, 49], packed(2, 0xff, 0xff, 0xff, 0xff00)],
  [[65], packed(1, 0, 0, 0, 0xff)],
];

/** Headers that do not say what their writers mean, by "bits red green blue alpha". */
const MISWRITTEN: Record<string, Format> = {
  // Pillow's luminance, without and with alpha.
  '8 ff000000 ff000000 ff000000 0': packed(1, 0xff, 0xff, 0xff, 0),
  '16 ff ff ff ff000000': packed(2, 0xff, 0xff, 0xff, 0xff00),
  // Luminance with alpha, whose bit count leaves the alpha out.
  '8 ff ff ff ff00': packed(2, 0xff, 0xff, 0xff, 0xff00),
  // D3DX swaps the red and blue masks of 10:10:10:2. DirectXTex takes every such file for D3DX's.
  '32 3ff00000 ffc00 3ff c0000000': packed(4, 0x3ff, 0xffc00, 0x3ff00000, 0xc0000000),
  '32 3ff ffc00 3ff00000 c0000000': packed(4, 0x3ff00000, 0xffc00, 0x3ff, 0xc0000000),
};

export function decodeDds(file: ImageFile): Pixels {
  file.need(HEADER);
  const field = (at: number): number => file.little(at, 4);
  const size = file.size(field(AT.width), field(AT.height));
  const code = field(AT.pixelFlags) & HAS_CODE ? file.text(AT.code, 4) : undefined;
  const isDx10 = code === 'DX10';
  const dx10Field = (at: number): number => (isDx10 ? field(at) : 0);

  if (field(AT.shape) & CUBE || dx10Field(AT.dx10Flags) & DX10_CUBE) {
    file.unsupported('a cube map', LEGAL);
  }
  if (field(AT.shape) & VOLUME || dx10Field(AT.dimension) === DX10_VOLUME) {
    file.unsupported('a volume', LEGAL);
  }
  if (dx10Field(AT.layers) > 1) file.unsupported(`an array of ${field(AT.layers)}`, LEGAL);
  const format = isDx10 ? formatByDxgi(file) : code ? formatByCode(file, code) : readMasks(file);

  // The mipmaps are not used, but a file that lacks some was cut short.
  const start = isDx10 ? DX10_HEADER : HEADER;
  file.need(start + lengthOf(format, size, field(AT.flags) & HAS_LEVELS ? field(AT.levels) : 1));

  const pixels = { ...size, data: new Uint8Array(4 * size.width * size.height) };
  if ('masks' in format) readPacked(file, start, format, pixels.data);
  else readBlocks(file, start, format, pixels);
  const alphaMode = dx10Field(AT.alphaMode) & 7;
  if (alphaMode === PREMULTIPLIED) straighten(pixels.data);
  if (alphaMode === OPAQUE) makeOpaque(pixels.data);
  return pixels;
}

function formatByCode(file: ImageFile, code: string): Format {
  // Formats with no four letters, such as the float ones, have their Direct3D 9 number here.
  const name = /^[ -~]+$/.test(code) ? show(code) : `D3DFORMAT ${file.little(AT.code, 4)}`;
  return BY_CODE[code] ?? file.unsupported(`its format is ${name}`, LEGAL);
}

function formatByDxgi(file: ImageFile): Format {
  const number = file.little(AT.dxgiFormat, 4);
  const row = BY_DXGI.find(([numbers]) => numbers.includes(number));
  if (row) return row[1];
  const families = { BC4: 79, BC5: 82, BC6H: 94, BC7: 97 };
  const family = Object.entries(families).find(
    ([, first]) => number >= first && number < first + 3,
  );
  return file.unsupported(`its format is DXGI ${number}${family ? `, ${family[0]}` : ''}`, LEGAL);
}

function readMasks(file: ImageFile): Format {
  const flags = file.little(AT.pixelFlags, 4);
  const bits = file.little(AT.bits, 4);
  if (!(flags & (RGB | LUMINANCE | ALPHA_ONLY))) {
    file.unsupported('its pixels are not RGB, luminance or alpha', LEGAL);
  }
  if (![8, 16, 24, 32].includes(bits)) file.unsupported(`${bits} bits a pixel`, LEGAL);
  const [red, green, blue, alpha] = [0, 4, 8, 12].map((at) => file.little(AT.masks + at, 4));
  const usedAlpha = flags & (HAS_ALPHA | ALPHA_ONLY) ? alpha : 0;
  // NVIDIA's tools write luminance as RGB with only a red mask.
  const isGrey = flags & LUMINANCE || (!green && !blue);
  const masks: Masks = !(flags & (RGB | LUMINANCE))
    ? [0, 0, 0, usedAlpha]
    : isGrey
      ? [red, red, red, usedAlpha]
      : [red, green, blue, usedAlpha];
  const hex = masks.map((mask) => mask.toString(16));
  const meant = MISWRITTEN[[bits, ...hex].join(' ')];
  if (meant) return meant;
  // No format has a 32-bit integer channel: these are the masks of D3DFMT_R32F.
  if (red === 0xffffffff) file.unsupported('its pixels are 32-bit floats', LEGAL);
  const fault = findMaskFault(isGrey ? [masks[0], usedAlpha] : masks, bits);
  if (fault) file.damaged(`its masks (0x${hex.join(', 0x')}) ${fault}`);
  return packed(bits / 8, ...masks);
}

/** The bytes of the picture and its mipmaps, each half as wide and high as the one before. */
function lengthOf(format: Format, { width, height }: Size, levels: number): number {
  const length =
    'masks' in format
      ? width * height * format.pixelBytes
      : Math.ceil(width / 4) * Math.ceil(height / 4) * format.blockBytes;
  if (levels <= 1 || width * height === 1) return length;
  return (
    length + lengthOf(format, { width: width >> 1 || 1, height: height >> 1 || 1 }, levels - 1)
  );
}

function readPacked(file: ImageFile, at: number, format: MaskFormat, data: Uint8Array): void {
  const { pixelBytes, masks } = format;
  const unpack = createUnpack(masks);
  for (let to = 0; to < data.length; to += 4, at += pixelBytes) {
    unpack(file.little(at, pixelBytes), data, to);
    // Alpha alone is painted white, as the built-in sprites are, so a particle's colour shows.
    if (!(masks[0] | masks[1] | masks[2])) data[to] = data[to + 1] = data[to + 2] = 255;
  }
}

function readBlocks(file: ImageFile, at: number, format: BlockFormat, pixels: Pixels): void {
  const { width, height, data } = pixels;
  const texels = new Uint8Array(64);
  for (let top = 0; top < height; top += 4) {
    for (let left = 0; left < width; left += 4, at += format.blockBytes) {
      format.decode(file, at, texels);
      // A block at the right or bottom edge may hang over it.
      const rowBytes = 4 * Math.min(width - left, 4);
      for (let row = 0; row < 4 && top + row < height; row++) {
        const to = 4 * ((top + row) * width + left);
        for (let i = 0; i < rowBytes; i++) data[to + i] = texels[16 * row + i];
      }
    }
  }
}
