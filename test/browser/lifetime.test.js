// Context loss, leaks and content security policies: on a canvas of our own, and as a guest.
import assert from 'node:assert/strict';
import { inHostPage, inHostPageAt } from './support/with-host.js';

const OWN = ['its own WebGL 1 canvas', 'its own WebGL 2 canvas'];
const HOSTS = [...OWN, 'regl', 'three.js'];

for (const hostName of HOSTS) {
  describe(`A lost context, with ${hostName}`, () => {
    it('throws nothing, and gives the same picture when it is back, twice over', async () => {
      const faults = await inHostPage(async (kit, hostName) => {
        const host = kit.createHost(hostName);
        const device = host.invite();
        const { lose, restore } = kit.controlContext(host.gl);
        const systems = Object.entries(kit.createCrowd(device));
        for (const name of kit.MARKERS) systems.push([name, kit.createMarker(name, device)]);
        const empty = host.show();
        const before = systems.map(([, system]) => host.show(system));
        const backends = () => systems.map(([, system]) => system.backend).join();
        const backendsBefore = backends();
        function keepCalling() {
          device.clear();
          for (const [, system] of systems) {
            system.update(0);
            system.render(host.camera);
            system.isDead();
            system.snapshot?.();
          }
        }

        const faults = [];
        for (let round = 0; round < 2; round++) {
          // The context is lost at once, but the event that says so comes later.
          const heard = lose();
          keepCalling();
          await heard;
          keepCalling();
          if (!device.isLost) faults.push('not lost');
          await restore();
          systems.forEach(([name, system], i) => {
            if (!kit.countChanges(before[i], empty)) faults.push(`${name} is not seen`);
            if (kit.countChanges(before[i], host.show(system))) faults.push(`${name} differs`);
          });
          if (kit.countChanges(empty, host.show())) faults.push('the host differs');
          if (backends() !== backendsBefore) faults.push('another back end');
        }
        return faults;
      }, hostName);
      assert.deepEqual(faults, []);
    });

    it('lets systems be made, played and disposed meanwhile', async () => {
      const faults = await inHostPage(async (kit, hostName) => {
        const host = kit.createHost(hostName);
        const [device, spare] = [host.invite(), kit.createDevice(host.gl)];
        const { lose, restore } = kit.controlContext(host.gl);
        const early = Object.values(kit.createCrowd(device));
        const before = early.map((system) => host.show(system));
        await lose();
        const late = Object.entries(kit.createCrowd(device));
        // Half go while it is lost, and half after it is back, with no draw in between.
        early.forEach((system, i) => i % 2 && system.dispose());
        spare.dispose();
        await restore();
        early.forEach((system) => system.dispose());
        const differs = ([, system], i) => kit.countChanges(before[i], host.show(system));
        return late.filter(differs).map(([name]) => name);
      }, hostName);
      assert.deepEqual(faults, []);
    });
  });

  describe(`Leaks, with ${hostName}`, () => {
    it('1,000 systems leave what the first of each kind left, and the device nothing', async () => {
      const counts = await inHostPage((kit, hostName) => {
        const host = kit.createHost(hostName);
        host.frame();
        const count = kit.watchLeaks(host.gl);
        const device = host.invite();
        const { length } = kit.MARKERS;
        function crowd() {
          const systems = Object.values(kit.createCrowd(device));
          host.show(...systems);
          for (const system of systems) system.dispose();
        }
        crowd();
        let first;
        for (let i = 0; i < 1000; i++) {
          // No two are alike, as when a slider is dragged.
          const look = { size: 1 + i / 1000, color: [1, i / 1000, 0, 1] };
          const system = kit.createMarker(kit.MARKERS[i % length], device, look);
          system.render(host.camera);
          system.dispose();
          if (i === length - 1) first = count();
        }
        crowd();
        const last = count();
        device.dispose();
        return { first, last, disposed: count() };
      }, hostName);
      assert.ok(counts.first.Program > 0 && counts.first.listeners > 0, 'the watch sees nothing');
      assert.deepEqual(counts.last, counts.first);
      assert.deepEqual(counts.disposed, { listeners: 0 });
    });

    it('nothing is left when a device is disposed before its systems', async () => {
      const left = await inHostPage((kit, hostName) => {
        const host = kit.createHost(hostName);
        host.frame();
        const count = kit.watchLeaks(host.gl);
        const device = host.invite();
        const systems = Object.values(kit.createCrowd(device));
        host.show(...systems);
        device.dispose();
        for (const system of systems) system.dispose();
        return count();
      }, hostName);
      assert.deepEqual(left, { listeners: 0 });
    });
  });
}

describe('A content security policy', () => {
  const NAMES_IT = /^psystem: .*content security policy must allow 'unsafe-eval'/;

  // regl needs eval itself, so it cannot be the host here.
  for (const hostName of [...OWN, 'a WebGL 1 context', 'three.js']) {
    it(`gets one error that names it, and nothing is left behind, with ${hostName}`, async () => {
      const { message, ...rest } = await inHostPageAt(
        'strict.html',
        async (kit, hostName) => {
          // The policy does not bind code that the test driver is running directly.
          await new Promise((resolve) => setTimeout(resolve));
          const host = kit.createHost(hostName);
          const before = host.show();
          const count = kit.watchLeaks(host.gl);
          let message;
          const changed = kit.stateChangedBy(host.gl, () => {
            try {
              host.invite();
            } catch (error) {
              message = error.message;
            }
          });
          const isOwn = host.target === host.canvas;
          const pixels = kit.countChanges(before, host.show());
          return { message, changed: isOwn ? [] : changed, left: count(), pixels };
        },
        hostName,
      );
      assert.match(message, NAMES_IT);
      assert.deepEqual(rest, { changed: [], left: { listeners: 0 }, pixels: 0 });
    });
  }

  for (const [page, expected] of [
    ['strict.html', [NAMES_IT, NAMES_IT, NAMES_IT]],
    ['wasm-only.html', [NAMES_IT, /^simd$/, /^simd$/]],
    ['eval.html', [/^js$/, /^simd$/, /^simd$/]],
  ]) {
    it(`lets each back end simulate, or names what it lacks, in ${page}`, async () => {
      const outcomes = await inHostPageAt(page, async ({ Effect, effects, Firework }) => {
        await new Promise((resolve) => setTimeout(resolve));
        new Firework([0, 0, 0], 10).update(0.1);
        return ['js', 'simd', 'gpu'].map((backend) => {
          try {
            const effect = new Effect(effects.fire, { backend });
            effect.update(0.1);
            return effect.backend;
          } catch (error) {
            return error.message;
          }
        });
      });
      expected.forEach((pattern, i) => assert.match(outcomes[i], pattern));
    });
  }

  it("needs nothing but 'unsafe-eval' to draw", async () => {
    const unseen = await inHostPageAt('eval.html', async (kit) => {
      await new Promise((resolve) => setTimeout(resolve));
      const host = kit.createHost('its own WebGL 2 canvas');
      const device = host.invite();
      const look = (name) => kit.hue(host.show(kit.createMarker(name, device)).at());
      return kit.MARKERS.filter((name) => look(name) !== 'red');
    });
    assert.deepEqual(unseen, []);
  });
});
