import assert from 'node:assert/strict';
import { inThree } from './support/with-three.js';

describe('Particles on objects of three.js', () => {
  for (const backend of ['js', 'gpu']) {
    it(`follow a parent that has not been rendered yet, on ${backend}`, async () => {
      const seen = await inThree(({ rig, dot, Effect, Particles, THREE }, backend) => {
        const it = rig();
        return ['world', 'local'].map((space) => {
          const position = { type: 'point', value: [0.5, 0, 0] };
          const particles = new Particles(
            new Effect(dot({ facing: 'screen' }, { space, position }), { backend }),
          );
          const parent = new THREE.Group().add(particles);
          it.scene.clear().add(parent);
          parent.position.x = -2;
          parent.rotation.z = Math.PI / 2;
          parent.scale.setScalar(2);
          particles.update(0.1);
          const before = it.lit();
          parent.position.x = 2;
          return [before, it.lit()];
        });
      }, backend);
      // Half a unit along x, doubled and turned, is one unit up. The square is 16 pixels wide.
      assert.deepEqual(seen, [[[256, -2, 1], [256, -2, 1]], [[256, -2, 1], [256, 2, 1]]]); // prettier-ignore
    });
  }

  it('carry a PSystem, and steer an effect in their own space', async () => {
    const seen = await inThree(({ rig, dot, Effect, One, Particles }) => {
      const it = rig();
      const system = new Particles(new One({ size: 1, sprites: 'quads' }));
      system.system.preRender = (state) => Object.assign(state, { pointSpriteEnable: false });
      system.position.set(1, 2, 0);
      system.scale.setScalar(2);
      it.scene.add(system);
      const seen = [it.lit()];

      const draw = { facing: 'screen', size: { parameter: 'size' } };
      const effect = new Effect(dot(draw, { space: 'local', parameters: { size: 1 } }), {
        autoplay: false,
      });
      const particles = new Particles(effect);
      it.scene.clear().add(particles);
      particles.position.x = 2;
      const emitter = effect.play({ position: [0, 1, 0] });
      effect.update(0.1);
      seen.push(it.lit());
      emitter.moveTo([-3, 0, 0]);
      effect.set('size', 2);
      return [...seen, it.lit(), emitter.position];
    });
    assert.deepEqual(seen, [[256, 1, 2], [64, 2, 1], [256, -1, 0], [-3, 0, 0]]); // prettier-ignore
  });

  it('spread births along a parent’s way, but not along a jump', async () => {
    const spans = await inThree(({ Effect, Particles, THREE }) => {
      const effect = new Effect({ emit: { rate: 100 }, life: 0.095 });
      const parent = new THREE.Group().add(new Particles(effect));
      const step = (x, also) => {
        parent.position.x = x;
        also?.();
        parent.children[0].update(0.1);
        const xs = effect.snapshot().position.filter((_, at) => at % 3 === 0);
        return [Math.min(...xs), Math.max(...xs)].map(Math.round);
      };
      return [step(50), step(60), step(90, () => effect.teleport(effect.position))];
    });
    assert.deepEqual(spans, [[50, 50], [51, 60], [90, 90]]); // prettier-ignore
  });

  it('point where a mirrored parent does', async () => {
    const wrong = await inThree(({ dot, Effect, Particles, THREE }) => {
      const directions = [[1, 0, 0], [0, 1, 0], [0, 0, 1], [1 / 3, 2 / 3, 2 / 3]]; // prettier-ignore
      const scales = [[-1, 1, 1], [1, -1, 1], [1, 1, -1], [-2, -2, -2]]; // prettier-ignore
      const isWrong = (direction, scale) => {
        const velocity = { type: 'cone', direction, angle: 0, speed: 1 };
        const particles = new Particles(new Effect(dot({}, { velocity })));
        particles.rotation.set(1, 2, 3);
        new THREE.Group().add(particles).scale.fromArray(scale);
        particles.update(1);
        const place = new THREE.Vector3().fromArray(particles.system.snapshot().position);
        return !(place.distanceTo(particles.localToWorld(new THREE.Vector3(...direction))) < 1e-4);
      };
      return directions.flatMap((direction) => scales.filter((scale) => isWrong(direction, scale)));
    });
    assert.deepEqual(wrong, []);
  });

  it('jump to another parent, or to none, with no ribbon or births in between', async () => {
    const seen = await inThree(({ rig, Effect, Particles, THREE }) => {
      const it = rig();
      const velocity = { type: 'point', value: [0, 1, 0] };
      const draw = { type: 'ribbon', width: 0.25, texture: 'square' };
      const particles = new Particles(new Effect({ emit: { rate: 30 }, life: 5, velocity, draw }));
      const [left, right] = [new THREE.Group(), new THREE.Group()];
      [left.position.x, right.position.x] = [-3, 3];
      it.scene.add(left, right);
      for (const parent of [left, right]) {
        parent.add(particles);
        particles.update(0.5);
      }
      const lit = it.lit()[0];
      particles.removeFromParent().update(0.5);
      const xs = particles.system.snapshot().position.filter((_, at) => at % 3 === 0);
      return [lit, [...new Set(xs)]];
    });
    // Two ribbons, each 2 pixels by 4
    assert.deepEqual(seen, [16, [-3, 3, 0]]);
  });

  it('carry a burst that was over before they started, or started again', async () => {
    const seen = await inThree(({ rig, dot, Effect, Particles }) => {
      const it = rig();
      const effect = new Effect(dot({ facing: 'screen' }, { space: 'local' }));
      effect.update(0.1);
      const particles = new Particles(effect);
      it.scene.add(particles);
      particles.position.x = 2;
      const first = it.lit();
      particles.play({ position: [0, 2, 0] });
      particles.update(0.1);
      particles.dispose();
      particles.update(0.1);
      return [first, it.lit()];
    });
    assert.deepEqual(seen, [[64, 2, 0], [128, 2, 1]]); // prettier-ignore
  });

  it('let go of an emitter that has ended, or that a reset leaves out', async () => {
    const seen = await inThree(({ Effect, Particles }) => {
      const effect = new Effect({ emit: { rate: 0 }, life: 1 }, { autoplay: false });
      const [first, second] = [new Particles(effect), new Particles(effect)];
      const paused = first.play();
      for (let frame = 0; frame < 2; frame++) first.update(1);
      first.dispose();
      second.position.x = 8;
      second.update(0);
      paused.rate = 10;
      second.update(0.5);
      const x = effect.snapshot().position[0];
      paused.stop();
      effect.reset();
      second.play({ position: [0, 2, 0] });
      second.update(0);
      second.updateMatrixWorld();
      return [x, second.children[0].boundingSphere.center.toArray()];
    });
    assert.deepEqual(seen, [8, [8, 2, 0]]);
  });

  it('leave the rest of a scene as it would be: its matrices, and its shadows', async () => {
    const seen = await inThree(({ rig, dot, Effect, Particles, THREE }) => {
      const it = rig();
      Object.assign(it.renderer.shadowMap, { enabled: true, type: THREE.VSMShadowMap });
      const light = new THREE.DirectionalLight();
      light.shadow.mapSize.set(8, 8);
      const particles = new Particles(new Effect(dot()));
      const parent = new THREE.Group().add(particles, light);
      let shadows = 0;
      it.scene.add(parent).traverse((object) => {
        Object.assign(object, { matrixAutoUpdate: false, castShadow: true, receiveShadow: true });
        object.onBeforeShadow = () => shadows++;
      });
      it.render();
      parent.translateX(5).updateMatrix();
      particles.update(0.1);
      it.render();
      return [light.matrixWorld.elements[12], shadows];
    });
    assert.deepEqual(seen, [5, 0]);
  });

  it('draw 300 emitters that follow objects in one call', async () => {
    const seen = await inThree(({ rig, dot, Effect, Particles, THREE }) => {
      const it = rig();
      const effect = new Effect(dot({ size: 0.125, facing: 'screen' }, { space: 'local' }), {
        autoplay: false,
      });
      const particles = new Particles(effect);
      const things = Array.from({ length: 300 }, () => new THREE.Object3D());
      it.scene.add(particles, ...things);
      for (const follow of things) particles.play({ follow, position: [1 / 16, 1 / 16, 0] });
      particles.update(0.1);
      const before = it.lit()[0];
      things.forEach((thing, i) => thing.position.set((i % 20) / 4 - 3, Math.floor(i / 20) / 4, 0));
      return [before, it.lit()[0], it.renderer.info.render.calls];
    });
    assert.deepEqual(seen, [1, 300, 1]);
  });
});
