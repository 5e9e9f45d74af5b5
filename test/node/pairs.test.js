import assert from 'node:assert/strict';
import fc from 'fast-check';
import { Jet, listed } from '../support/system-tools.js';

function create(particles) {
  const jet = new Jet({}, { fields: { id: 0, met: 0 } });
  particles.forEach((values, id) => jet.addParticle({ ...values, id }));
  return jet;
}

describe('forEachPair', () => {
  it('finds just the pairs that trying them all does, and stores both', () => {
    const part = fc.integer({ min: -12, max: 12 }).map((n) => n / 4);
    const particle = fc.record({ position: fc.tuple(part, part, part), isAlive: fc.boolean() });
    const holds = (particles, radius, far) => {
      const jet = create(particles);
      jet.particles.forEach((p) => (p.position[0] += far));
      const all = listed(jet);
      const apart = (a, b) =>
        Math.sqrt(a.position.reduce((sum, x, k) => sum + (x - b.position[k]) ** 2, 0));
      const near = (a) =>
        all.filter((b) => a !== b && a.isAlive && b.isAlive && apart(a, b) < radius);
      const found = all.map(() => []);
      jet.particles.forEachPair(radius, (a, b, distance) => {
        assert.equal(distance, apart(a, b));
        a.met = found[a.id].push(b.id);
        b.met = found[b.id].push(a.id);
      });
      const expected = all.map((a) => near(a).map(({ id }) => id));
      assert.deepEqual(
        found.map((ids) => ids.sort((i, j) => i - j)),
        expected,
      );
      assert.deepEqual(
        listed(jet).map(({ met }) => met),
        expected.map(({ length }) => length),
      );
    };
    const particles = fc.array(particle, { maxLength: 150, size: 'max' });
    const radius = fc.constantFrom(1e-9, 0.3, 1, 1.7, 100);
    fc.assert(fc.property(particles, radius, fc.constantFrom(0, -1e6, 1e30), holds), {
      seed: 1,
      numRuns: 40,
    });
  });

  it('lets two swap their vectors', () => {
    const jet = create([{ velocity: [1, 0, 0] }, { velocity: [2, 0, 0] }]);
    jet.particles.forEachPair(1, (a, b) => ([a.velocity, b.velocity] = [b.velocity, a.velocity]));
    assert.deepEqual(
      listed(jet).map(({ velocity }) => velocity[0]),
      [2, 1],
    );
  });

  it('leaves out those that die or are born on the way', () => {
    const jet = create([{}, {}, {}, {}]);
    let visits = 0;
    jet.particles.forEachPair(1, (a, b) => {
      a.isAlive = b.isAlive = false;
      for (let i = 0; i < 20; i++) jet.addParticle();
      visits++;
    });
    assert.deepEqual([visits, jet.particles.countAlive()], [2, 40]);
  });
});
