import assert from 'node:assert/strict';
import { assertNear, describeOnCpu, fixed, living, once, play } from '../support/effect-tools.js';

const mean = (values) => values.reduce((sum, x) => sum + x) / values.length;

describeOnCpu('Births', (make) => {
  const born = (description) =>
    living(play(make({ emit: once(20000), life: 1, ...description }), 0.05));

  it('go on at the last rate of a curve that is held', () => {
    const rateOverTime = [
      [0, 0],
      [1, 2],
    ];
    const effect = make({ emit: { rate: 100, rateOverTime, duration: 1, hold: true }, life: 3 });
    assertNear(play(effect, 2).snapshot().count, 100 + 200, 1);
    assertNear(play(effect, 8).snapshot().count, 3 * 200, 1);
    assert.equal(effect.isDead(), false);
  });

  it("fill a cone evenly in its base's radius, and in the share of its height", () => {
    const [radius, along] = [
      { min: 1, max: 3 },
      { min: 0.5, max: 1 },
    ];
    const all = born({ position: { type: 'cone', height: 4, radius, along } });
    const shares = all.map(({ position }) => position[1] / 4);
    const radii = all.map(({ position: [x, , z] }, i) => Math.hypot(x, z) / shares[i]);
    assertNear([Math.min(...shares), mean(shares), Math.max(...shares)], [0.5, 0.75, 1], 0.01);
    assertNear([Math.min(...radii), mean(radii), Math.max(...radii)], [1, 2, 3], 0.03);
  });

  it('lean by their jitter, and keep their speed', () => {
    const velocity = { type: 'radial', speed: 2, jitter: { max: [0, 3, 0] } };
    const all = born({ position: fixed(5, 0, 0), velocity }).map((one) => one.velocity);
    assert.ok(all.every((v) => Math.abs(Math.hypot(...v) - 2) < 1e-4 && v[2] === 0));
    assertNear(mean(all.map(([x, y]) => y / x)), 1.5, 0.05);
  });

  it('are denser where a fan overlaps itself', () => {
    // The mean of cos θ over ±a is sin a / a.
    const all = born({ velocity: { type: 'fan', angle: 4.5 } });
    assertNear(mean(all.map(({ velocity }) => velocity[1])), Math.sin(4.5) / 4.5, 0.04);
  });
});
