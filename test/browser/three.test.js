import assert from 'node:assert/strict';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { inThree, inThreeAt } from './support/with-three.js';

describe('Particles in three.js', () => {
  for (const instancing of [false, true]) {
    it(`show on the GPU what they do on the CPU, ${instancing ? 'as instances' : 'from textures'}`, async () => {
      const results = await inThree(({ rig, effects, Effect, Particles, THREE }, instancing) => {
        const it = rig({ instancing });
        it.camera.position.set(0, 2, 8);
        // A flipped picture, whose upload would show it if three.js's record of the state were wrong
        const map = new THREE.DataTexture(Uint8Array.of(90, 0, 0, 255, 0, 90, 0, 255), 1, 2);
        it.wall(-3, -1, { map: Object.assign(map, { flipY: true }), color: 0xffffff });
        const thin = { ...effects.fountain, emit: { rate: 100 } };
        const points = { ...thin, draw: { type: 'point', size: 0.5 } };
        return [thin, points, effects.tori, effects.rocket].map((description) => {
          const [cpu, gpu] = ['simd', 'gpu'].map((backend) => {
            const particles = new Particles(new Effect(description, { backend, seed: 1 }));
            it.scene.add(particles);
            let bytes;
            for (let frame = 0; frame < 6; frame++) {
              particles.update(0.5);
              map.needsUpdate = true;
              bytes = it.shoot();
            }
            const ran = particles.system.backend;
            particles.dispose();
            return { bytes, ran };
          });
          const count = (a, b) => a.filter((byte, at) => Math.abs(byte - b[at]) > 8).length;
          return [gpu.ran, count(cpu.bytes, it.shoot()), count(cpu.bytes, gpu.bytes)];
        });
      }, instancing);
      for (const [ran, lit, wrong] of results) {
        assert.ok(ran === 'gpu' && lit > 20 && wrong <= lit / 20, JSON.stringify(results));
      }
    });
  }

  it('draw every kind of look as a device does, once colours are left alone', async () => {
    const results = await inThree(({ rig, createDevice, Effect, Particles, THREE }) => {
      THREE.ColorManagement.enabled = false;
      const it = rig();
      it.renderer.outputColorSpace = THREE.LinearSRGBColorSpace;
      it.scene.background = new THREE.Color(0.3, 0.2, 0.4);
      const device = createDevice(it.gl);
      const { matrixWorldInverse, projectionMatrix } = it.camera;
      const view = { view: matrixWorldInverse.elements, projection: projectionMatrix.elements };
      const velocity = { type: 'sphere', speed: 3 };
      return [
        { type: 'ribbon', width: 0.4, texture: 'square', blend: 'screen' },
        {
          type: 'billboard',
          size: 1,
          stretch: { factor: 2 },
          texture: 'square',
          blend: 'multiply',
        },
        {
          type: 'billboard',
          size: 1,
          texture: ['disc', 'flame'],
          brightness: 2,
          blend: 'subtract',
        },
        { type: 'streak', width: 3, length: 0.3, texture: 'square', blend: 'none' },
      ].map((draw) => {
        const description = {
          emit: { rate: 10 },
          life: 2,
          velocity,
          draw: { ...draw, color: [1, 0.5, 0.2, 0.8] },
        };
        const [ours, theirs] = [0, 1].map(() => new Effect(description, { seed: 1 }));
        const particles = new Particles(theirs);
        for (const one of [ours, particles]) one.update(1);
        const nothing = it.shoot();
        ours.init(device);
        ours.render(view);
        const expected = it.read();
        it.scene.add(particles);
        const seen = it.shoot();
        it.scene.clear();
        const count = (bytes) =>
          bytes.filter((byte, at) => Math.abs(byte - expected[at]) > 2).length;
        return [count(nothing) > 50, count(seen)];
      });
    });
    assert.deepEqual(results, Array(4).fill([true, 0]));
  });

  it('stop subtracting at 0 on a target of floats', async () => {
    const red = await inThree(({ rig, dot, Effect, Particles, THREE }) => {
      const it = rig();
      const target = new THREE.WebGLRenderTarget(64, 64, { type: THREE.FloatType });
      const particles = new Particles(new Effect(dot({ blend: 'subtract', color: [1, 0, 0, 1] })));
      it.scene.add(particles).background = new THREE.Color(0.5, 0.5, 0.5);
      particles.update(0.1);
      it.renderer.setRenderTarget(target);
      it.render();
      const floats = new Float32Array(4);
      it.renderer.readRenderTargetPixels(target, 32, 32, 1, 1, floats);
      return [...floats];
    });
    assert.deepEqual(red, [0, 0.5, 0.5, 1]);
  });

  it('ask GL in a frame only for what is bound', async () => {
    const asked = await inThree(({ rig, effects, record, Effect, Particles, One }) => {
      return [false, true].flatMap((instancing) => {
        const { gl, scene, render } = rig({ instancing });
        const systems = ['simd', 'gpu'].map((backend) => new Effect(effects.fire, { backend }));
        const all = [...systems, new One({})].map((one) => new Particles(one));
        scene.add(...all);
        const frame = () => (all.forEach((one) => one.update(0.1)), render());
        frame();
        const names = Object.keys(WebGL2RenderingContext.prototype);
        const queries = names.filter((name) => /^(get|is|check|read[P]|finish|client)/.test(name));
        const calls = record(gl, queries, () => [frame(), frame()]);
        const nameOf = (value) => names.find((name) => /^[A-Z]/.test(name) && gl[name] === value);
        return calls.map(({ name, args }) => (name === 'getParameter' ? nameOf(args[0]) : name));
      });
    });
    const free = /_BINDING|^CURRENT_PROGRAM$|^ACTIVE_TEXTURE$|^isContextLost$/;
    assert.ok(asked.length > 0);
    assert.deepEqual(asked.filter((name) => !free.test(name)), []); // prettier-ignore
  });

  for (const [backend, path] of Object.entries({ simd: 'wasm-only.html', gpu: 'strict.html' })) {
    it(`need no unsafe-eval on ${backend}`, async () => {
      const work = ({ rig, dot, Effect, Particles }, backend) => {
        const it = rig();
        const particles = new Particles(new Effect(dot(), { backend }));
        it.scene.add(particles);
        particles.update(0.1);
        return [it.lit(), particles.system.backend];
      };
      assert.deepEqual(await inThreeAt({ path }, work, backend), [[64, 0, 0], backend]);
    });
  }

  it('share what they can, free it all, and go on after dispose', async () => {
    const seen = await inThree(({ rig, dot, Effect, Particles }) => {
      const it = rig();
      const all = Array.from({ length: 30 }, () => new Particles(new Effect(dot())));
      const { memory, programs } = it.renderer.info;
      const held = () => [it.lit()[0], programs.length, memory.geometries, memory.textures];
      it.scene.add(...all);
      for (const one of all) one.update(0.1);
      const seen = [held()];
      for (const one of all) one.dispose();
      seen.push(held());
      all[0].update(0.1);
      return [...seen, held()];
    });
    // One picture for all, and the positions of each
    assert.deepEqual(seen, [[64, 1, 1, 31], [0, 0, 0, 0], [64, 1, 1, 2]]); // prettier-ignore
  });

  it('refuse what they cannot show', async () => {
    const messages = await inThree(({ dot, Effect, One, Particles, THREE }) => {
      const unused = new Particles(new Effect(dot()));
      const used = new Particles(new Effect(dot()));
      used.update(0.1);
      return [
        () => new Particles(dot()),
        () => new Particles(unused.system, { texture: 'flake.png' }),
        () => new Particles(new One({}), { texture: new THREE.Texture() }),
        () => new Particles(used.system),
        () => used.play({ follow: [0, 0, 0] }),
        () => new Particles(new One({})).play(),
      ].map((work) => {
        try {
          return work() && 'no error';
        } catch ({ message }) {
          return unused.children.length > 0 ? message : 'the first to show the effect has lost it';
        }
      });
    });
    [/system must be an Effect/, /not its address/, /three.js texture/, /other Particles/, /follow must be/, /no emitters/]
      .forEach((pattern, i) => assert.match(messages[i], pattern)); // prettier-ignore
  });

  it('leave regl out of a bundle', async () => {
    const contents = `export { Effect, Snow, effects } from './lib/index.js';
      export { Particles } from './lib/three/index.js';`;
    const { metafile } = await build({
      stdin: { contents, resolveDir: fileURLToPath(new URL('../..', import.meta.url)) },
      ...{ bundle: true, write: false, metafile: true, format: 'esm', external: ['three'] },
    });
    const inputs = Object.keys(Object.values(metafile.outputs)[0].inputs);
    assert.ok(inputs.some((path) => path.includes('look-mesh')));
    assert.deepEqual(inputs.filter((path) => path.includes('node_modules/regl')), []); // prettier-ignore
  });
});
