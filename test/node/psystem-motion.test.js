import assert from 'node:assert/strict';
import { assertNear } from '../support/effect-tools.js';
import { Jet, listed } from '../support/system-tools.js';

const xs = (system) => listed(system).map(({ position }) => position[0]);

describe("A PSystem's motion", () => {
  it('keeps the amplitude of a spring with step, and not with move', () => {
    const amplitude = (method) => {
      const jet = new Jet({ position: [1, 0, 0] });
      jet.addParticle();
      let most = 0;
      for (let frame = 0; frame < 1800; frame++) {
        jet.particles.forEach((p) => {
          p.acceleration[0] = -40 * p.position[0];
          if (frame > 1700) most = Math.max(most, Math.abs(p.position[0]));
        });
        jet.particles[method](1 / 60);
      }
      return most;
    };
    assertNear([amplitude('step')], [1], 0.01);
    assert.ok(amplitude('move') > 100);
  });

  for (const [x, dt, count] of [
    [1e4, 1 / 144, 1],
    [500, 1 / 14400, 1],
    [1e4, 1 / 144, 1100],
  ]) {
    it(`takes the last of ${count} at x = ${x} along at speed 0.05, in steps of ${dt.toPrecision(2)} s`, () => {
      const jet = new Jet({}, { origin: [x, 0, 0] });
      for (let i = 1; i < count; i++) jet.addParticle();
      jet.addParticle({ velocity: [0.05, 0, 0] });
      for (let frame = 0; frame < Math.round(10 / dt); frame++) jet.particles.move(dt);
      assertNear([xs(jet).at(-1) - x], [0.5], count > 1 ? 0.006 : 0.001);
      jet.particles.set(count - 1, { position: [0, 0, 0], velocity: [0, 0, 0] });
      jet.particles.move(dt);
      assert.equal(xs(jet).at(-1), 0);
    });
  }

  it("spreads births along the origin's way, but not over a jump", () => {
    const jet = new Jet({}, { emitRate: 4 });
    for (const [x, dt] of [
      [10, 0.5],
      [18, 1],
      [50, 0],
      [52, 0.5],
    ]) {
      jet.origin[0] = x;
      jet.update(dt);
      assert.equal(jet.origin[0], x);
    }
    assert.deepEqual(xs(jet), [10, 10, 12, 14, 16, 18, 51, 52]);
  });

  it('keeps what resetParticle does to an origin that is on its way', () => {
    const jet = new Jet({}, { emitRate: 4 });
    jet.update(0);
    jet.resetParticle = ({ position }) => position.set([jet.origin[0]++, jet.origin[1], 0]);
    jet.origin[0] = 8;
    jet.update(1);
    // Each is 2 further along the way, and 1 further for the birth before it.
    assert.deepEqual([...xs(jet), jet.origin[0]], [2, 5, 8, 11, 12]);
  });

  it('takes a very fast start for a jump, and what follows it for motion', () => {
    const jet = new Jet({}, { emitRate: 2 });
    for (const x of [0, 2000, 4000]) {
      jet.origin[0] = x;
      jet.update(1);
    }
    assert.deepEqual(xs(jet), [0, 0, 2000, 2000, 3000, 4000]);
  });
});
