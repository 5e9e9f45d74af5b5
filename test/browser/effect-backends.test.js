import assert from 'node:assert/strict';
import { colliders } from '../../lib/effects/modules/colliders/index.js';
import { forces } from '../../lib/effects/modules/forces/index.js';
import { infoOf } from '../../lib/effects/schema/fields.js';
import { shapes } from '../../lib/effects/modules/shapes/index.js';
import { velocities } from '../../lib/effects/modules/velocities/index.js';
import { EFFECT_CASES } from '../support/effect-cases.js';
import { inPage } from './harness.js';

describe('One description, three back ends, the same particles', () => {
  it('has a case for every module', () => {
    const places = { position: shapes, velocity: velocities, forces, colliders };
    for (const [place, { schema }] of Object.entries(places)) {
      const used = Object.values(EFFECT_CASES).flatMap((description) => description[place] ?? []);
      for (const type of infoOf(schema).choices)
        assert.ok(
          used.some((module) => module.type === type),
          `${place}: ${type}`,
        );
    }
  });

  for (const name of Object.keys(EFFECT_CASES)) {
    it(name, async () => {
      const { backends, checks } = await inPage(
        ({ Effect, EFFECT_CASES, runScript, difference, stage }, name) => {
          const all = ['js', 'simd', 'gpu'].map(
            (backend) => new Effect(EFFECT_CASES[name], { backend, seed: name }),
          );
          const [js, simd, gpu] = all;
          gpu.init(stage().device);
          const checks = [];
          runScript(all, () => checks.push([difference(js, simd), difference(js, gpu)]));
          return { backends: all.map(({ backend }) => backend), checks };
        },
        name,
      );

      assert.deepEqual(backends, ['js', 'simd', 'gpu']);
      assert.ok(
        checks.some(([{ count }]) => count > 30),
        'there are particles to compare',
      );
      for (const [simd, gpu] of checks) {
        assert.ok(simd.sameIds && simd.position <= 1e-4, `simd: ${JSON.stringify(simd)}`);
        assert.ok(gpu.sameIds && gpu.position <= 1e-3, `gpu: ${JSON.stringify(gpu)}`);
        // Only a birth at a collision takes its moment from positions, which may differ a little.
        if (!name.includes('collision')) assert.deepEqual([simd.age, gpu.age], [0, 0]);
      }
    });
  }
});

describe('The gpu back end', () => {
  for (const hz of [30, 60, 144]) {
    it(`holds 200 flames and 7,500 drops at ${hz} Hz, on the closed form`, async () => {
      const [fire, rain] = await inPage(({ Effect, effects, living, play, stage }, hz) => {
        const { device } = stage();
        return [effects.fire, effects.rain].map((description) => {
          const effect = new Effect(description, { backend: 'gpu', seed: 1 });
          effect.init(device);
          return living(play(effect, 4, hz));
        });
      }, hz);
      assert.deepEqual([fire.length, rain.length], [200, 7500]);
      // y = 20 - 9.8 t² / 2, and for a flame p = v t - a t² / 2, where v is its velocity now
      for (const { position, age } of rain)
        assert.ok(Math.abs(position[1] - 20 + 4.9 * age ** 2) < 1e-3);
      for (const { position, velocity, age } of fire) {
        assert.ok(Math.abs(position[1] - velocity[1] * age + 3.9 * age ** 2) < 1e-4);
      }
    });
  }

  it('neither uploads nor reads back in a frame, children included', async () => {
    const { calls, stats } = await inPage(({ Effect, effects, play, record, stage }) => {
      const { device, camera, gl } = stage();
      const effect = new Effect(effects.rocket, { backend: 'gpu' });
      effect.init(device);
      play(effect, 1.6).render(camera);
      const names = [
        'bufferData',
        'bufferSubData',
        'texImage2D',
        'texSubImage2D',
        'getBufferSubData',
        'readPixels',
      ];
      const calls = record(gl, names, () => play(effect, 1 / 60).render(camera));
      return { calls: calls.map(({ name, args }) => [name, args.at(-1)]), stats: effect.stats };
    });
    // A last argument of 0 is an offset into a buffer on the card, not an array.
    assert.deepEqual(new Set(calls.map(String)), new Set(['texSubImage2D,0']));
    assert.equal(stats.bytesUploaded, 0);
  });

  it('takes over from the CPU at init, grows, and hands back at dispose, with the same particles', async () => {
    const steps = await inPage(({ Effect, EFFECT_CASES, difference, play, stage }) => {
      const [js, gpu] = ['js', 'gpu'].map(
        (backend) => new Effect(EFFECT_CASES['children: trail'], { backend, seed: 2 }),
      );
      const changes = [
        () => {},
        () => gpu.init(stage().device),
        () => (js.rate = gpu.rate = 900),
        () => gpu.dispose(),
      ];
      return changes.map((change) => {
        change();
        for (const effect of [js, gpu]) play(effect, 1, 60, (t) => effect.moveTo([t, 0, 0]));
        return { backend: gpu.backend, ...difference(js, gpu) };
      });
    });
    assert.deepEqual(
      steps.map(({ backend }) => backend),
      ['simd', 'gpu', 'gpu', 'simd'],
    );
    for (const step of steps) assert.ok(step.sameIds && step.position < 1e-3, JSON.stringify(step));
  });

  it('gives way to simd on WebGL 1', async () => {
    const backend = await inPage(({ Effect, effects, stage }) => {
      const effect = new Effect(effects.fire, { backend: 'gpu' });
      effect.init(stage({ webgl: 1 }).device);
      return effect.backend;
    });
    assert.equal(backend, 'simd');
  });
});
