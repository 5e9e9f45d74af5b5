// The looks that need something of their renderer, in three.js.
import assert from 'node:assert/strict';
import { assertNear } from './support/expect.js';
import { inThree, inThreeAt } from './support/with-three.js';

describe('Looks in three.js', () => {
  it('have their size in pixels on a renderer that was never given a size', async () => {
    const lit = await inThree(({ rig, dot, Effect, Particles }) => {
      const it = rig({ isUnsized: true });
      const draw = { type: 'point', texture: 'square', size: 1 };
      const particles = new Particles(new Effect({ ...dot({}), draw }));
      it.scene.add(particles);
      particles.update(0.1);
      return it.shoot().filter((byte, at) => at % 4 === 0 && byte > 128).length;
    });
    // At distance 4 under 90°, 8 units fill the 64 px, so one unit is 8 px.
    assert.equal(lit, 8 * 8);
  });

  it('fade near the scene, with every kind of depth buffer', async () => {
    const work = ({ rig, dot, Effect, Particles, THREE }, kinds) =>
      kinds.map((options) => {
        const it = rig(options);
        it.renderer.outputColorSpace = THREE.LinearSRGBColorSpace;
        it.wall(-1, -1, { color: 0 });
        const particles = new Particles(new Effect(dot({ size: 4, facing: 'screen', soft: 4 })));
        it.scene.add(particles);
        particles.update(0.1);
        const reds = (bytes) => [24, 40].map((x) => bytes[4 * (32 * 64 + x)]);
        const hard = reds(it.shoot());
        const depthTexture = (particles.sceneDepth = new THREE.DepthTexture(64, 64));
        it.renderer.setRenderTarget(new THREE.WebGLRenderTarget(64, 64, { depthTexture }));
        it.render();
        it.renderer.setRenderTarget(null);
        return [hard, reds(it.shoot())];
      });
    const seen = await inThree(work, [
      {},
      { logarithmicDepthBuffer: true },
      { reversedDepthBuffer: true },
    ]);
    seen.push(
      ...(await inThreeAt({ three: 'three-oldest' }, work, [{ logarithmicDepthBuffer: true }])),
    );
    // The wall is 1 behind the left half, of the 4 over which it fades.
    assertNear(seen, Array(4).fill([255, 255, 64, 255]));
  });

  it('multiply, screen, pass 1, and sort', async () => {
    const seen = await inThree(({ rig, dot, Effect, Particles, THREE }) => {
      const it = rig();
      it.renderer.outputColorSpace = THREE.LinearSRGBColorSpace;
      it.renderer.setClearColor(new THREE.Color(0.6, 0.6, 0.6));
      const middle = (particles) => {
        particles.update(0.1);
        it.scene.clear().add(particles);
        return [...it.shoot().subarray(4 * (32 * 64 + 32), 4 * (32 * 64 + 32) + 3)];
      };
      const color = [1, 0, 0, 0.25];
      const colors = [{ blend: 'multiply' }, { blend: 'screen' }, { brightness: 2 }].map((draw) =>
        middle(new Particles(new Effect(dot({ color, ...draw })))),
      );
      const sorted = new Particles(
        new Effect(dot({ sort: true }), { backend: 'gpu', autoplay: false }),
      );
      sorted.play({ position: [0, 0, 1], color: [1, 0, 0, 1] });
      sorted.play({ position: [0, 0, -1], color: [0, 0, 1, 1] });
      colors.push(middle(sorted));
      it.camera.position.z = -4;
      it.camera.lookAt(0, 0, 0);
      return { colors: [...colors, middle(sorted)], backend: sorted.system.backend };
    });
    const expected = [0.6, 0.45, 0.45, 0.7, 0.6, 0.6, 0.95, 0.45, 0.45, 1, 0, 0, 0, 0, 1];
    assertNear(
      seen.colors,
      expected.map((part) => 255 * part),
    );
    assert.equal(seen.backend, 'simd');
  });

  it('draw ribbons, stretched quads and unlit meshes, on the CPU and the GPU', async () => {
    const seen = await inThree(({ rig, dot, Effect, Particles }) => {
      const it = rig({ instancing: true });
      const velocity = { type: 'point', value: [2, 0, 0] };
      const children = [
        {
          on: 'birth',
          rate: 10,
          count: 20,
          effect: { life: 0.5, draw: { type: 'ribbon', width: 0.5 } },
        },
      ];
      const geometry = {
        positions: [-1, -1, 0, 1, -1, 0, 1, 1, 0, -1, 1, 0],
        indices: [0, 1, 2, 0, 2, 3],
      };
      const size = { overLife: [[0, { min: 0.5, max: 0.501 }]] };
      const descriptions = [
        { ...dot({}, { velocity, children }), draw: { type: 'none' } },
        dot({ size, stretch: { factor: 0, seconds: 0.5 }, pivot: { y: 0.5 } }, { velocity }),
        dot(
          {
            type: 'mesh',
            geometry,
            unlit: true,
            align: 'emitter',
            width: 0.25,
            height: 0.5,
            turns: [{ axis: [0, 0, 1], rotation: Math.PI / 2 }],
          },
          { velocity: { type: 'point', value: [1.5, 0, 0] } },
        ),
      ];
      return ['simd', 'gpu'].flatMap((backend) =>
        descriptions.map((description) => {
          const particles = new Particles(new Effect(description, { backend }));
          it.scene.clear().add(particles);
          particles.update(1);
          return it.lit();
        }),
      );
    });
    // Each is 8 pixels by 4, from x = 1 to 2.
    assert.deepEqual(seen, Array(6).fill([32, 1.5, 0]));
  });
});
