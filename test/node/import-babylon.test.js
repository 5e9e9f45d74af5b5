import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { importEffect } from '../../lib/import/index.js';
import { Effect, parseEffect, serializeEffect } from '../../lib/index.js';
import { assertNear, play } from '../support/effect-tools.js';
import { PICTURE, toPng } from '../support/import-files.js';
import { compare, measureOurs } from '../support/spread.js';

// Babylon.js has saved these, and has played them: see record-babylon.js beside the fixture.
const { cases } = JSON.parse(
  readFileSync(new URL('../fixtures/import/babylon.json', import.meta.url)),
);
const PLAIN = cases['a hemisphere'].file;

const imported = (changes, picture = () => PICTURE) =>
  importEffect({ ...PLAIN, textureName: 'spark.png', ...changes }, { picture });
const drawOf = async (changes) => (await imported(changes)).description.draw;

describe('A Babylon.js file', () => {
  for (const [name, { file, spread }] of Object.entries(cases)) {
    it(`moves as in Babylon.js: ${name}`, async () => {
      const { description, notes } = await importEffect(file);
      assertNear(Object.values(compare(measureOurs(description, 3), spread)), [0, 0, 0], 0.1);
      assert.deepEqual(notes, []);
      assert.deepEqual(parseEffect(serializeEffect(description)), description);
    });
  }

  it('from the GPU fills its pool at its rate, and keeps it full', async () => {
    const { description } = await imported({ activeParticleCount: 2000, randomTextureSize: 4096 });
    const effect = new Effect(description);
    const counts = [2.5, 2.5, 20].map((seconds) => play(effect, seconds).snapshot().count);
    assertNear(counts, [1000, 2000, 2000], 70);
  });

  it('of an old version has its box among its other keys, and one factor to a key', async () => {
    const box = {
      direction1: [0, 1, 0],
      direction2: [0, 1, 2],
      minEmitBox: [0, 0, 0],
      maxEmitBox: [1, 1, 1],
    };
    const old = { name: 'old', capacity: 99, emitRate: '10', updateSpeed: 0.01, ...box };
    const { description, notes } = await importEffect({
      ...old,
      sizeGradients: [{ gradient: 0, factor: 3 }],
    });
    assert.deepEqual(description.position, { type: 'box', min: [0, 0, -1], max: [1, 1, 0] });
    assert.deepEqual(
      [description.emit, description.draw.size],
      [{ rate: 6 }, { overLife: [[0, 3]] }],
    );
    assert.deepEqual(notes, []);
  });

  it('waits for its start delay, which is in milliseconds', async () => {
    assert.equal(
      (await imported({ startDelay: 1500, updateSpeed: 0.5 })).description.emit.delay,
      1.5,
    );
  });

  it('has its picture the way up that its shader reads it', async () => {
    const sheet = { isAnimationSheetEnabled: true, spriteCellWidth: 1, spriteCellHeight: 2 };
    const [RED, GREEN, BLUE] = ['255,0,0', '0,255,0', '0,0,255'];
    for (const [changes, first] of [
      [{ invertY: true }, RED],
      [{ invertY: false }, BLUE],
      [{ minScaleX: -1, maxScaleX: -1 }, GREEN],
      [{ ...sheet, invertY: true }, BLUE],
      [{ ...sheet, invertY: false, minScaleX: -1, maxScaleX: -1 }, RED],
    ]) {
      assert.equal(String((await drawOf(changes)).texture.data.slice(0, 3)), first);
    }
  });

  it('adds without alpha in its usual blend mode, and may be brighter than 1', async () => {
    const colors = { color1: [2, 1, 0, 0.5], color2: [2, 1, 0, 0.5], colorDead: [0, 0, 0, 0] };
    const { color, brightness, texture, blend } = await drawOf({ ...colors, blendMode: 0 });
    assert.deepEqual(color.overLife.flat(), [0, [1, 0.5, 0, 1], 1, [0, 0, 0, 1]]);
    assert.deepEqual([brightness, blend, texture.data[7]], [2, 'additive', 255]);
    assert.equal((await drawOf({ ...colors, blendMode: 2 })).texture.data[7], 128);
  });

  it('stays on the cell after its run, if that does not loop and ends early', async () => {
    const sheet = { isAnimationSheetEnabled: true, spriteCellWidth: 1, spriteCellHeight: 1 };
    const run = { ...sheet, spriteCellLoop: false, spriteCellChangeSpeed: 2 };
    const { frames } = await drawOf({ ...run, endSpriteCellID: 2 });
    // Three cells in half a life are six in a whole one.
    assert.deepEqual([frames.count, frames.count * frames.loops, frames.hold], [4, 6, true]);
    assert.match(String((await imported({ ...run, endSpriteCellID: 3 })).notes), /last frame/);
  });

  it('of a scene has each system where its mesh is', async () => {
    const system = {
      ...{ ...PLAIN, emitter: undefined, emitterId: 'torch', minEmitPower: 0, maxEmitPower: 0 },
      particleEmitterType: { minEmitBox: [0, 1, 0], maxEmitBox: [0, 1, 0] },
    };
    const { description, notes } = await importEffect({
      particleSystems: [system],
      transformNodes: [{ id: 'wall', uniqueId: 7, position: [10, 0, 1] }],
      meshes: [
        { id: 'torch', parentId: 7, rotation: [Math.PI / 2, Math.PI / 6, 0], scaling: [2, 2, 2] },
      ],
    });
    // The pitch turns +y to +z, the yaw turns that 30° toward +x, and then z is mirrored.
    const { position } = play(new Effect(description), 0.1).snapshot();
    assertNear([...position.slice(0, 3)], [11, 0, -1 - Math.sqrt(3)], 1e-3);
    assert.match(String(notes), /meshes are left out/);

    const apart = await importEffect({ systems: [system, { ...system, emitterId: 'lamp' }] });
    assert.match(String(apart.notes), /all stand at one place/);
  });

  it('may hold its picture, name it, or leave it to the program', async () => {
    const url = `data:image/png;base64,${toPng().toString('base64')}`;
    const asked = [];
    const picture = (name) => asked.push(name) && toPng();
    for (const changes of [
      { textureName: url },
      { texture: { name: 'a.png', base64String: url } },
      { texture: { name: 'b', url: 'art/b.png' } },
      { textureName: '', name: 'sparks' },
    ]) {
      assert.equal((await imported(changes, picture)).description.draw.texture.width, 2);
    }
    assert.deepEqual(asked, ['art/b.png', 'sparks']);
  });

  for (const [changes, note] of [
    [{ particleEmitterType: { type: 'MeshParticleEmitter', meshId: 'sword' } }, /mesh "sword"/],
    [{ particleEmitterType: { type: 'CustomParticleEmitter' } }, /is code/],
    [{ particleEmitterType: { type: 'KnotParticleEmitter' } }, /"Knot" is unknown/],
    [{ customShader: { shaderPath: 'x' } }, /shader/],
    [{ noiseTexture: { name: 'perlin' } }, /noise/],
    [{ blendMode: 4 }, /multiply-add/],
    [{ useRampGradients: true, rampGradients: [{ gradient: 0, color: [1, 0, 0] }] }, /ramp/],
    [{ animations: [{}], beginAnimationOnStart: true }, /animations/],
    [{ manualEmitCount: 0 }, /no births/],
    [{ magnetism: 2 }, /"magnetism" is unknown/],
  ]) {
    it(`has the note ${note}`, async () => {
      const { notes } = await imported(changes);
      assert.equal(notes.length, 1);
      assert.match(notes[0], note);
    });
  }
});
