import assert from 'node:assert/strict';
import { inThree } from './support/with-three.js';

describe('Culling in three.js', () => {
  for (const backend of ['simd', 'gpu']) {
    it(`draws no effect that is wholly out of view, on ${backend}`, async () => {
      const calls = await inThree(
        ({ rig, effects, Effect, Particles, Snow, BoundingBox }, backend) => {
          const it = rig();
          const boundingBox = new BoundingBox([-1, -1, -1], [1, 1, 1]);
          const systems = ['fire', 'fountain'].map(
            (name) => new Effect(effects[name], { backend }),
          );
          return [...systems, new Snow(boundingBox, 50)].map((system) => {
            const particles = new Particles(system);
            it.scene.clear().add(particles);
            particles.update(0.1);
            return [400, 0].map((x) => {
              it.camera.position.x = x;
              it.render();
              return it.renderer.info.render.calls;
            });
          });
        },
        backend,
      );
      assert.deepEqual(calls, Array(3).fill([0, 1]));
    });

    it(`changes no picture, on ${backend}`, async () => {
      const results = await inThree(({ rig, dot, differ, vector, Effect, Particles }, backend) => {
        const it = rig();
        const at = (x) => ({ type: 'point', value: [x, 0, 0] });
        const parameters = { push: [0, 0, 0], size: 1 };
        const pushed = { type: 'acceleration', value: { parameter: 'push' } };
        const wall = { type: 'plane', normal: [1, 0, 0] };
        const child = {
          on: 'death',
          count: 1,
          inherit: { velocity: 1 },
          effect: { life: 9, draw: dot().draw },
        };
        // Each starts at x = -30, far out of view, and reaches into it within a second.
        const cases = {
          'a shape of the user’s': dot({}, { position: () => vector(30, 0, 0) }),
          'a force of the user’s': dot({}, { forces: [() => vector(60, 0, 0)] }),
          'a parameter that was': dot({}, { parameters, forces: [pushed] }),
          'a parameter in the look': dot(
            { size: { parameter: 'size' }, facing: 'screen' },
            { parameters },
          ),
          wind: dot({}, { life: 1.01, forces: [{ type: 'drag', amount: 100, wind: [30, 0, 0] }] }),
          children: dot({}, { life: 0.1, velocity: at(30), children: [child] }),
          'a collider that throws out': dot({}, { life: 1.01, colliders: [wall] }),
          'a size over life': dot({ facing: 'screen', size: { overLife: [[0, 1], [0.01, 56]] } }), // prettier-ignore
          'a streak’s tail': dot({ type: 'streak', size: undefined, width: 3, length: 1 }, { life: 1.01, velocity: at(40) }), // prettier-ignore
          'a width in pixels': dot({ type: 'streak', size: undefined, width: 40 }, { position: at(25), velocity: { type: 'point', value: [0, 1, 0] } }), // prettier-ignore
          'an emitter that has left': dot({}, { position: at(30) }),
          'a scaled parent': dot({}, { space: 'local', position: at(3) }),
        };
        return Object.entries(cases).map(([name, description]) => {
          if (!description.draw.size) delete description.draw.size;
          const effect = new Effect(description, { backend });
          const particles = new Particles(effect);
          it.scene.clear().add(particles);
          particles.position.x = -30;
          if (name === 'a scaled parent') particles.scale.setScalar(10);
          if (description.parameters) effect.set('push', [60, 0, 0]);
          particles.update(1);
          it.render();
          if (description.parameters) effect.set('push', [0, 0, 0]);
          if (name === 'a parameter in the look') effect.set('size', 56);
          if (name === 'an emitter that has left') particles.position.x = -500;
          particles.update(0);
          const culled = it.shoot();
          particles.frustumCulled = false;
          return [name, it.lit()[0] > 0, differ(culled, it.shoot())];
        });
      }, backend);
      assert.deepEqual(results, results.map(([name]) => [name, true, 0])); // prettier-ignore
    });
  }

  it('keeps a sprite that a sheared parent or a squeezed picture makes wider', async () => {
    const lit = await inThree(({ rig, dot, Effect, One, Particles, THREE }) => {
      const it = rig();
      const texture = { width: 1, height: 1, data: Uint8Array.of(255, 255, 255, 255) };
      const sheared = new Particles(new One({ sprites: 'quads' }), { texture });
      sheared.quaternion.setFromUnitVectors(new THREE.Vector3(1, 1, 1).normalize(), sheared.up);
      const parent = new THREE.Group().add(sheared);
      parent.scale.y = 10;
      parent.position.x = 8.5;
      it.scene.add(parent);
      it.camera = new THREE.OrthographicCamera(-4, 4, 4, -4, -50, 50);
      const lit = it.lit()[0];

      const point = new Particles(new Effect(dot({ type: 'point', size: 2 })));
      point.position.x = 19;
      point.update(0.1);
      it.scene.clear().add(point);
      it.camera = new THREE.OrthographicCamera(-16, 16, 4, -4, -50, 50);
      it.render();
      return [lit, it.renderer.info.render.calls];
    });
    // The first is 10 units wide, and half a unit of it is in view. The second is 16 pixels wide,
    // and 6 outside. Some drivers drop such a point, so its draw is counted.
    assert.deepEqual(lit, [4 * 64, 1]);
  });
});
