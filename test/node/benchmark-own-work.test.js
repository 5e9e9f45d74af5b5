import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { Effect, parseEffect } from 'psystem';
import Embers from '../../demos/bench/examples/embers.js';
import { readOptions } from '../../demos/bench/options.js';
import { subjectOfClass } from '../../demos/bench/own/class.js';
import { subjectsOfEffect } from '../../demos/bench/own/effect.js';
import { copiesFor, ownWorkload } from '../../demos/bench/own/work.js';
import { meanOf } from '../../demos/bench/results.js';
import { conduct } from '../../demos/bench/workloads/replays.js';
import { ROOT } from '../support/docs.js';
import { play } from '../support/effect-tools.js';

const EXAMPLE = `${ROOT}demos/bench/examples/embers`;
const read = (path) => readFileSync(path, 'utf8');
const subjectOf = (description) =>
  subjectsOfEffect({ name: 'mine', file: JSON.stringify({ version: 1, ...description }) })
    .backends[0];
const classWith = (body) => ({
  name: 'my.js',
  source: `import { PSystem } from 'psystem';
    export default class extends PSystem { resetParticle(p) { p.lifeTime = 0.495; }
      ${body} }`,
});

describe("The benchmark of a user's own work", () => {
  it('reads shipped names, files and classes from the command line', () => {
    const { works } = readOptions([
      ...['--effect', 'fire,fire-wall', '--effect', `${EXAMPLE}.json`],
      ...['--class', `${EXAMPLE}.ts`, '--counts', '1e4,1000'],
    ]);
    assert.deepEqual(
      works.map(({ effect, count }) => `${effect.name} ${count}`),
      ['fire', 'fireWall', 'embers.json'].flatMap((name) => [`${name} 1000`, `${name} 10000`]),
    );
    assert.equal(parseEffect(works[4].effect.file).emit.rate, 10000);
    assert.match(works[0].classes[0].source, /class Embers/);
    assert.equal(readOptions(['--peers', '--counts', '1e5', '--json']).works, undefined);
  });

  it('refuses bad options before it starts a browser', () => {
    const refuses = (args, pattern) => assert.throws(() => readOptions(args), pattern);
    refuses(['--effect', 'fier'], /--effect must be .* fire, rain, .* no file .*fier/);
    refuses(['--effect', 'constructor'], /--effect must be/);
    refuses(['--effect', `${EXAMPLE}.ts`], /embers.ts is not a good effect file.*line 1/);
    refuses(['--class', ROOT], /--class must be/);
    refuses(['--effect', 'fire', '--peers'], /do not go with/);
  });

  it('spreads the plays evenly over the period, and replays only what ends', () => {
    function plays(isReplayed) {
      const heard = [];
      let frame = 0;
      const cue = conduct({ period: 6, isReplayed }, 3, (copy) => heard.push([frame, copy]));
      for (; frame < 9; frame++) cue();
      return heard.join(' ');
    }
    assert.equal(plays(true), '0,0 2,1 4,2 6,0 8,1');
    assert.equal(plays(false), '0,0 2,1 4,2');
  });

  it('plays as many copies as reach a count', () => {
    // alive = rate × life = 100
    const stream = subjectOf({ emit: { rate: 50 }, life: 2 });
    assert.deepEqual([copiesFor(stream), copiesFor(stream, 1e4)], [1, 100]);
    assert.throws(() => copiesFor(stream, 4e6), /40000 copies .* at most 1000000/);
    const burst = subjectOf({ emit: { bursts: [{ count: 10 }] }, life: 0.5 });
    assert.deepEqual(
      [burst.rhythm.period, burst.rhythm.isReplayed, copiesFor(burst)],
      [30, true, 8],
    );
  });

  it('moves an emitter that gives birth only as it moves', () => {
    // alive = births a unit × 2π units a second × life
    const { particles } = subjectOf({ emit: { perDistance: 100 }, life: 1 });
    assert.ok(Math.abs(particles - 200 * Math.PI) < 5, `${particles}`);
  });

  it('counts the particles of layers and children too', () => {
    const stream = { emit: { rate: 50 }, life: 1 };
    const children = [{ on: 'death', count: 2, effect: { life: 1 } }];
    const { particles } = subjectOf({ ...stream, layers: [{ ...stream, children }] });
    assert.ok(Math.abs(particles - (50 + 50 + 100)) <= 4, `${particles}`);
  });

  it('finds when a class has ended', () => {
    const { rhythm } = subjectOfClass(
      classWith(
        'constructor() { super(); this.addParticle(); } update(dt) { this.particles.age(dt); }',
      ),
    );
    assert.deepEqual([rhythm.period, rhythm.isReplayed], [29, true]);
  });

  it('says why there is nothing to time', () => {
    assert.throws(() => ownWorkload({ classes: [] }), /Choose an effect/);
    assert.throws(() => subjectOf({ emit: { rate: 0 }, life: 1 }), /mine has no living particles/);
    assert.throws(() => subjectOfClass(classWith('update() {}')), /my.js: .*no living particles/);
    assert.throws(() => subjectOfClass(classWith('update() { oops(); }')), /my.js, line 3: .*oops/);
  });
});

describe("The manual's port of a class", () => {
  it('shows the two files that it races', () => {
    const page = read(`${ROOT}docs/porting.md`);
    for (const ending of ['ts', 'json'])
      assert.ok(page.includes(read(`${EXAMPLE}.${ending}`)), ending);
  });

  it('gives as many particles as the class, as high up', function () {
    this.timeout(60000);
    const heights = [];
    play(new Embers({ seed: 1 }), 3.2).particles.forEach(({ isAlive, position }) => {
      if (isAlive) heights.push(position[1]);
    });
    const effect = new Effect(parseEffect(read(`${EXAMPLE}.json`)), { seed: 1 });
    const { count, position } = play(effect, 3.2).snapshot();
    assert.ok(Math.abs(count / heights.length - 1) < 0.02);
    assert.ok(
      Math.abs(meanOf(position.filter((_, i) => i % 3 === 1)) / meanOf(heights) - 1) < 0.03,
    );
  });
});
