import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { runInNewContext } from 'node:vm';
import { buildSync } from 'esbuild';
import { Camera, Effect, Firework, ParticleGun, Snow } from '../../lib/index.js';
import { assertNear, describeOnCpu, fixed, once, play } from '../support/effect-tools.js';
import { bytesInUse, FRAMES, repeat } from '../support/frames.js';
import { BOX, Jet } from '../support/system-tools.js';

const LIMIT = /8388608/;
/** Bytes a frame: V8 boxes a few numbers at each birth. One for each particle would be 48,000. */
const BOXED = 1200;
const sparks = (count, more) => [{ on: 'death', count, effect: { life: 1, ...more } }];

function bytesKept() {
  // The second collection waits for the arrays that the first one freed.
  globalThis.gc();
  globalThis.gc();
  return bytesInUse();
}

describeOnCpu('4,000,000 particles', (make) => {
  it('run in one effect, children counted', function () {
    this.timeout(120_000);
    const children = sparks(1000, { velocity: fixed(0, 2, 0) });
    const effect = make({ emit: once(4000), life: 0.01, velocity: fixed(100, 0, 0), children });
    const { count, id, position } = play(effect, 0.05, 20).children[0].snapshot();
    assert.deepEqual([count, id.at(-1)], [4e6, 4e6 - 1]);
    assertNear([...position.subarray(-3)], [1, 0.08, 0], 1e-3);
  });
});

describe('The limit', () => {
  it('leaves room for 4,000,000 particles in a PSystem', function () {
    this.timeout(120_000);
    const snow = new Snow(BOX, 4e6, { random: () => 0.5 });
    snow.update(1);
    assert.equal(snow.particles.countAlive(), 4e6);
    assert.deepEqual([...snow.particles.get(4e6 - 1).position], [-1.5, 5, 0]);
  });

  const effect = (emit, more) => () => new Effect({ emit, life: 10, ...more });
  for (const [name, create] of Object.entries({
    Snow: () => new Snow(BOX, 2 ** 23 + 1),
    Firework: () => new Firework([0, 0, 0], 1e9),
    maxParticles: () => new ParticleGun(new Camera(), { maxParticles: 1e7 }),
    vbSize: () => new Jet({}, { vbSize: 2 ** 30 }),
    'rate × life': effect({ rate: 1e6 }),
    'a burst': effect(once(1e9)),
    'bursts that overlap': effect({ bursts: [{ count: 5e6 }, { time: 1, count: 5e6 }] }),
    'a loop of bursts': effect({ ...once(1e6), duration: 1, loop: true }),
    capacity: effect({ rate: 1 }, { capacity: 1e7 }),
    children: effect(once(10_000), { children: sparks(1000) }),
    grandchildren: effect(
      { perDistance: 1 },
      { children: sparks(3000, { children: sparks(3000) }) },
    ),
  })) {
    it(`refuses ${name} past it, before anything large is allocated`, () => {
      const before = process.memoryUsage().arrayBuffers;
      assert.throws(create, LIMIT);
      assert.ok(process.memoryUsage().arrayBuffers - before < 1e6);
    });
  }

  it('lets any rate run within a capacity', () => {
    const dense = new Effect({ emit: { rate: 5e7 }, life: 100, capacity: 1000 });
    assert.equal(play(dense, 1).snapshot().count, 1000);
  });
});

describe('A long run', function () {
  this.timeout(120_000);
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
      const url = JSON.stringify(new URL('../support/frames.js', import.meta.url));
      const script = `import(${url}).then((m) => console.log(m.bytesAFrame('${name}', ${BOXED})))`;
      const flags = ['--import=tsx', '--no-use-osr', '-e', script];
      const least = parseFloat(execFileSync(process.execPath, flags));
      assert.ok(least <= BOXED, `${least} bytes a frame`);
    });
  }
});

describe('Importing the package', () => {
  const index = fileURLToPath(new URL('../../lib/index.ts', import.meta.url));

  it('needs no DOM, starts no timer, and changes no global', () => {
    const { outputFiles } = buildSync({
      entryPoints: [index],
      bundle: true,
      write: false,
      globalName: 'psystem',
    });
    // A bare context has only the language's own objects. regl keeps hold of clearTimeout.
    const script = `
      const describe = () => Reflect.ownKeys(globalThis).flatMap((name) =>
        [globalThis[name], globalThis[name]?.prototype].flatMap((owner) =>
          Object.entries(Object.getOwnPropertyDescriptors(Object(owner)))
            .flatMap(([key, { value, get }]) => [key, value, get])));
      const before = describe();
      const { Effect } = (() => { ${outputFiles[0].text}; return psystem; })();
      const after = describe();
      [typeof Effect, after.length - before.length, after.every((x, i) => Object.is(x, before[i]))]`;
    assert.deepEqual([...runInNewContext(script, { clearTimeout })], ['function', 0, true]);
  });

  it('prints nothing, and leaves nothing running', () => {
    const url = new URL('../../lib/index.ts', import.meta.url);
    const script = `console.log(typeof (await import(${JSON.stringify(url)})).Snow)`;
    const flags = ['--import=tsx', '--input-type=module', '-e', script];
    assert.equal(
      execFileSync(process.execPath, flags, { timeout: 60_000 }).toString(),
      'function\n',
    );
  }).timeout(120_000);
});
