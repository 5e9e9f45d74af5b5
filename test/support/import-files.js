// Writes the files that the tests of psystem/import read.
import { gzipSync } from 'node:zlib';
import { PNG } from 'pngjs';

/** 2 × 2 texels: red, half-clear green, and below them blue and clear white. */
export const TEXELS = [255, 0, 0, 255, 0, 255, 0, 128, 0, 0, 255, 255, 255, 255, 255, 0];
export const PICTURE = { width: 2, height: 2, data: new Uint8Array(TEXELS) };

export const toPng = ({ width, height, data } = PICTURE, options = {}) =>
  PNG.sync.write({ width, height, data: Buffer.from(data) }, options);

/** One strip of RGBA, highest byte first. `tags` adds or replaces entries, by their number. */
export function toTiff(strip = TEXELS, tags = {}) {
  const usual = { 256: 2, 257: 2, 258: 8, 259: 1, 262: 2, 273: 8, 277: 4, 278: 2, 338: 2 };
  const entries = Object.entries({ ...usual, 279: strip.length, ...tags });
  const table = Buffer.alloc(2 + 12 * entries.length + 4);
  table.writeUInt16BE(entries.length);
  entries.forEach(([tag, value], i) => {
    table.writeUInt32BE(tag * 65536 + 4, 2 + 12 * i);
    table.writeUInt32BE(1, 6 + 12 * i);
    table.writeUInt32BE(value, 10 + 12 * i);
  });
  const header = Buffer.from('MM\0*\0\0\0\0');
  header.writeUInt32BE(8 + strip.length, 4);
  return Buffer.concat([header, Buffer.from(strip), table]);
}

/** As Particle Designer embeds a picture. */
export const embed = (bytes) => gzipSync(bytes).toString('base64');

export const FOUNTAIN = {
  ...{ maxParticles: 400, particleLifespan: 2, particleLifespanVariance: 0.5, duration: -1 },
  ...{ emitterType: 0, angle: 70, angleVariance: 20, speed: 200, speedVariance: 50 },
  ...{ gravityx: 10, gravityy: -150, sourcePositionVariancex: 30, sourcePositionx: 160 },
  ...{ startParticleSize: 20, startParticleSizeVariance: 5, finishParticleSize: 40 },
  ...{ startColorRed: 1, startColorAlpha: 1, finishColorBlue: 0.5, finishColorVarianceBlue: 0.25 },
  ...{ blendFuncSource: 1, blendFuncDestination: 771 },
};

export function toPlist(settings) {
  const entries = Object.entries(settings).map(([key, value]) => {
    const tag = typeof value === 'number' ? 'real' : 'string';
    return `\t<key>${key}</key>\n\t<${tag}>${value}</${tag}>\n`;
  });
  return `<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE plist PUBLIC "-//Apple//DTD PLIST 1.0//EN" "PropertyList-1.0.dtd">
<plist version="1.0">\n<dict>\n${entries.join('')}</dict>\n</plist>\n`;
}

export function toPex(settings) {
  const elements = {};
  for (const [key, value] of Object.entries(settings)) {
    const own = key
      .replace(/FileName$/, 'Name')
      .replace('ImageData', 'Data')
      .replace(/Lifespan$/, 'LifeSpan');
    const [, element = own, attribute = 'value'] =
      own.match(/^((?:gravity|source|texture|.*Color).*?)(x|y|Red|Green|Blue|Alpha|Name|Data)$/) ??
      [];
    elements[element] = `${elements[element] ?? ''} ${attribute.toLowerCase()}="${value}"`;
  }
  const lines = Object.entries(elements).map(([name, attributes]) => `  <${name}${attributes}/>\n`);
  return `<?xml version="1.0"?>\n<particleEmitterConfig>\n${lines.join('')}</particleEmitterConfig>\n`;
}

/** Object 0 is the dictionary, and its keys and values follow. References take 1 byte, offsets 4. */
export function toBinaryPlist(settings) {
  const items = [...Object.keys(settings), ...Object.values(settings)];
  const big = (value, size) => Buffer.from(value.toString(16).padStart(2 * size, '0'), 'hex');
  const head = (kind, length) => Buffer.from([(kind << 4) | 15, 0x12, ...big(length, 4)]);
  const objects = [
    Buffer.concat([head(13, items.length / 2), Buffer.from(items.map((_, i) => i + 1))]),
    ...items.map((item) => {
      if (typeof item === 'string') return Buffer.concat([head(5, item.length), Buffer.from(item)]);
      const bytes = Buffer.alloc(9, Number.isInteger(item) ? 0x13 : 0x23);
      if (Number.isInteger(item)) bytes.writeBigInt64BE(BigInt(item), 1);
      else bytes.writeDoubleBE(item, 1);
      return bytes;
    }),
  ];
  let at = 8;
  const offsets = objects.map(({ length }) => big((at += length) - length, 4));
  const trailer = [big(0x0401, 8), big(objects.length, 8), big(0, 8), big(at, 8)];
  return Buffer.concat([Buffer.from('bplist00'), ...objects, ...offsets, ...trailer]);
}
