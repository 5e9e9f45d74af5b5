import assert from 'node:assert/strict';
import { assertNear, play } from '../support/effect-tools.js';
import { alive, Jet } from '../support/system-tools.js';

describe('A PSystem, at any frame rate', () => {
  const DRIFT = { velocity: [1, 0, 0], lifeTime: 2 };

  it('speed 1 for 2 s goes 2.0 on every display', () => {
    for (const hz of [30, 60, 144, 240]) {
      const jet = new Jet({ velocity: [1, 0, 0] });
      jet.addParticle();
      assertNear(alive(play(jet, 2, hz))[0].position, [2, 0, 0], 1e-4);
    }
  });

  it('rates are not rounded to whole births a frame', () => {
    const count = (emitRate, seconds, hz) =>
      play(new Jet({}, { emitRate }), seconds, hz).particles.length;
    for (const hz of [30, 60, 144, 240]) {
      assert.deepEqual([count(10, 10, hz), count(0.5, 20, hz)], [100, 10]);
    }
  });

  for (const [
    emitRate,
    dt,
  ] of [[100, 60], [100, 7 * 86_400], [10_000, 3600]] /* prettier-ignore */) {
    it(`${emitRate} a second come back in full flow after one update of ${dt} s`, () => {
      const jet = play(new Jet(DRIFT, { emitRate }), 1);
      jet.resets = 0;
      jet.update(dt);
      const all = alive(jet);
      assertNear(all.length, 2 * emitRate, 1);
      all.forEach(({ age, position }, i) => {
        assertNear([age, position[0]], Array(2).fill((all.length - 1 - i) / emitRate), 1e-5);
      });
      // No stall: the work is in proportion to what survives, and not to dt.
      assert.ok(jet.resets < 3 * all.length + 1000, `${jet.resets} particles were started`);
    });
  }

  it('a long update keeps the long lives among the short', () => {
    const start = ({ random }) => ({ lifeTime: random() < 0.05 ? 20 : 0.1 });
    const jet = new Jet(start, { emitRate: 2000 });
    jet.update(3600);
    // alive = rate × the mean life, within four standard deviations
    assertNear(jet.particles.countAlive(), 2000 * (0.05 * 20 + 0.95 * 0.1), 180);
  });

  it('on day 7 a frame still moves 1/60', () => {
    const jet = new Jet(DRIFT, { emitRate: 100 });
    jet.update(7 * 86_400);
    const before = alive(jet).at(-1).position[0];
    jet.emitRate = 0;
    assertNear(alive(play(jet, 1 / 60)).at(-1).position[0] - before, 1 / 60, 1e-4);
  });

  it('a jump of the origin leaves no strays', () => {
    const jet = play(new Jet({}, { emitRate: 600 }), 0.5);
    jet.origin[0] = 100;
    const places = alive(play(jet, 0.5)).map(({ position }) => position[0]);
    assert.deepEqual(places, [...Array(300).fill(0), ...Array(300).fill(100)]);
  });

  it('a seed gives the same particles on every display, and another seed others', () => {
    const start = ({ random }) => ({ velocity: [random(), 0, 0] });
    const places = (seed, hz) =>
      alive(play(new Jet(start, { emitRate: 100, seed }), 2, hz)).map((p) => p.position[0]);
    assertNear(places(1, 30), places(1, 144), 1e-4);
    assert.notDeepEqual(places(1, 30), places(2, 30));
  });
});
