import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { runInNewContext } from 'node:vm';
import { buildSync } from 'esbuild';
import { Camera, Effect, Firework, ParticleGun, Snow } from '../../lib/index.js';
import { once, play } from '../support/effect-tools.js';
import { BOX, Jet } from '../support/system-tools.js';

const LIMIT = /8388608/;
const sparks = (count, more) => [{ on: 'death', count, effect: { life: 1, ...more } }];

describe('The limit', () => {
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
