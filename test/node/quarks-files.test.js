// Three.quarks files that are old, that cannot come in whole, or that are damaged.
import assert from 'node:assert/strict';
import fc from 'fast-check';
import * as THREE from 'three';
import * as Q from 'three.quarks';
import { importEffect } from '../../lib/import/index.js';
import { Effect, parseEffect, serializeEffect } from '../../lib/index.js';
import {
  bezier,
  burst,
  constant,
  emitter,
  gradient,
  interval,
  material,
  picture,
  save,
  systemIn,
  v,
  whole,
} from '../support/quarks.js';

describe('an older three.quarks file', () => {
  it('gives what the same effect gives today', async () => {
    const file = save(
      emitter({
        material: material({
          map: picture(),
          blending: THREE.AdditiveBlending,
          side: THREE.DoubleSide,
        }),
        renderMode: Q.RenderMode.StretchedBillBoard,
        rendererEmitterSettings: { speedFactor: 0.2, lengthFactor: 0 },
        behaviors: [
          new Q.ApplyForce(v(0, 1, 0), constant(3)),
          new Q.ColorOverLife(
            new Q.Gradient(
              [
                [v(1, 0, 0), 0],
                [v(0, 1, 0), 1],
              ],
              [
                [1, 0],
                [0, 1],
              ],
            ),
          ),
        ],
      }),
    );
    const today = await whole(file);
    const ps = systemIn(file);
    Object.assign(ps, {
      version: '1.0',
      texture: file.textures[0].uuid,
      blending: 2,
      speedFactor: 0.2,
      startTileIndex: 0,
    });
    ps.material = ps.rendererEmitterSettings = file.materials = undefined;
    ps.emissionBursts = [{ time: 0, count: 1500 }];
    const [a, b] = [
      { r: 1, g: 0, b: 0, a: 1 },
      { r: 0, g: 1, b: 0, a: 0 },
    ];
    ps.behaviors = [
      { type: 'ApplyForce', direction: [0, 1, 0], force: constant(3).toJSON() },
      {
        type: 'ColorOverLife',
        color: {
          type: 'Gradient',
          functions: [{ start: 0, function: { type: 'ColorRange', a, b } }],
        },
      },
    ];
    file.geometries[0].type = 'PlaneBufferGeometry';
    assert.deepEqual(await whole(file), today);
  });
});

describe('the notes of a three.quarks file', () => {
  const CASES = [
    [/behaviour "ApplyCollision"/, { behaviors: [new Q.ApplyCollision(undefined, 1)] }],
    [/turbulence/, { behaviors: [new Q.TurbulenceField(v(1, 1, 1), 2, v(1, 1, 1), v(1, 1, 1))] }],
    [/noise in its rotation/, { behaviors: [new Q.Noise(...[1, 1, 1, 1].map(constant))] }],
    [/start speed over time/, { emissionOverTime: constant(9), startSpeed: bezier(1, 2, 3, 4) }],
    [
      /SizeBySpeed/,
      {
        startSpeed: interval(0, 5),
        behaviors: [new Q.SizeBySpeed(bezier(1, 2, 3, 4), interval(0, 5))],
      },
    ],
    [/order that is not kept/, { shape: new Q.ConeEmitter({ mode: Q.EmitterMode.PingPong }) }],
    [/emits from a mesh/, { shape: new Q.MeshSurfaceEmitter(new THREE.BoxGeometry()) }],
    [
      /drawn with a mesh/,
      { renderMode: Q.RenderMode.Mesh, instancingGeometry: new THREE.TorusKnotGeometry() },
    ],
    [
      /one fixed light/,
      { renderMode: Q.RenderMode.Mesh, material: new THREE.MeshStandardMaterial() },
    ],
    [/hard pixels/, { material: material({ map: new THREE.DataTexture(new Uint8Array(4)) }) }],
    [/is premultiplied/, { material: material({ premultipliedAlpha: true }) }],
    [/subtracts its colour/, { material: material({ blending: THREE.SubtractiveBlending }) }],
    [/unknown type "Quarks"/, { material: Object.assign(material(), { type: 'Quarks' }) }],
    [/softNearFade/, { softParticles: true, softNearFade: 1, softFarFade: 2 }],
    // A right angle fills a cone of half a turn, which is the most that an angle may be.
    [/about one angle/, { behaviors: [new Q.ChangeEmitDirection(constant(Math.PI / 2))] }],
    [/alpha test/, { material: material({ alphaTest: 0.5 }) }],
    [
      /custom blending/,
      { material: material({ blending: THREE.CustomBlending, blendEquation: THREE.MaxEquation }) },
    ],
  ];
  for (const [sentence, options] of CASES) {
    it(`say ${sentence.source}`, async () => {
      const object = Object.assign(emitter(options), { name: 'Sparks' });
      const { notes } = await importEffect(save(object));
      assert.equal(notes.length, 1, String(notes));
      assert.match(notes[0], sentence);
      assert.match(notes[0], /^The emitter "Sparks" .*\.$/);
    });
  }

  it('name unknown keys, other objects, endless sub-emitters and emitters past the limit', async () => {
    const looped = emitter({ emissionBursts: [burst(1)] });
    looped.system.addBehavior(new Q.EmitSubParticleSystem(looped.system, false, looped, 0));
    looped.system.onlyUsedByOther = false;
    const many = Array.from({ length: 40 }, () => emitter());
    const file = save(looped, new THREE.Mesh(), ...many);
    systemIn(file).startDelay = 2;
    const { notes } = await importEffect(file);
    for (const one of [
      /"startDelay"/,
      /"Mesh" is left out/,
      /its own sub-emitter/,
      /first 33 of 41/,
    ])
      assert.match(String(notes), one);
  });
});

describe('a damaged three.quarks file', () => {
  function rich() {
    const child = emitter({
      ...{ renderMode: Q.RenderMode.Trail, rendererEmitterSettings: { startLength: constant(9) } },
      ...{
        emissionBursts: [burst(interval(1, 3))],
        emissionOverDistance: constant(1),
        shape: new Q.GridEmitter({ column: 2, row: 2 }),
      },
      behaviors: [
        new Q.ColorOverLife(gradient([1, 0, 0], [0, 1, 0])),
        new Q.WidthOverLength(bezier(1, 1, 0, 0)),
      ],
    });
    const parent = emitter({
      ...{
        renderMode: Q.RenderMode.Mesh,
        instancingGeometry: new THREE.BufferGeometry().copy(new THREE.PlaneGeometry()),
      },
      ...{
        material: material({ map: picture() }),
        uTileCount: 2,
        worldSpace: false,
        shape: new Q.ConeEmitter(),
      },
      ...{ emissionBursts: [burst(2)], emissionOverTime: bezier(1, 2, 3, 4) },
      startRotation: new Q.EulerGenerator(constant(1), interval(0, 1), constant(0)),
      behaviors: [
        new Q.Noise(constant(1), constant(1)),
        new Q.OrbitOverLife(constant(1)),
        new Q.LimitSpeedOverLife(constant(1), 0.1),
      ],
    });
    parent.system.addBehavior(new Q.EmitSubParticleSystem(parent.system, true, child, 1));
    return save(parent, child);
  }

  it('is refused with the place of the fault', async () => {
    const file = rich();
    systemIn(file).startLife.value = 'long';
    await assert.rejects(
      importEffect(file),
      /file\.object\.children\[0\]\.ps\.startLife\.value must be a finite number, but is "long"/,
    );
    await assert.rejects(importEffect(save(new THREE.Group())), /with a ParticleEmitter in it/);
  });

  it('is refused, or gives an effect that can be saved and played', async () => {
    const sound = rich();
    const pathsOf = (value, path) =>
      typeof value === 'object' && value
        ? Object.keys(value).flatMap((key) => [
            [...path, key],
            ...pathsOf(value[key], [...path, key]),
          ])
        : [];
    const odd = [
      undefined,
      null,
      0,
      -1,
      0.5,
      3,
      1e-30,
      1e9,
      -1e30,
      '',
      'constructor',
      '2',
      true,
      [],
      {},
      [[]],
      { type: 'Euler' },
    ];
    const change = fc.tuple(fc.constantFrom(...pathsOf(sound, [])), fc.constantFrom(...odd));
    const numRuns = Number(process.env.FUZZ_RUNS ?? 60);
    let opened = 0;
    const property = fc.asyncProperty(
      fc.array(change, { minLength: 1, maxLength: 4 }),
      async (changes) => {
        const file = structuredClone(sound);
        for (const [path, value] of changes) {
          const holder = path.slice(0, -1).reduce((inner, key) => inner?.[key], file);
          if (typeof holder === 'object' && holder) holder[path.at(-1)] = structuredClone(value);
        }
        const result = await importEffect(JSON.stringify(file)).catch((error) => {
          assert.ok(error instanceof RangeError && error.message.startsWith('psystem: '), error);
        });
        if (!result) return;
        const saved = parseEffect(serializeEffect(result.description));
        if (opened++ % 20 === 0) new Effect(saved, { backend: 'js' }).update(0.01);
      },
    );
    await fc.assert(property, { seed: 14, numRuns });
    assert.ok(opened > numRuns / 3);
  });
});
