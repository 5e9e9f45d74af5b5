// The library in Node, with millions of particles and for an hour of frames.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { Effect, Snow } from '../../lib/index.js';
import { assertNear, describeOnCpu, fixed, once, play } from '../support/effect-tools.js';
import { bytesInUse, FRAMES, repeat } from '../support/frames.js';
import { BOX } from '../support/system-tools.js';

/** Bytes a frame: V8 boxes a few numbers at each birth. One for each particle would be 48,000. */
const BOXED = 1200;

function bytesKept() {
  // The second collection waits for the arrays that the first one freed.
  globalThis.gc();
  globalThis.gc();
  return bytesInUse();
}

describeOnCpu('4,000,000 particles', (make) => {
  it('run in one effect, children counted', () => {
    const children = [{ on: 'death', count: 1000, effect: { life: 1, velocity: fixed(0, 2, 0) } }];
    const effect = make({ emit: once(4000), life: 0.01, velocity: fixed(100, 0, 0), children });
    const { count, id, position } = play(effect, 0.05, 20).children[0].snapshot();
    assert.deepEqual([count, id.at(-1)], [4e6, 4e6 - 1]);
    assertNear([...position.subarray(-3)], [1, 0.08, 0], 1e-3);
  });
});

describe('The limit', () => {
  it('leaves room for 4,000,000 particles in a PSystem', () => {
    const snow = new Snow(BOX, 4e6, { random: () => 0.5 });
    snow.update(1);
    assert.equal(snow.particles.countAlive(), 4e6);
    assert.deepEqual([...snow.particles.get(4e6 - 1).position], [-1.5, 5, 0]);
  });
});

describe('A long run', () => {
  for (const space of ['world', 'local']) {
    it(`keeps nothing of an hour of 100 plays a second, in ${space} space`, () => {
      const description = {
        ...{ emit: { rate: 20, ...once(2), duration: 0.1 }, life: 0.3, space },
        parameters: { push: [0, 0, 0] },
        forces: [{ type: 'acceleration', value: { parameter: 'push' }, space: 'world' }],
      };
      const effect = new Effect(description, { autoplay: false });
      const frame = () => {
        for (let i = 0; i < 5; i++) effect.play({ position: [effect.age % 9, i, 0], scale: 2 });
        effect.set('push', [effect.age % 3, 0, 0]);
        effect.update(1 / 20);
      };
      repeat(frame, 2000);
      const before = bytesKept();
      repeat(frame, 20 * 3600);
      const grown = bytesKept() - before;
      assert.ok(grown < 500_000, `${grown} bytes more`);
      assert.ok(effect.snapshot().count > 50);
    });
  }

  for (const [name, start] of Object.entries(FRAMES)) {
    it(`leaves the heap flat for an hour: ${name}`, () => {
      const frame = start(20);
      repeat(frame, 10_000);
      const before = bytesKept();
      repeat(frame, 60 * 3600);
      // One small object kept from each frame would be over 3 MB. Compiled code is some of this.
      const grown = bytesKept() - before;
      assert.ok(grown < 500_000, `${grown} bytes more`);
      frame();
    });

    it(`allocates only a few boxed numbers in a steady frame: ${name}`, () => {
      // In a process of its own, because what V8 boxes depends on all that it has run before.
      // A loop that it optimises in mid-run (OSR) may also go on boxing in its first pass.
      // And one that it optimises in the background gets code that depends on the machine's load.
      const steady = ['--no-use-osr', '--no-concurrent-recompilation', '--random-seed=1'];
      const url = JSON.stringify(new URL('../support/frames.js', import.meta.url));
      // As a string, since Node colours a number when FORCE_COLOR is set.
      const bytes = `String(m.bytesAFrame('${name}', ${BOXED}))`;
      const script = `import(${url}).then((m) => console.log(${bytes}))`;
      const flags = ['--import=tsx', ...steady, '-e', script];
      const least = parseFloat(execFileSync(process.execPath, flags));
      assert.ok(least <= BOXED, `${least} bytes a frame`);
    });
  }
});
