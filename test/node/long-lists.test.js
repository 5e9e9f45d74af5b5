import assert from 'node:assert/strict';
import fc from 'fast-check';
import { Attribute } from '../../lib/index.js';
import { assertNear, play } from '../support/effect-tools.js';
import { Jet, listed, plain } from '../support/system-tools.js';

// A long list has a loop written for each visitor, which no visitor may be able to tell.
describe('A loop over a long list', () => {
  const COUNT = 1100;
  const start = (i) => ({ ...plain(new Attribute()), position: [i, 0, 0] });
  const visited = (i) => ({ ...start(i), age: 1, velocity: [0, i, 0], isAlive: i !== 7 });

  function create() {
    const jet = new Jet();
    for (let i = 0; i < COUNT; i++) jet.addParticle({ position: [i, 0, 0] });
    return jet;
  }

  /** Changes every particle, and does `more` at index 300. */
  const run = (jet, more) =>
    jet.particles.forEach((p, i) => {
      p.age = 1;
      p.velocity[1] = p.position[0];
      p.isAlive = i !== 7;
      if (i === 300) more(p, jet.particles, jet);
    });

  // [what the visitor does, how, the changes that follow by index]
  // prettier-ignore
  const CASES = [
    ['accelerates', (p) => (p.acceleration[2] = 2), { 300: { acceleration: [0, 0, 2] } }],
    ['fades', (p) => (p.colorFade[0] = 2), { 300: { colorFade: [2, 0, 0, 0] } }],
    ['replaces a vector', (p) => (p.velocity = p.position), { 300: { velocity: [300, 0, 0] } }],
    ['gives a size', (p) => (p.size = 2), { 300: { size: 2 } }],
    ['turns', (p) => (p.rotation = 2), { 300: { rotation: 2 } }],
    ['reads others', (p, list) => (p.lifeTime = list.get(299).age), { 300: { lifeTime: 1 } }],
    ['counts', (p, list) => (p.lifeTime = list.countAlive()), { 300: { lifeTime: COUNT - 1 } }],
    ['sets some', (_, list) => [299, 300, 301].forEach((i) => list.set(i, { color: [0, 0, 0, 0] })),
      Object.fromEntries([299, 300, 301].map((i) => [i, { color: [0, 0, 0, 0] }]))],
    ['loops', (_, list) => list.forEach((q, i) => i > 298 && i < 302 && i !== 300 && (q.lifeTime = q.age)),
      { 299: { lifeTime: 1 }, 301: { lifeTime: 0 } }],
  ];
  for (const [name, more, changes] of CASES) {
    it(`stores every change when a visitor ${name}`, () => {
      const jet = create();
      run(jet, more);
      jet.particles.forEach(() => {});
      assert.deepEqual(
        listed(jet),
        Array.from({ length: COUNT }, (_, i) => ({ ...visited(i), ...changes[i] })),
      );
    });
  }

  it('stores every change when the list grows under it, colours as bytes too', () => {
    const jet = create();
    run(jet, (p) => {
      p.color.set([0.5, -1, 2, 0.25]);
      for (let i = 0; i < 2000; i++) jet.addParticle();
    });
    const { buffer, byteOffset } = jet.particles.columns.vertex;
    assert.deepEqual([...new Uint8Array(buffer, byteOffset + 16 * 300 + 12, 4)], [128, 0, 255, 64]);
    assert.deepEqual(
      listed(jet)
        .slice(301, COUNT)
        .map(({ age }) => age),
      Array(COUNT - 301).fill(1),
    );
    assert.equal(jet.particles.countAlive(), COUNT + 1999);
  });

  it('keeps the changes before a failure, and none from it on', () => {
    const jet = create();
    assert.throws(() => run(jet, () => assert.fail('mine')), /mine/);
    assert.deepEqual(
      listed(jet),
      Array.from({ length: COUNT }, (_, i) => (i < 300 ? visited(i) : start(i))),
    );
    assert.throws(() => run(jet, (p) => (p.lifetime = 1)), /Did you mean "lifeTime"/);
    run(jet, () => {});
  });
});

describe('A loop that is written for its visitor', () => {
  const ODD = '"]; throw 1; //\n${`';
  const fields = { mass: 1, [ODD]: 2, home: [0, 0, 0], a: [0, 0] };
  const create = (count, options) => {
    const jet = new Jet({}, options);
    for (let i = 0; i < count; i++) jet.addParticle({ position: [i, 0, 0] });
    return jet;
  };

  // All in whole numbers, which a float32 holds exactly.
  const CHANGES = [
    (p) => (p.velocity[2] += p.position[0]),
    (p) => (p.acceleration[0] += p.mass),
    (p) => (p.colorFade[3] -= 1),
    (p) => (p.color = [...p.color].reverse().fill(0, 3)),
    (p) => ([p.home, p.position] = [p.position, p.home]),
    (p) => (p.mass += p[ODD]++ + p.a[1]--),
    (p) => (p.size = p.size === undefined ? 3 : undefined),
    (p) => (p.rotation = (p.rotation ?? 0) + 1),
    (p) => (p.isAlive = !p.isAlive),
    (p) => (p.lifeTime = ++p.age),
  ];

  it('does to a list what the visitor does to an array of objects', () => {
    const step = fc.record({
      change: fc.constantFrom(...CHANGES),
      from: fc.nat(1100),
      every: fc.integer({ min: 1, max: 3 }),
    });
    const turned = (p) => ({ rotation: 0, ...p });
    const property = fc.property(fc.array(step, { minLength: 12, maxLength: 20 }), (steps) => {
      const jet = create(1100, { fields });
      const model = listed(jet);
      for (const { change, from, every } of steps) {
        const visit = (p, i) => i >= from && i % every === 0 && change(p);
        for (const list of [jet.particles, model]) list.forEach(visit);
      }
      assert.deepEqual(listed(jet).map(turned), model.map(turned));
      assert.equal(jet.particles.countAlive(), model.filter((p) => p.isAlive).length);
    });
    fc.assert(property, { seed: 1, numRuns: 6 });
  });

  it('follows the list as its oldest are dropped, and as it slides back in mid-loop', () => {
    const jet = create(8000);
    const { particles } = jet;
    const loop = (kill, add) =>
      particles.forEach((p, i) => {
        p.position[1]++;
        p.isAlive = i >= kill;
        for (let n = 0; i === 10 && n < add; n++) jet.addParticle({ position: [-1, 3, 0] });
      });
    for (const kill of [1800, 900]) {
      loop(kill, 0);
      jet.removeDeadParticles();
    }
    assert.equal(particles.columns.dropped, 2700);
    loop(0, 300);
    assert.equal(particles.columns.dropped, 0);
    assert.deepEqual(
      listed(jet).map(({ position }) => position),
      Array.from({ length: 5600 }, (_, i) => [i < 5300 ? 2700 + i : -1, 3, 0]),
    );
  });

  it('refuses what is no number in a field, and stores nothing of that particle', () => {
    const jet = create(1100, { fields });
    const spoil = (p, i) => (p.mass = p.age = i === 500 ? NaN : 2);
    assert.throws(() => jet.particles.forEach(spoil), /attribute.age must be a finite number/);
    assert.deepEqual(
      listed(jet).map(({ mass }) => mass),
      Array.from({ length: 1100 }, (_, i) => (i < 500 ? 2 : 1)),
    );
  });
});

describe('A list that is long enough for SIMD', () => {
  const start = ({ random }) => ({
    ...{
      velocity: [random(), 2, 0],
      acceleration: [0, -10, random()],
      lifeTime: 1 + random() / 20,
    },
    ...{ color: [1, 0.5, 0, 1], colorFade: [2, 0.25, -2, random()] },
  });
  const assertPacked = ({ particles: { columns } }, all) => {
    const { buffer, byteOffset } = columns.vertexWords;
    const bytes = new Uint8Array(buffer, byteOffset);
    all.forEach(({ color }, i) => {
      const clamped = color.map((c) => 255 * Math.min(Math.max(c, 0), 1));
      assertNear([...bytes.subarray(16 * i + 12, 16 * i + 16)], clamped, 0.501);
    });
  };

  it('moves and fades by the closed form, through growth, deaths and sliding back', () => {
    const jet = play(new Jet(start, { emitRate: 9001 }), 4, 30);
    const all = listed(jet);
    assert.ok(jet.particles.columns.simd && all.length > 9000);
    for (const { position, velocity, acceleration: a, age: t, color, colorFade } of all) {
      assertNear(position, [velocity[0] * t, 2 * t - 5 * t * t, (a[2] * t * t) / 2], 1e-4);
      assertNear(velocity.slice(1), [2 - 10 * t, a[2] * t], 1e-4);
      assertNear(
        color,
        [1, 0.5, 0, 1].map((c, k) => c - colorFade[k] * t),
        1e-4,
      );
    }
    assertPacked(jet, all);
  });

  it('leaves the dead where they are, and draws the colours that a loop has set', () => {
    const jet = play(new Jet(start, { emitRate: 20_000 }), 0.5, 10);
    jet.emitRate = 0;
    jet.particles.forEach((p, i) => {
      p.isAlive = i !== 5000;
      p.color[1] = i / 9000;
    });
    assertPacked(jet, listed(jet));
    const before = listed(jet);
    const after = listed(play(jet, 0.1, 10));
    assert.deepEqual(after[5000], before[5000]);
    assert.ok([4999, 5001, 9999].every((i) => after[i].position[1] !== before[i].position[1]));
  });
});
