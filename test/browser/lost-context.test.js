import assert from 'node:assert/strict';
import { EVERY_HOST, inHostPage } from './support/with-host.js';

for (const hostName of EVERY_HOST) {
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
}
