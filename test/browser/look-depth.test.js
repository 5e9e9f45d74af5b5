// Soft particles, and sorting.
import assert from 'node:assert/strict';
import { inPage } from './harness.js';
import { assertNear, BLUE, onBackends, RED } from './support/expect.js';

describe('A soft particle', () => {
  it('fades by its distance from the scene, under either projection', () =>
    onBackends(
      ({ show, start, device, gl, camera }) => {
        // A depth of 0.8 in the lower half, and of 1 in the upper.
        const data = Uint8Array.of(204, 0, 0, 0, 255, 0, 0, 0);
        const scene = device.regl.texture({ width: 1, height: 2, data });
        const effect = start({ draw: { type: 'billboard', size: 100, soft: 100 } });
        const at = (z, view) => {
          effect.reset();
          effect.teleport([0, 0, z]);
          effect.update(0.5);
          const pixels = show(effect, { view });
          return [pixels.at(64, 66)[0], pixels.at(64, 61)[0]];
        };
        // From 100 to 1100, a depth of 0.8 is at 1100 / 3. From -1000 to 1000, it is at 600.
        const perspective = {
          ...camera,
          projection: [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, -1.2, -1, 0, 0, -220, 0],
        };
        device.sceneDepth = scene;
        const seen = [at(-575), at(-700), at(60 - 1100 / 3, perspective)];
        device.sceneDepth = scene._texture.texture;
        seen.push(at(-550));
        gl.deleteTexture(device.sceneDepth);
        seen.push(at(-550));
        device.sceneDepth = undefined;
        return [...seen, at(-550)];
      },
      (reds) =>
        assertNear(
          reds,
          [0.25, 0, 0.6, 0.5, 1, 1].map((share) => [255 * share, 255]),
        ),
    ));

  it('takes only a texture as the depth', () =>
    assert.rejects(
      inPage(({ stage }) => (stage().device.sceneDepth = {})),
      /device.sceneDepth must be a WebGLTexture, a regl texture or undefined/,
    ));
});

describe('Sorting', () => {
  it('draws the nearest last across emitters, from either side, and never on the gpu', async () => {
    const seen = await inPage(({ stage, Effect }) =>
      [
        [1, 'js', 'world'],
        [2, 'gpu', 'world'],
        [2, 'simd', 'local'],
      ].map(([webgl, backend, space]) => {
        const { device, camera, read } = stage({ webgl });
        const draw = { type: 'billboard', size: 8, texture: 'square', sort: true };
        const effect = new Effect(
          { emit: { rate: 20 }, life: 0.5, space, draw },
          { backend, autoplay: false },
        );
        effect.init(device);
        effect.play({ position: [0, 0, 5], color: [1, 0, 0, 1] });
        effect.play({ position: [0, 0, -5], color: [0, 0, 1, 1] });
        effect.play({ position: [0, 0, 1], color: [0, 1, 0, 1] });
        for (let step = 0; step < 20; step++) effect.update(0.1);
        const colors = [1, -1].map((side) => {
          device.clear();
          effect.render({
            ...camera,
            view: [side, 0, 0, 0, 0, 1, 0, 0, 0, 0, side, 0, 0, 0, 0, 1],
          });
          return read().at();
        });
        return [effect.backend, ...colors];
      }),
    );
    assert.deepEqual(
      seen,
      ['js', 'simd', 'simd'].map((backend) => [backend, RED, BLUE]),
    );
  });
});
