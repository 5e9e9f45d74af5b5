import assert from 'node:assert/strict';
import { EVERY_HOST, inHostPage } from '../browser/support/with-host.js';

for (const hostName of EVERY_HOST) {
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
