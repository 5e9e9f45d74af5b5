// Many emitters and parameters, by their pixels and by the calls that reach the driver.
import assert from 'node:assert/strict';
import { inPage } from './harness.js';

function assertOnEach(results, expected) {
  for (const [where, result] of Object.entries(results)) assert.deepEqual(result, expected, where);
}

describe('Emitters, drawn', () => {
  for (const space of ['world', 'local']) {
    for (const instancing of [false, true]) {
      it(`have each their place, scale and colour in ${space} space, instancing ${instancing}`, async () => {
        const results = await inPage(
          ({ onEveryBackend, SQUARE }, space, instancing) =>
            onEveryBackend(
              ({ start, show }) =>
                [
                  { type: 'billboard', size: 8 },
                  { type: 'point', size: 8, scale: false },
                  { type: 'mesh', size: 8, geometry: SQUARE, light: [0, 0, -1] },
                ].map((draw) => {
                  const effect = start({
                    space,
                    position: { type: 'point', value: [10, 0, 0] },
                    draw,
                  });
                  effect.update(0.1);
                  const alone = show(effect).lit();
                  effect.play({
                    position: [0, 10, 0],
                    direction: [-1, 0, 0],
                    scale: 3,
                    color: [1, 0, 0],
                  });
                  effect.update(0.1);
                  const picture = show(effect);
                  const isRed = (x, y) => picture.at(x, y)[0] > 0 && picture.at(x, y)[1] === 0;
                  const { count, left, top } = picture.lit();
                  return [
                    alone.count,
                    alone.left,
                    count,
                    left,
                    top,
                    isRed(64, 24),
                    isRed(74, 64),
                    effect.stats.drawCalls <= 2,
                  ];
                }),
              { instancing },
            ),
          space,
          instancing,
        );
        // The second is 24 px wide, and 30 above its emitter.
        assertOnEach(results, Array(3).fill([64, 70, 64 + 576, 52, 12, true, false, true]));
      });
    }
  }

  it('go round the ring by either route, in at most two draws', async () => {
    for (const instancing of [false, true]) {
      const results = await inPage(
        ({ onEveryBackend }, instancing) =>
          onEveryBackend(
            ({ start, show }) => {
              const emit = { rate: 10 };
              const velocity = { type: 'point', value: [40, 0, 0] };
              const effect = start({ emit, velocity, draw: { type: 'billboard', size: 2 } });
              for (let i = 1; i < 12; i++) effect.play({ position: [0, 4 * i, 0] });
              effect.update(1);
              return Array.from({ length: 8 }, () => {
                effect.update(0.3);
                return show(effect).lit().count === 120 * 4 && effect.stats.drawCalls <= 2;
              });
            },
            { instancing },
          ),
        instancing,
      );
      assertOnEach(results, Array(8).fill(true));
    }
  });

  it('show a parameter of their look at once, with layers in order', async () => {
    const results = await inPage(({ onEveryBackend }) =>
      onEveryBackend(({ start, show }) => {
        const [size, color] = [{ parameter: 'size' }, { parameter: 'tint' }];
        const dot = { type: 'billboard', size: 2, texture: 'square', color: [0, 0, 1, 1] };
        const effect = start({
          parameters: { size: 8, tint: [1, 0, 0, 1] },
          draw: { type: 'billboard', size, color },
          layers: [{ emit: { bursts: [{ count: 1 }] }, life: 1, draw: dot }],
        });
        effect.update(0.1);
        const look = ({ lit, at }) => [lit().count, ...at(61, 61).slice(0, 2), at(64, 64)[2]];
        const before = look(show(effect));
        effect.set('size', 20);
        effect.set('tint', [0, 1, 0, 1]);
        return [before, look(show(effect))];
      }),
    );
    assertOnEach(results, [
      [64, 255, 0, 255],
      [400, 0, 255, 255],
    ]);
  });
});

describe('What reaches the driver', () => {
  it('is linked in init, once for equal descriptions, and never after', async () => {
    const results = await inPage(({ onEveryBackend, effects, play, record }) =>
      onEveryBackend(({ start, show, gl }) => {
        const links = (work) => record(gl, ['linkProgram'], work).length;
        const description = { ...effects.explosion, space: 'local', parameters: { unused: 1 } };
        let effect;
        links(() => (effect = start(description)));
        const later = links(() => {
          show(play(effect, 0.1));
          for (let i = 0; i < 3; i++) effect.play({ scale: 2, color: [1, 0, 0] });
          effect.set('unused', 2);
          show(play(effect, 1, 20));
          effect.dispose();
        });
        return [later, links(() => start(structuredClone(description)))];
      }),
    );
    assertOnEach(results, [0, 0]);
  });

  it('leaves a bounded number of programs after many descriptions', async () => {
    const left = await inPage(({ Effect, record, stage }) => {
      const { device, gl } = stage();
      const calls = record(gl, ['createProgram', 'deleteProgram'], () => {
        for (let i = 0; i < 45; i++) {
          const position = { type: 'point', value: [i, 0, 0] };
          const effect = new Effect({ emit: { rate: 1 }, life: 1, position }, { backend: 'gpu' });
          effect.init(device);
          effect.dispose();
        }
      });
      return calls.reduce((sum, { name }) => sum + (name === 'createProgram' ? 1 : -1), 0);
    });
    assert.equal(left, 32);
  });

  it('is one feedback pass for any number of emitters, and no copy to a texture', async () => {
    const counts = await inPage(({ Effect, effects, play, record, stage }) =>
      [1, 300].map((emitters) => {
        const { device, camera, gl } = stage({ instancing: true });
        const effect = new Effect(
          { ...effects.spray, emit: { rate: 60 }, life: 0.05 },
          { backend: 'gpu' },
        );
        effect.init(device);
        for (let i = 1; i < emitters; i++) effect.play();
        play(effect, 0.2).render(camera);
        const names = ['beginTransformFeedback', 'texSubImage2D'];
        const calls = record(gl, names, () => play(effect, 3 / 60).render(camera));
        const isCopy = ({ name, args }) => name === names[1] && typeof args[8] === 'number';
        return [calls.filter(({ name }) => name === names[0]).length, calls.filter(isCopy).length];
      }),
    );
    assert.deepEqual(counts, [
      [3, 0],
      [3, 0],
    ]);
  });

  it('is no read-back for isDead, which agrees with the CPU in every frame', async () => {
    const [readBacks, answers] = await inPage(({ Effect, effects, record, stage }) => {
      const { device, gl } = stage();
      const all = ['gpu', 'simd'].map(
        (backend) => new Effect(effects.explosion, { backend, seed: 1 }),
      );
      all[0].init(device);
      const answers = new Set();
      const calls = record(gl, ['getBufferSubData', 'clientWaitSync', 'finish'], () => {
        for (let frame = 0; frame < 100; frame++) {
          answers.add(String(all.map((effect) => (effect.update(1 / 30), effect.isDead()))));
        }
      });
      return [calls.length, [...answers]];
    });
    assert.deepEqual([readBacks, answers], [0, ['false,false', 'true,true']]);
  });

  it('is a read-back behind a fence where a collider kills', async () => {
    const steps = await inPage(async ({ Effect, fixed, once, record, stage }) => {
      const { device, gl } = stage();
      const colliders = [{ type: 'plane', point: [0, -1, 0], response: 'kill' }];
      const effect = new Effect(
        { emit: once(), life: 1000, velocity: fixed(0, -1, 0), colliders },
        { backend: 'gpu' },
      );
      effect.init(device);
      const ask = async (times) => {
        while (times-- > 0 && !effect.isDead()) await new Promise((done) => setTimeout(done, 10));
        return effect.isDead();
      };
      effect.update(0.5);
      const early = await ask(20);
      effect.update(1);
      const waits = record(gl, ['getBufferSubData'], () => [0, 1, 2].map(() => effect.isDead()));
      return [early, waits.length <= 1, await ask(2000)];
    });
    assert.deepEqual(steps, [false, true, true]);
  });

  it('gives way to simd if the driver refuses a feedback shader', async () => {
    const result = await inPage(({ Effect, effects, play, stage }) => {
      const { device, camera, gl, read } = stage();
      const real = gl.transformFeedbackVaryings;
      gl.transformFeedbackVaryings = (program, _, mode) => real.call(gl, program, ['none'], mode);
      const effect = new Effect(effects.fire, { backend: 'gpu' });
      effect.init(device);
      play(effect, 1).render(camera);
      return [effect.backend, effect.snapshot().count, read().lit().count > 0];
    });
    assert.deepEqual(result, ['simd', 200, true]);
  });
});
