import assert from 'node:assert/strict';
import { createCipheriv } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { deflateSync, gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { crc32 } from '../../lib/images/headers.js';
import { importEffect } from '../../lib/import/index.js';
import { createRandom, effects, serializeEffect } from '../../lib/index.js';
import { embed, FOUNTAIN, PICTURE, TEXELS } from '../support/import-files.js';
import { toBinaryPlist, toPex, toPlist, toPng, toTiff } from '../support/import-files.js';

const { cases } = JSON.parse(
  readFileSync(new URL('../fixtures/import/babylon.json', import.meta.url)),
);
const SETTINGS = { ...FOUNTAIN, textureImageData: embed(toPng()) };
const TEXTS = {
  plist: toPlist(SETTINGS),
  pex: toPex(SETTINGS),
  'Babylon.js': JSON.stringify(cases['a stream from each life'].file, null, 1),
  psystem: serializeEffect(effects.fire),
};
const holding = (bytes) => toPlist({ ...FOUNTAIN, textureImageData: embed(bytes) });
const texelsIn = async (bytes) => [
  ...(await importEffect(holding(bytes))).description.draw.texture.data,
];

/** LZW codes, of the widths that a reader expects while its table fills. */
function toLzw(codes) {
  const bits = codes.map((code, i) => code.toString(2).padStart((257 + i).toString(2).length, '0'));
  return bits
    .join('')
    .match(/.{1,8}/g)
    .map((byte) => parseInt(byte.padEnd(8, '0'), 2));
}

function pngWith(name, data, before = 'IDAT') {
  const body = Buffer.concat([Buffer.from(name), data]);
  const chunk = Buffer.concat([Buffer.alloc(4), body, Buffer.alloc(4)]);
  chunk.writeUInt32BE(data.length);
  chunk.writeUInt32BE(crc32(body), chunk.length - 4);
  const at = toPng().indexOf(before) - 4;
  return Buffer.concat([toPng().subarray(0, at), chunk, toPng().subarray(at)]);
}

describe('importEffect', () => {
  for (const [format, text] of Object.entries(TEXTS)) {
    it(`reads a ${format} file the same, however it was saved`, async () => {
      const wide = Buffer.from(`\uFEFF${text}`, 'utf16le');
      const expected = await importEffect(text);
      for (const source of [
        ...[`\uFEFF${text}`, `\n ${text}`, text.replaceAll('\n', '\r\n')].map((one) =>
          Buffer.from(one),
        ),
        ...[wide, wide.subarray(2), Buffer.from(wide).swap16(), new Uint8Array(wide).buffer],
        ...(text[0] === '{' ? [JSON.parse(text)] : []),
      ]) {
        assert.deepEqual(await importEffect(source), expected);
      }
    });
  }

  it('reads a plist that is binary, JSON, or all text', async () => {
    const spelt = Object.fromEntries(Object.entries(SETTINGS).map(([key, x]) => [key, ` ${x} `]));
    for (const source of [toBinaryPlist(SETTINGS), JSON.stringify(SETTINGS), toPlist(spelt)]) {
      assert.deepEqual(await importEffect(source), await importEffect(TEXTS.plist));
    }
  });

  it('decodes PNG and TIFF with no browser', async () => {
    for (const bytes of [
      toPng(),
      toTiff(),
      toTiff(deflateSync(Buffer.from(TEXELS)), { 259: 8 }),
      toTiff(toLzw([256, ...TEXELS, 257]), { 259: 5 }),
    ]) {
      assert.deepEqual(await texelsIn(bytes), TEXELS);
    }
    const grey = { width: 1, height: 1, data: [90, 90, 90, 128] };
    assert.deepEqual(await texelsIn(toPng(grey, { colorType: 4 })), grey.data);
    const premultiplied = toTiff([64, 0, 200, 128], { 256: 1, 257: 1, 338: 1 });
    assert.deepEqual(await texelsIn(premultiplied), [128, 0, 255, 128]);
  });

  it('makes a note of a picture that is missing or cannot be read here, and fetches none', async () => {
    const named = toPlist({ ...FOUNTAIN, textureFileName: 'art/spark.png' });
    const { fetch } = globalThis;
    let fetches = 0;
    globalThis.fetch = async () => fetches++;
    try {
      for (const picture of [
        undefined,
        () => null,
        (name) => name,
        () => Promise.reject(new Error('no')),
      ]) {
        const { notes } = await importEffect(named, { picture });
        assert.match(notes.join('\n'), /^The picture "spark.png" is left out: .*\.$/);
      }
    } finally {
      globalThis.fetch = fetch;
    }
    assert.equal(fetches, 0);
    assert.match(
      (await importEffect(holding(toTiff(TEXELS, { 259: 7 })))).notes[0],
      /unsupported TIFF/,
    );
  });

  it('says so if its pictures are too large to save', async () => {
    const noise = createCipheriv('aes-128-ctr', Buffer.alloc(16), Buffer.alloc(16));
    const picture = () => ({
      width: 1800,
      height: 1800,
      data: noise.update(Buffer.alloc(4 * 1800 ** 2)),
    });
    const { notes } = await importEffect({ ...FOUNTAIN, textureFileName: 'a' }, { picture });
    assert.match(notes.join(), /cannot be saved/);
  });

  const zeros = (megabytes) => Buffer.alloc(megabytes << 20);
  const endless = { emitRate: 1, capacity: 1 };
  endless.subEmitters = [[{ particleSystem: endless }]];
  const huge = () => Object.assign(toPng(), { 18: 0x20, 22: 0x1f });
  for (const [name, create, message] of [
    ['something else', () => '{ "name": "a" }', /must be a three.quarks effect, a Babylon/],
    ['a web page', () => '<html><body/></html>', /must be a three.quarks effect/],
    ['half of an XML file', () => TEXTS.plist.slice(0, 500), /line \d+, column \d+: damaged XML/],
    ['half of a JSON file', () => TEXTS['Babylon.js'].slice(0, 500), /line \d+, column \d+/],
    ['half of a binary plist', () => toBinaryPlist(SETTINGS).subarray(0, 500), /damaged binary/],
    [
      'a plist that lacks a value',
      () => TEXTS.plist.replace('<real>2</real>', ''),
      /key and then its value/,
    ],
    ['too many bytes', () => zeros(17), /at most 16777216 bytes/],
    ['too many tags', () => `<a>${'<b/>'.repeat(1e6)}</a>`, /at most 20000 XML tags/],
    [
      'deep XML',
      () => `<plist>${'<array>'.repeat(9000)}${'</array>'.repeat(9000)}</plist>`,
      /64 deep/,
    ],
    ['an object that holds itself', () => endless, /64 deep/],
    ['an XML entity', () => '<!DOCTYPE a [<!ENTITY b "cc">]><a>&b;</a>', /XML entity/],
    [
      'too many particles',
      () => toPlist({ ...FOUNTAIN, maxParticles: 1e9 }),
      /maxParticles must be/,
    ],
    ['a gzip bomb', () => holding(zeros(20)), /gzip data swells/],
    ['gzip within gzip', () => holding(gzipSync(zeros(1))), /archive/],
    ['a PNG bomb', () => holding(pngWith('IDAT', deflateSync(zeros(4)))), /PNG data swells/],
    ['a huge PNG', () => holding(Object.assign(huge(), { 19: 0 })), /texels of all textures/],
    ['a huge TIFF', () => holding(toTiff(TEXELS, { 256: 60000 })), /too large/],
    [
      'a deflate TIFF bomb',
      () => holding(toTiff(deflateSync(zeros(4)), { 259: 8 })),
      /TIFF data swells/,
    ],
    [
      'an LZW TIFF bomb',
      () =>
        holding(
          toTiff(toLzw([256, 0, ...Array.from({ length: 3000 }, (_, i) => 258 + i)]), { 259: 5 }),
        ),
      /TIFF data swells/,
    ],
    ['a damaged picture', () => holding(toPng().subarray(0, 50)), /truncated PNG/],
  ]) {
    it(`refuses ${name}`, () =>
      assert.rejects(importEffect(create()), { name: 'RangeError', message }));
  }

  it("skips a PNG's colour profile, and a TIFF's further tables", async () => {
    const profile = Buffer.concat([Buffer.from('a\0\0'), Buffer.from('not deflate')]);
    assert.deepEqual(await texelsIn(pngWith('iCCP', profile)), TEXELS);
    assert.deepEqual(await texelsIn(toTiff(TEXELS, { 34665: 8 + TEXELS.length })), TEXELS);
  });
});

describe('A file that is changed at random', () => {
  const random = createRandom(process.env.SEED ?? 'import');
  const RUNS = Number(process.env.RUNS ?? 150);
  const pick = (list) => list[Math.floor(random() * list.length)];
  const ODD = [
    0,
    -1,
    1,
    2,
    8,
    0.001,
    -0.5,
    1e-30,
    400,
    1e11,
    -1e11,
    1e40,
    '',
    'x',
    '3',
    null,
    true,
    [],
    {},
    [0],
  ];

  function scramble(bytes) {
    const copy = Buffer.from(bytes);
    for (let n = pick([1, 2, 5]); n > 0; n--)
      copy[Math.floor(random() * copy.length)] = random() * 256;
    return copy;
  }
  function mutate(value, chance) {
    if (random() < chance) return pick(ODD);
    if (typeof value !== 'object' || !value) return value;
    const entries = Object.entries(value).map(([key, inner]) => [key, mutate(inner, chance)]);
    return Array.isArray(value) ? entries.map(([, inner]) => inner) : Object.fromEntries(entries);
  }

  const ring = { emitterType: 1, maxRadius: 9, maxRadiusVariance: 1, minRadius: 2, rotationEnd: 9 };
  const sheet = {
    textureName: 'a',
    isAnimationSheetEnabled: true,
    spriteCellWidth: 1,
    spriteCellHeight: 1,
  };
  for (const [name, create] of Object.entries({
    XML: () => scramble(pick([TEXTS.plist, TEXTS.pex])),
    'a binary plist': () => scramble(toBinaryPlist(FOUNTAIN)),
    'a picture': () =>
      holding(
        scramble(pick([toPng(), toTiff(), toTiff(toLzw([256, ...TEXELS, 257]), { 259: 5 })])),
      ),
    "Particle Designer's values": () => mutate({ ...FOUNTAIN, ...pick([{}, ring]) }, 0.08),
    "Babylon.js's values": () =>
      mutate({ ...pick(Object.values(cases)).file, ...pick([{}, sheet]) }, 0.02),
  })) {
    it(`is refused, or gives an effect that can be saved: ${name}`, async () => {
      let accepted = 0;
      for (let i = 0; i < RUNS; i++) {
        const source = create();
        const result = await importEffect(source, { picture: () => PICTURE }).catch((error) => {
          assert.ok(error instanceof RangeError && /^psystem: /.test(error.message), error.stack);
        });
        if (!result) continue;
        assert.match(serializeEffect(result.description), /"life"/);
        accepted++;
      }
      assert.ok(accepted > 0 && accepted < RUNS, `${accepted} were accepted`);
    });
  }
});

describe('A page', () => {
  it('holds none of the importer and its libraries, unless it imports psystem/import', async () => {
    async function importersIn(entry) {
      const entryPoints = [fileURLToPath(new URL(`../../lib/${entry}`, import.meta.url))];
      const { metafile } = await build({ entryPoints, bundle: true, write: false, metafile: true });
      const names = Object.keys(metafile.inputs)
        .join()
        .match(/lib\/import|fast-png|iobuffer|parse-xml|\btiff\//g);
      return new Set(names).size;
    }
    assert.deepEqual([await importersIn('index.ts'), await importersIn('import/index.ts')], [0, 5]);
  });
});
