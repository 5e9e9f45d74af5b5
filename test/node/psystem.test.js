import assert from 'node:assert/strict';
import fc from 'fast-check';
import { Attribute, BoundingBox } from '../../lib/index.js';
import { assertNear, play } from '../support/effect-tools.js';
import { alive, BOX, Jet, listed, plain } from '../support/system-tools.js';

describe('The attribute list', () => {
  // Quarters add and multiply without rounding, so a list of plain objects must agree exactly.
  const quarters = (min, max) => fc.integer({ min: 4 * min, max: 4 * max }).map((n) => n / 4);
  const numbers = (length, min, max) =>
    fc.array(quarters(min, max), { minLength: length, maxLength: length });
  const attributes = fc.record(
    {
      position: numbers(3, -12, 12),
      velocity: numbers(3, -4, 4),
      acceleration: numbers(3, -2, 2),
      color: numbers(4, 0, 1),
      colorFade: numbers(4, 0, 1),
      lifeTime: quarters(0, 3),
      size: quarters(0, 2),
      isAlive: fc.boolean(),
    },
    { requiredKeys: [] },
  );
  const plus = (a, b, scale) => a.map((value, i) => value + b[i] * scale);

  /** Each does one thing to the system, and gives what the book's list would hold after it. */
  const STEPS = {
    add(jet, model, start) {
      jet.start = start;
      for (let i = 0; i < 3; i++) jet.addParticle();
      const added = Array(3).fill({ ...plain(new Attribute()), ...start });
      return [...model, ...added].slice(0, jet.maxParticles);
    },
    update(jet, model, _, dt) {
      jet.update(dt);
      const step = (p) => ({
        ...p,
        position: plus(plus(p.position, p.velocity, dt), p.acceleration, (dt * dt) / 2),
        velocity: plus(p.velocity, p.acceleration, dt),
        color: plus(p.color, p.colorFade, -dt),
        age: p.age + dt,
        isAlive: p.age + dt <= p.lifeTime,
      });
      return model.map((p) => (p.isAlive ? step(p) : p));
    },
    changeEveryOther(jet, model, change) {
      jet.particles.forEach((p, i) => i % 2 && Object.assign(p, change));
      return model.map((p, i) => (i % 2 ? { ...p, ...change } : p));
    },
    changeOutside(jet, model, change) {
      jet.particles.forEachOutside(BOX, (p) => Object.assign(p, change));
      return model.map((p) => (p.position.some((x) => Math.abs(x) > 10) ? { ...p, ...change } : p));
    },
    removeDead(jet, model) {
      jet.removeDeadParticles();
      return model.filter(({ isAlive }) => isAlive);
    },
  };

  function checkInvariants(jet, model) {
    assert.deepEqual(listed(jet), model);
    const living = model.filter(({ isAlive }) => isAlive).length;
    assert.equal(jet.particles.countAlive(), living);
    assert.deepEqual([jet.isEmpty(), jet.isDead()], [model.length === 0, living === 0]);
    // The vertex's colour: byte = trunc(255 clamp(c) + 0.5)
    const toByte = (c) => Math.trunc(255 * Math.min(Math.max(c, 0), 1) + 0.5);
    const { buffer, byteOffset } = jet.particles.columns.vertex;
    const vertexBytes = new Uint8Array(buffer, byteOffset);
    const bytes = model.flatMap((_, i) => [...vertexBytes.subarray(16 * i + 12, 16 * i + 16)]);
    assert.deepEqual(bytes, model.flatMap(({ color }) => color).map(toByte));
  }

  it('agrees with a plain list of objects after any steps', () => {
    const step = fc.tuple(
      fc.constantFrom('add', ...Object.keys(STEPS)),
      attributes,
      quarters(0, 1),
    );
    const holds = (maxParticles, steps) => {
      const jet = new Jet({}, { maxParticles });
      let model = [];
      for (const [name, ...args] of steps) {
        model = STEPS[name](jet, model, ...args);
        checkInvariants(jet, model);
      }
    };
    const steps = fc.array(step, { maxLength: 50, size: 'max' });
    fc.assert(fc.property(fc.nat(60), steps, holds), { seed: 1, numRuns: 100 });
  });

  it('gives copies from get, and refuses an index that it does not hold', () => {
    const jet = new Jet();
    jet.addParticle();
    jet.particles.get(0).position[0] = 9;
    assert.deepEqual(listed(jet), [plain(new Attribute())]);
    for (const i of [-1, 1, 0.5]) assert.throws(() => jet.particles.get(i), /index must be/);
  });

  it('lets a loop add particles, which it does not visit, but not remove them', () => {
    const jet = new Jet();
    for (let i = 0; i < 16; i++) jet.addParticle();
    jet.particles.forEach((particle) => {
      particle.age = 1;
      jet.addParticle();
    });
    const ages = listed(jet).map(({ age }) => age);
    assert.deepEqual(ages, [...Array(16).fill(1), ...Array(16).fill(0)]);
    assert.throws(() => jet.particles.forEach(() => jet.removeDeadParticles()), /after the loop/);
    jet.removeDeadParticles();
    assert.equal(jet.particles.length, 32);
  });
});

describe('PSystem', () => {
  it('takes the centre of its box for an origin', () => {
    const boundingBox = new BoundingBox([0, 2, 4], [2, 4, 6]);
    assert.deepEqual([...new Jet({}, { boundingBox }).origin], [1, 3, 5]);
  });

  for (const hz of [7, 30, 144]) {
    it(`starts each birth at its own moment, and accelerates and fades it exactly, at ${hz} Hz`, () => {
      const start = { velocity: [3, 0, 0], acceleration: [0, -10, 0], colorFade: [0, 0, 0.5, 1] };
      const all = alive(play(new Jet(start, { emitRate: 50 }), 1, hz));
      assert.equal(all.length, 50);
      all.forEach(({ age, position, velocity, color }, i) => {
        const t = 1 - (i + 1) / 50;
        assertNear([age, ...position, ...velocity], [t, 3 * t, -5 * t * t, 0, 3, -10 * t, 0], 1e-4);
        assertNear(color, [1, 1, 1 - t / 2, 1 - t], 1e-4);
      });
    });
  }

  it('follows a change of emitRate, and saves up no births while it is 0 or the list is full', () => {
    const jet = play(new Jet({}, { emitRate: 10, maxParticles: 50 }), 1);
    const after = (rate, seconds) => {
      jet.emitRate = rate;
      return play(jet, seconds).particles.countAlive();
    };
    assert.deepEqual([after(0, 5), after(20, 1), after(20, 10)], [10, 30, 50]);
    jet.particles.forEach((particle) => (particle.isAlive = false));
    assert.equal(after(20, 0.5), 10);
  });

  it('refuses a bad particle, lists nothing, and takes a good one afterwards', () => {
    const jet = new Jet();
    for (const [start, message] of [
      [{ velocity: [0, NaN, 0] }, /attribute.velocity must be 3 finite numbers/],
      [{ color: [1, 1, 1] }, /attribute.color must be 4 finite numbers/],
      [{ lifeTime: -1 }, /attribute.lifeTime must be .* but is -1/],
      [{ size: -1 }, /attribute.size must be .* but is -1/],
      [{ lifetime: 1 }, /no key "lifetime"\. Did you mean "lifeTime"/],
    ]) {
      jet.start = start;
      assert.throws(() => jet.addParticle(), message);
    }
    jet.start = {};
    jet.addParticle();
    assert.deepEqual(listed(jet), [plain(new Attribute())]);
  });
});
