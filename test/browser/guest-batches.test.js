import assert from 'node:assert/strict';
import { inHostPage } from './support/with-host.js';

for (const hostName of ['a WebGL 1 context', 'a WebGL 2 context']) {
  describe(`A batch on ${hostName}`, () => {
    it("saves the host's state once for any number of systems, or not at all", async () => {
      const counts = await inHostPage(({ createHost, createMarker, MARKERS }, hostName) => {
        const { gl, camera, invite } = createHost(hostName);
        const device = invite();
        const systems = MARKERS.map((name) => createMarker(name, device));
        const work = () => {
          for (const system of systems) system.update(1 / 60);
          for (const system of systems) system.render(camera);
        };
        work();
        // All but what a browser keeps on the page's side, and so answers without waiting.
        const isLocal = (name) => /_BINDING|^(ACTIVE_TEXTURE|VIEWPORT)$/.test(name);
        const local = new Set();
        for (const name in gl) if (isLocal(name)) local.add(gl[name]);
        local.add(0x85b5); // VERTEX_ARRAY_BINDING, which is an extension's on WebGL 1
        let queries;
        const real = gl.getParameter.bind(gl);
        gl.getParameter = (name) => ((queries += local.has(name) ? 0 : 1), real(name));
        const count = (run) => ((queries = 0), run(), queries);
        return {
          one: count(() => systems[0].render(camera)),
          loose: count(work),
          batch: count(() => device.batch(work)),
          nested: count(() => device.batch(() => device.batch(work))),
          unsaved: count(() => device.batch(work, { restore: false })),
        };
      }, hostName);
      const { one, loose, ...batched } = counts;
      assert.ok(one > 10 && loose >= 14 * one, `${one}, ${loose}`);
      assert.deepEqual(batched, { batch: one, nested: one, unsaved: 0 });
    });

    it('draws the same pixels in hostile state, whether it restores that or not', async () => {
      const { colors, saved, unsaved, errors } = await inHostPage((kit, hostName) => {
        const { gl, camera, invite, frame, read } = kit.createHost(hostName);
        const device = invite();
        // Each is smaller than the last, so that all show.
        const systems = kit.MARKERS.map((name, i) =>
          kit.createMarker(name, device, { size: 58 - 4 * i, color: [i % 2, i / 14, 1, 0.5] }),
        );
        const work = () => {
          // A clear that follows a draw must keep to the host's scissor, and not to the draw's.
          systems[0].render(camera);
          device.clear([0, 0, 0.2, 1]);
          for (const system of systems) system.seek?.(0.5);
          for (const system of systems) system.render(camera);
        };
        const show = (run, isHostile) => {
          frame();
          if (isHostile) kit.makeHostile(gl);
          gl.viewport(4, 8, 52, 48);
          gl.enable(gl.SCISSOR_TEST);
          gl.scissor(0, 12, 50, 50);
          const changed = kit.stateChangedBy(gl, run);
          kit.makeReadable(gl);
          return { changed, picture: read() };
        };
        const loose = show(work).picture;
        const [saved, unsaved] = [true, false].map((restore) => {
          const { changed, picture } = show(() => device.batch(work, { restore }), true);
          return { changed, differences: kit.countChanges(picture, loose) };
        });
        const colors = new Set(new Uint32Array(loose.data.buffer)).size;
        return { colors, saved, unsaved, errors: kit.glErrors() };
      }, hostName);
      assert.ok(colors > 14, `${colors} colours`);
      assert.deepEqual([saved, errors], [{ changed: [], differences: 0 }, []]);
      assert.equal(unsaved.differences, 0);
      assert.doesNotMatch(unsaved.changed.join(), /VIEWPORT|SCISSOR|DRAW_BUF|VERTEX_ARRAY|TEXTURE/);
    });
  });
}

describe('A batch', () => {
  it("follows a regl's scope, and lets a regl that refreshes itself draw as it does alone", async () => {
    const seen = await inHostPage(({ createHost, createMarker, countChanges, hue }) => {
      const host = createHost('regl');
      const alone = host.show();
      const device = host.invite();
      const systems = [
        createMarker('PSystem points', device, { z: -2, size: 200, color: [0, 1, 0, 1] }),
        createMarker('simd billboard', device, { z: -1 }),
      ];
      const data = host.frameInTarget(() => {
        device.batch(() => systems.forEach((one) => one.render(host.camera)), { restore: false });
        host.target._refresh();
      });
      const row = [60, 92, 100, 120].map((x) => hue(data.subarray(4 * (96 * 128 + x))));
      return [row.join(' '), countChanges(host.show(), alone)];
    });
    assert.deepEqual(seen, ['black blue red green', 0]);
  });

  it('refuses bad input, and puts the state back when its work throws', async () => {
    const { messages, changed } = await inHostPage((kit) => {
      const { gl, camera, invite } = kit.createHost('a WebGL 2 context');
      const device = invite();
      const system = kit.createMarker('gpu billboard', device);
      kit.makeHostile(gl);
      const messages = [];
      const attempt = (...args) => {
        try {
          device.batch(...args);
        } catch ({ message }) {
          messages.push(message);
        }
      };
      const changed = kit.stateChangedBy(gl, () => {
        attempt([system]);
        attempt(() => {}, { restore: 'no' });
        attempt(() => (system.render(camera), device.dispose()));
      });
      return { messages, changed };
    });
    assert.match(messages.join('\n'), /work .*function.*\n.*restore .*"no".*\n.*after its batch/);
    assert.deepEqual(changed, []);
  });

  it('runs its work on a canvas of its own, and while the context is lost', async () => {
    const seen = await inHostPage(async ({ createHost, createMarker, controlContext, hue }) => {
      const seen = [];
      for (const name of ['its own WebGL 2 canvas', 'a WebGL 2 context']) {
        const { gl, camera, invite, frame, read } = createHost(name);
        const device = invite();
        const system = createMarker('gpu billboard', device);
        const { lose, restore } = controlContext(gl);
        let lost;
        device.batch(() => (system.render(camera), (lost = lose()), system.render(camera)));
        await lost;
        device.batch(() => (system.render(camera), seen.push('ran')));
        await restore();
        frame(() => device.batch(() => system.render(camera)));
        seen.push(hue(read().at(32, 32)));
      }
      return seen;
    });
    assert.deepEqual(seen, ['ran', 'red', 'ran', 'red']);
  });
});
