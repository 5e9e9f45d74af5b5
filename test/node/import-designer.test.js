import assert from 'node:assert/strict';
import { importEffect } from '../../lib/import/index.js';
import { createRandom, parseEffect, serializeEffect } from '../../lib/index.js';
import { runDesigner } from '../support/designer-runtime.js';
import { assertNear } from '../support/effect-tools.js';
import {
  embed,
  FOUNTAIN,
  PICTURE,
  TEXELS,
  toPex,
  toPlist,
  toPng,
} from '../support/import-files.js';
import { compare, measure, measureOurs } from '../support/spread.js';

const RING = { emitterType: 1, maxRadius: 150, maxRadiusVariance: 30, rotatePerSecond: 70 };
const SWIRL = { radialAcceleration: -200, radialAccelVariance: 50, tangentialAcceleration: 80 };
const CASES = {
  'a fountain': {},
  'a fan that overlaps itself': { angleVariance: 260 },
  'radial and tangential acceleration': SWIRL,
  'a flipped file': { ...SWIRL, yCoordFlipped: -1 },
  'a spiral inward': { ...RING, minRadius: 40, rotatePerSecondVariance: 30 },
  'a spiral out from the centre': { ...RING, maxRadius: 0, maxRadiusVariance: 0, minRadius: 200 },
  'a flipped spiral with radii below 0': { ...RING, maxRadiusVariance: 300, yCoordFlipped: -1 },
  'a duration': { duration: 1.4 },
  'lives that overfill the pool': { particleLifespan: 0.4, particleLifespanVariance: 2 },
  'a lifespan of 0, for ever': { particleLifespan: 0, particleLifespanVariance: 2 },
  'a lifespan of 0, for a frame': {
    particleLifespan: 0,
    particleLifespanVariance: 2,
    duration: 0.01,
  },
};

const imported = (changes, write = toPlist, options) =>
  importEffect(write({ ...FOUNTAIN, ...changes }), options);

describe('A Particle Designer file', () => {
  for (const [name, changes] of Object.entries(CASES)) {
    for (const [runtime, write] of Object.entries({ cocos2d: toPlist, Starling: toPex })) {
      it(`moves as in ${runtime}: ${name}`, async () => {
        const { description, notes } = await imported(changes, write);
        const [settings, random] = [{ ...FOUNTAIN, ...changes }, createRandom(name)];
        const theirs = measure(() => runDesigner(settings, write === toPex, random), 3);
        assertNear(Object.values(compare(measureOurs(description, 3), theirs)), [0, 0, 0], 0.08);
        assert.deepEqual(notes, []);
        assert.deepEqual(parseEffect(serializeEffect(description)), description);
      });
    }
  }

  for (const [name, given] of Object.entries({
    'y down, and x not reversed': SWIRL,
    'speeds below 0': { speed: 0, speedVariance: 400 },
    'radii below 0': { ...RING, maxRadiusVariance: 400, minRadius: 40 },
  })) {
    it(`moves as in Solar2D: ${name}`, async () => {
      const changes = { ...given, yCoordFlipped: -1, absolutePosition: true };
      const { description } = await imported(changes, JSON.stringify);
      const random = createRandom(name);
      const theirs = measure(() => runDesigner({ ...FOUNTAIN, ...changes }, true, random, 0), 3);
      assertNear(Object.values(compare(measureOurs(description, 3), theirs)), [0, 0, 0], 0.08);
      assert.equal(description.space, 'local');
    });
  }

  it('names its picture in the code page that it declares', async () => {
    const text = toPlist({ ...FOUNTAIN, textureFileName: 'fumée.png' });
    const { notes } = await importEffect(
      Buffer.from(text.replace('UTF-8', 'ISO-8859-1'), 'latin1'),
    );
    assert.match(String(notes), /"fumée.png"/);
  });

  it('from Cocos Creator names its picture by an id, and counts its alpha once', async () => {
    const changes = { spriteFrameUuid: 'a91d', blendFuncSource: 770 };
    assert.match(String((await imported(changes)).notes), /"a91d" is left out/);
    const { description } = await imported(changes, toPlist, { picture: () => PICTURE });
    assert.deepEqual([...description.draw.texture.data], TEXELS);
  });

  it('has its sizes, colours and clockwise degrees', async () => {
    const { draw } = (await imported({ rotationStart: 90, rotationEnd: 450 })).description;
    assert.deepEqual(draw.size.overLife.flat(), [0, { min: 15, max: 25 }, 1, 40]);
    const last = { min: [0, 0, 0.25, 0], max: [0, 0, 0.75, 0] };
    assert.deepEqual(draw.color.overLife.flat(), [0, [1, 0, 0, 1], 1, last]);
    assertNear([draw.rotation, draw.spin], [-Math.PI / 2, -Math.PI], 1e-6);
    const kept = (await imported({ finishParticleSize: -1 })).description.draw;
    assert.deepEqual(kept.size, { min: 15, max: 25 });
  });

  it('has the variance of a colour that passes 0..1, clamped where its runtime does so', async () => {
    const changes = { startColorVarianceGreen: 1 };
    const red = [1, 0, 0, 1];
    for (const [write, clampKeys] of [
      [toPlist, true],
      [toPex, undefined],
    ]) {
      const { description, notes } = await imported(changes, write);
      const { color } = description.draw;
      assert.deepEqual(color.overLife[0][1], { min: red, max: red, variance: [0, 1, 0, 0] });
      assert.deepEqual([color.clampKeys, notes], [clampKeys, []]);
    }
    const { notes } = await imported({ startColorVarianceGreen: 2 });
    assert.match(notes.join(), /variance outside 0 to 1/);
  });

  it('gives as much light as a random alpha that counts twice', async () => {
    const changes = { blendFuncSource: 770, blendFuncDestination: 1, startColorVarianceAlpha: 1 };
    const { brightness } = (await imported(changes, toPex)).description.draw;
    // Half of the draws are 1, and the rest are even from 0 to 1: E[a²] / E[a] = (2/3) / (3/4)
    assertNear(brightness.overLife[0], [0, 8 / 9], 0.005);
  });

  for (const [source, destination, blend, green, noted] of [
    [1, 771, 'alpha', 255],
    [770, 771, 'alpha', 128],
    [770, 1, 'additive', 128],
    [770, 772, 'additive', 128],
    [775, 1, 'screen', 255],
    [774, 0, 'multiply', 128],
    [768, 775, 'alpha', 255, true],
  ]) {
    it(`draws the blend factors ${source} and ${destination} as ${blend}`, async () => {
      const { description, notes } = await imported({
        ...{ blendFuncSource: source, blendFuncDestination: destination },
        textureImageData: embed(toPng()),
      });
      assert.equal(description.draw.blend, blend);
      assert.equal(description.draw.texture.data[5], green);
      assert.equal(notes.length, noted ? 1 : 0);
    });
  }

  it('asks only for a picture that it does not hold', async () => {
    const asked = [];
    const picture = (name) => asked.push(name) && PICTURE;
    const named = { textureFileName: 'art/spark.png' };
    for (const write of [toPlist, toPex]) {
      for (const changes of [named, { ...named, textureImageData: embed(toPng()) }]) {
        const { description } = await imported(changes, write, { picture });
        assert.deepEqual([...description.draw.texture.data], TEXELS);
      }
    }
    assert.deepEqual(asked, ['art/spark.png', 'art/spark.png']);
  });

  it('may hold anything in the keys of the other mode, but not in its own', async () => {
    assert.deepEqual(await imported({ maxRadius: 'none', minRadius: '' }), await imported({}));
    await assert.rejects(imported({ speed: 'fast' }), /file\.speed must be a number.*"fast"/);
  });

  it('has a note for an unknown setting, unless that is switched off', async () => {
    const { notes } = await imported({ turbulence: 3, wobble: 0, configName: 'fountain' });
    assert.deepEqual(notes, ['The setting "turbulence" is unknown, and is left out.']);
  });
});
