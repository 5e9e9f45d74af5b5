import assert from 'node:assert/strict';
import fc from 'fast-check';
import { Attribute, Snow } from '../../lib/index.js';
import { toPixels } from '../../lib/core/pixels.js';
import { alive, BOX, Jet, listed, plain } from '../support/system-tools.js';

const fields = { mass: 1, home: [0, 2, 0] };
const create = (count) => {
  const jet = new Jet({}, { fields });
  for (let i = 0; i < count; i++) jet.addParticle({ mass: i });
  return jet;
};
const masses = (system) => listed(system).map(({ mass }) => mass);

describe("A system's own fields", () => {
  it('start afresh in each particle', () => {
    const jet = create(0);
    jet.addParticle({ mass: 5, home: [7, 7, 7], rotation: 1 });
    jet.addParticle();
    assert.deepEqual(listed(jet)[1], { ...plain(new Attribute()), ...fields });
  });

  it('stay with their particle through emit, removal from either end, and growth', () => {
    const holds = (lives, firstWithMore) => {
      const lifeOf = (id) => lives[id % lives.length] / 8;
      const start = ({ resets: id }) => ({
        ...{ mass: id, home: [id, 1, -id], position: [id, 0, 0], lifeTime: lifeOf(id) },
        ...(id > firstWithMore && { size: id, rotation: id }),
      });
      const jet = new Jet(start, { fields, emitRate: 512 });
      for (let frame = 0; frame < 40; frame++) jet.update(1 / 8);
      // Particle `id` is born at id / 512, and it is now 5.
      const ids = Array.from({ length: 2560 }, (_, i) => i + 1);
      const expected = ids.filter((id) => 5 - id / 512 <= lifeOf(id));
      const more = (id) => (id > firstWithMore ? id : undefined);
      assert.deepEqual(
        alive(jet).map((p) => [p.mass, ...p.home, p.position[0], p.size, p.rotation].join()),
        expected.map((id) => [id, id, 1, -id, id, more(id), more(id)].join()),
      );
    };
    const lives = fc.array(fc.integer({ min: 6, max: 14 }), { minLength: 1, maxLength: 4 });
    fc.assert(fc.property(lives, fc.nat(2500), holds), { seed: 1, numRuns: 6 });
  });

  it('may be assigned a vector, which then stays as it is', () => {
    const jet = create(2);
    const home = Object.freeze([4, 5, 6]);
    jet.particles.forEach((p, i) => i === 0 && (p.home = home));
    assert.deepEqual(
      listed(jet).map((p) => p.home),
      [home, fields.home],
    );
  });

  it('leave an attribute that uses none with the nine keys that can be printed', () => {
    const jet = new Jet();
    jet.addParticle();
    jet.particles.forEach((p) => assert.deepEqual([Object.keys(p).length, p.rotation], [9, 0]));
  });
});

describe('Changing a list', () => {
  it("puts values over resetParticle's, and ignores what a handler is given", () => {
    const jet = new Jet({ lifeTime: 3, age: 1 });
    jet.addParticle({ age: 2, lifeTime: undefined });
    for (const event of [new Event('click'), { type: 'change' }, 7, null]) jet.addParticle(event);
    assert.deepEqual(
      listed(jet).map((p) => [p.age, p.lifeTime]),
      [[2, 3], ...Array(4).fill([1, 3])],
    );
  });

  it('sets one particle, even while it is on loan', () => {
    const jet = create(3);
    jet.particles.forEach((p, i) => {
      p.age = 1;
      if (i === 1) for (const j of [0, 1, 2]) jet.particles.set(j, { mass: 10 + j });
    });
    assert.deepEqual(
      listed(jet).map((p) => [p.mass, p.age]),
      [
        [10, 1],
        [11, 1],
        [12, 1],
      ],
    );
  });

  it('iterates over copies, and stores what the body changes, up to a break', () => {
    const jet = create(3);
    const kept = [...jet.particles];
    for (const p of jet.particles) if ((p.mass += 10) > 10) break;
    kept[2].mass = 99;
    assert.deepEqual([masses(jet), kept[0].mass], [[10, 11, 2], 0]);
  });

  const each = (jet, change) => {
    for (const p of jet.particles) change(p);
  };
  for (const [mistake, message] of [
    [(jet) => jet.addParticle({ spin: 1 }), /no key "spin".*fields: \{ spin: 0 \}/],
    [(jet) => jet.particles.forEach((p) => (p.spin = 1)), /fields: \{ spin: 0 \}/],
    [(jet) => each(jet, (p) => (p.mas = 1)), /Did you mean "mass"/],
    [(jet) => jet.particles.forEach((p) => (p.mass = '2')), /mass must be a finite number/],
    [(jet) => jet.particles.forEach((p) => (p.rotation = NaN)), /rotation must be a finite/],
    [(jet) => jet.addParticle({ home: [1, 2] }), /values.home must be 3 finite numbers/],
    [(jet) => jet.particles.set(0, { mass: 5, age: NaN }), /values.age must be/],
    [(jet) => jet.particles.set(2, {}), /index must be .* 2, but is 2/],
    [(jet) => jet.particles.set(0), /values must be an object/],
    [(jet) => jet.particles.forEachPair(-1, () => {}), /radius must be .* but is -1/],
    [(jet) => jet.particles.forEachPair(1), /visit must be a function/],
    [() => new Jet({}, { fields: { age: 0 } }), /a name in fields must be .* "age"/],
    [() => new Jet({}, { fields: { hot: true } }), /fields.hot must be a finite number, or a/],
    [() => new Jet({}, { fields: ['mass'] }), /fields must be an object/],
    [() => new Jet({}, { backend: 'gpu' }), /use an Effect/],
    [() => new Snow(BOX, 1, { backend: 'gpu' }), /use an Effect/],
    [() => toPixels('flake.png'), /await loadTexture.*"flake.png"/],
    [() => toPixels(Promise.resolve()), /a promise .*await loadTexture/],
  ]) {
    it(`is refused with ${message}, and changes nothing`, () => {
      const jet = create(2);
      const before = listed(jet);
      assert.throws(() => mistake(jet), message);
      assert.deepEqual([listed(jet), jet.resets], [before, 2]);
    });
  }
});
