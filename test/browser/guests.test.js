import assert from 'node:assert/strict';
import { PNG } from 'pngjs';
import { describeWebGL } from './harness.js';
import { MARKERS } from './support/specimens.js';
import { inHostPage } from './support/with-host.js';

const forEveryMarker = (value) => Object.fromEntries(MARKERS.map((name) => [name, value]));

for (const hostName of ['regl', 'three.js']) {
  describe(`A guest of ${hostName}`, () => {
    it("is hidden behind the host's wall, and seen before and beside it", async () => {
      const seen = await inHostPage(({ createHost, createMarker, hue, MARKERS }, hostName) => {
        const host = createHost(hostName);
        const device = host.invite();
        const look = (name, z) => {
          const { at } = host.show(createMarker(name, device, { z }));
          return [20, 28, 36, 44].map((x) => hue(at(x, 32))).join(' ');
        };
        return Object.fromEntries(MARKERS.map((name) => [name, [look(name, 1), look(name, -1)]]));
      }, hostName);
      assert.deepEqual(seen, forEveryMarker(['blue red red black', 'blue blue red black']));
    });

    it('leaves the host to draw as it does alone', async () => {
      const result = await inHostPage((kit, hostName) => {
        const host = kit.createHost(hostName);
        const alone = host.show();
        const faults = [];
        let device, crowd;
        const steps = {
          createDevice: () => (device = host.invite()),
          'init and update': () => (crowd = Object.values(kit.createCrowd(device))),
          render: () => crowd.forEach((system) => system.render(host.camera)),
          snapshot: () => crowd.forEach((system) => system.snapshot?.()),
          clear: () => device.clear([1, 1, 0, 1]),
          'system.dispose': () => crowd.forEach((system) => system.dispose()),
          'device.dispose': () => device.dispose(),
        };
        for (const [name, step] of Object.entries(steps)) {
          step();
          if (kit.countChanges(host.show(), alone)) faults.push(name);
        }
        return { faults, wall: alone.lit().count };
      }, hostName);
      assert.deepEqual(result, { faults: [], wall: 32 * 64 });
    });

    it("draws in the host's render target and viewport, and not on the canvas", async () => {
      const seen = await inHostPage(({ createHost, createMarker, hue, MARKERS }, hostName) => {
        const host = createHost(hostName);
        const device = host.invite();
        const look = (name) => {
          // The second is larger than the viewport, and must not spill out of it.
          const systems = [
            createMarker(name, device, { z: -2, size: 200, color: [0, 1, 0, 1] }),
            createMarker(name, device, { z: -1 }),
          ];
          const data = host.frameInTarget(() => systems.forEach((s) => s.render(host.camera)));
          const row = [60, 92, 100, 120].map((x) => hue(data.subarray(4 * (96 * 128 + x))));
          return [row.join(' '), host.read().lit().count];
        };
        return Object.fromEntries(MARKERS.map((name) => [name, look(name)]));
      }, hostName);
      assert.deepEqual(seen, forEveryMarker(['black blue red green', 0]));
    });

    it('shares the context with a second device', async () => {
      const seen = await inHostPage(({ createHost, createMarker, hue }, hostName) => {
        const host = createHost(hostName);
        const [first, second] = [host.invite(), host.invite()];
        const large = createMarker('gpu billboard', first, { size: 32, color: [0, 1, 0, 1] });
        const small = createMarker('PSystem quads', second, { z: 2 });
        const look = ({ at }) => [4, 20, 32].map((x) => hue(at(x, 32))).join(' ');
        const both = look(host.show(large, small));
        first.dispose();
        return [both, look(host.show(small))];
      }, hostName);
      assert.deepEqual(seen, ['blue green red', 'blue blue red']);
    });
  });
}

describe('A guest whose host frees things', () => {
  it('can be disposed after its regl is destroyed', async () => {
    const error = await inHostPage(({ createHost, createMarker }) => {
      const host = createHost('regl');
      const device = host.invite();
      const system = createMarker('PSystem points', device);
      host.show(system);
      host.target.destroy();
      system.dispose();
      device.dispose();
      return host.gl.getError();
    });
    assert.equal(error, 0);
  });

  it('does not bring back a program that three.js has deleted while in use', async () => {
    const seen = await inHostPage(({ createHost, createMarker, hue }) => {
      const host = createHost('three.js');
      const system = createMarker('gpu billboard', host.invite());
      host.frame(() => {
        host.wall.material.dispose();
        system.render(host.camera);
      });
      const { at } = host.show(system);
      return [hue(at(4, 32)), hue(at(32, 32)), host.gl.getError()];
    });
    assert.deepEqual(seen, ['blue', 'red', 0]);
  });
});

describeWebGL('A guest in hostile GL state', (webgl) => {
  it("updates while the host's framebuffer is half built", async () => {
    const result = await inHostPage(({ createHost, createMarker, hue, stateChangedBy }, webgl) => {
      const { gl, invite, show } = createHost(`a WebGL ${webgl} context`);
      gl.bindFramebuffer(gl.FRAMEBUFFER, gl.createFramebuffer());
      let system;
      const changed = stateChangedBy(gl, () => (system = createMarker('gpu point', invite())));
      gl.bindFramebuffer(gl.FRAMEBUFFER, null);
      return [changed, hue(show(system).at())];
    }, webgl);
    assert.deepEqual(result, [[], 'red']);
  });

  it('draws what it draws on a canvas of its own, and puts all state back', async () => {
    const faults = await inHostPage((kit, webgl) => {
      const own = kit.createHost(`its own WebGL ${webgl} canvas`);
      const host = kit.createHost(`a WebGL ${webgl} context`);
      const faults = [];
      function call(name, work) {
        kit.makeHostile(host.gl);
        faults.push(...kit.stateChangedBy(host.gl, work).map((piece) => `${name}: ${piece}`));
        kit.makeReadable(host.gl);
      }
      // Its rows differ, it is half clear, and its width is odd: every unpack setting would show.
      const data = Uint8Array.from({ length: 36 }, (_, i) => 255 - 6 * i);
      function populate(device) {
        const markers = kit.MARKERS.map((name) => [name, kit.createMarker(name, device)]);
        for (const [, system] of markers) system.init(device, { width: 3, height: 3, data });
        return { ...Object.fromEntries(markers), ...kit.createCrowd(device) };
      }

      const expected = populate(own.invite());
      let device, systems;
      call('createDevice', () => (device = host.invite()));
      call('init and update', () => (systems = populate(device)));
      for (const [name, system] of Object.entries(systems)) {
        call(name, () => {
          device.clear();
          system.render(host.camera);
          system.snapshot?.();
        });
        const picture = host.read();
        if (picture.lit().count === 0) faults.push(`${name}: nothing drawn`);
        if (kit.countChanges(picture, own.show(expected[name]))) faults.push(`${name}: pixels`);
      }
      call('dispose', () => [...Object.values(systems), device].forEach((one) => one.dispose()));
      return faults;
    }, webgl);
    assert.deepEqual(faults, []);
  });
});

describeWebGL('In a worker', (webgl) => {
  it('loads a PNG, and draws with it on an OffscreenCanvas', async () => {
    const texture = [255, 200, 100, 250];
    const png = Object.assign(new PNG({ width: 1, height: 1 }), { data: Buffer.from(texture) });
    const result = await inHostPage(
      (_, webgl, bytes) => {
        const element = Object.assign(document.createElement('canvas'), { width: 64, height: 64 });
        const canvas = document.body.appendChild(element).transferControlToOffscreen();
        const worker = new Worker('worker.js');
        worker.postMessage({ canvas, webgl, picture: Uint8Array.from(bytes) }, [canvas]);
        return new Promise((resolve) => {
          worker.onmessage = worker.onerror = (event) => resolve(event.data ?? event.message);
        });
      },
      webgl,
      [...PNG.sync.write(png)],
    );
    assert.deepEqual(result, { lit: forEveryMarker(16 * 16), texture, error: 0 });
  });
});
