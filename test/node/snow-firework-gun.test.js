// The book's three systems.
import assert from 'node:assert/strict';
import { Camera, Firework, ParticleGun, Snow } from '../../lib/index.js';
import { assertNear, play } from '../support/effect-tools.js';
import { alive, bookRandom, BOX, listed, scripted } from '../support/system-tools.js';

const positions = (system) => listed(system).flatMap(({ position }) => position);

describe('Snow', () => {
  const FLAKE = [0.25, 0.1, 0.75, 0.5, 0.5];

  it('starts a flake on top of the box, from five numbers', () => {
    const random = scripted(...FLAKE);
    const [{ position, velocity, color, isAlive }] = listed(new Snow(BOX, 1, { random }));
    assert.deepEqual(position, [-5, 10, 5]);
    assert.deepEqual(velocity, [-1.5, -5, 0]);
    assert.deepEqual([color, isAlive, random.left], [[1, 1, 1, 1], true, []]);
  });

  it('keeps a flake on a face, and resets it in the update in which it leaves', () => {
    const snow = new Snow(BOX, 1, { random: scripted(0.5, 0, 0.5, 0, 0.5, ...FLAKE) });
    snow.update(4);
    assertNear(positions(snow), [0, -10, 0], 0);
    snow.update(0.001);
    assert.deepEqual(positions(snow), [-5, 10, 5]);
  });

  it("has the book's positions after 300 steps", () => {
    const snow = play(new Snow(BOX, 4, { random: bookRandom() }), 5);
    // prettier-ignore
    assertNear(positions(snow), [
      -5.4452, 8.5546, -2.196, -1.9512, 6.4515, 5.422, -0.4825, 4.4242, -0.458, 7.3427, 5.1404, -7.356,
    ], 1e-3);
  });

  it('keeps all its flakes alive and in the box, and reset lifts them to the top', () => {
    const snow = play(new Snow(BOX, 500, { seed: 1 }), 20);
    assert.equal(alive(snow).filter(({ position }) => BOX.isPointInside(position)).length, 500);
    snow.reset();
    assert.deepEqual(new Set(listed(snow).map(({ position }) => position[1])), new Set([10]));
  });
});

describe('Firework', () => {
  it('starts a spark at speed 100 with a colour of its own, from six numbers', () => {
    const random = scripted(0.5, 0.875, 0, 0.25, 0.5, 0.75);
    const [spark] = listed(new Firework([1, 2, 3], 1, { random }));
    assert.deepEqual([spark.position, spark.age, spark.lifeTime], [[1, 2, 3], 0, 2]);
    assertNear(spark.velocity, [0, 60, -80], 1e-4);
    assert.deepEqual([spark.color, random.left], [[0.25, 0.5, 0.75, 1], []]);
  });

  it("has the book's positions after 30 steps", () => {
    const firework = play(new Firework([0, 10, -50], 2, { random: bookRandom() }), 0.5);
    const expected = [-40.0173, 37.9774, -39.2351, -29.6622, 46.703, -33.4761];
    assertNear(positions(firework), expected, 1e-3);
  });

  it('dies only past its life, keeps the dead still, and fires again on reset', () => {
    const firework = play(new Firework([0, 0, 0], 50, { seed: 1 }), 2, 4);
    assert.equal(alive(firework).length, 50);
    const dead = listed(play(firework, 0.25, 4));
    assert.deepEqual([firework.isDead(), firework.isEmpty(), dead.length], [true, false, 50]);
    assert.deepEqual(listed(play(firework, 1)), dead);
    firework.origin[1] = 7;
    firework.reset();
    assert.equal(alive(firework).length, 50);
    for (const { position, age } of listed(firework))
      assertNear([...position, age], [0, 7, 0, 0], 0);
  });
});

describe('ParticleGun', () => {
  it('fires from below the eye, where the camera looks now, and draws no number', () => {
    const camera = new Camera({ position: [1, 2, 3] });
    const gun = new ParticleGun(camera, { random: scripted() });
    assert.deepEqual([gun.isEmpty(), gun.isDead()], [true, true]);
    gun.addParticle();
    camera.yaw(-Math.PI / 2);
    gun.addParticle();
    assertNear(positions(play(gun, 0.5)), [1, 1, -47, 51, 1, 3], 1e-3);
    assert.deepEqual(listed(gun)[0].color, [0, 1, 0, 1]);
    assert.deepEqual([...camera.position], [1, 2, 3]);
  });

  it('takes a shot off the list once it is past 1 s', () => {
    const gun = new ParticleGun(new Camera());
    const ages = () => listed(gun).map(({ age }) => age);
    gun.addParticle();
    gun.update(0.5);
    gun.addParticle();
    gun.update(0.5);
    assert.deepEqual(ages(), [1, 0.5]);
    gun.update(0.25);
    assert.deepEqual(ages(), [0.75]);
    assert.ok(play(gun, 1).isEmpty());
  });
});

describe('The three classes', () => {
  for (const [name, create, size, blend] of [
    ['Snow', (options) => new Snow(BOX, 0, options), 0.8, 'alpha'],
    ['Firework', (options) => new Firework([0, 0, 0], 0, options), 0.9, 'additive'],
    ['ParticleGun', (options) => new ParticleGun(new Camera(), options), 0.8, 'alpha'],
  ]) {
    it(`${name} has the book's size and states`, () => {
      const state = { zWriteEnable: true };
      create({ size: undefined }).preRender(state);
      assert.deepEqual(state, {
        ...{ pointSpriteEnable: true, pointScaleEnable: true, pointSize: size, pointSizeMin: 0 },
        ...{ pointScaleA: 0, pointScaleB: 0, pointScaleC: 1 },
        ...{ blend, zWriteEnable: blend === 'alpha' },
      });
      assert.equal(create({ size: 0.25 }).size, 0.25);
    });

    it(`${name} heeds emitRate and maxParticles`, () => {
      assert.equal(alive(play(create({ emitRate: 40 }), 0.5)).length, 20);
      assert.equal(alive(play(create({ emitRate: 40, maxParticles: 7 }), 0.5)).length, 7);
    });

    it(`${name} refuses a bad dt or a render before init, and goes on as if unasked`, () => {
      const [system, twin] = [0, 1].map(() => play(create({ emitRate: 25, seed: 1 }), 0.5));
      for (const dt of [NaN, -1, Infinity, undefined, '1']) {
        assert.throws(() => system.update(dt), /dt must be a finite number, 0 or more, but is/);
      }
      assert.throws(() => system.render(new Camera()), /call init\(device\) first/);
      assert.throws(() => (system.size = -1), /size must be .* but is -1/);
      assert.throws(() => (system.emitRate = NaN), /emitRate must be .* but is NaN/);
      assert.deepEqual(listed(play(system, 0.25)), listed(play(twin, 0.25)));
      assert.equal(system.size, size);
    });

    it(`${name} refuses bad options`, () => {
      for (const [options, message] of [
        [{ emitrate: 1 }, /no key "emitrate"\. Did you mean "emitRate"/],
        [{ size: NaN }, /size must be .* but is NaN/],
        [{ maxParticles: 1.5 }, /maxParticles must be a whole number/],
        [{ vbSize: 1000 }, /vbSize must be a multiple of vbBatchSize, 512, but is 1000/],
        [{ sprites: 'lines' }, /sprites must be one of "points", "quads"/],
        [{ seed: 1, random: Math.random }, /seed must be left out beside random/],
        [{ random: 4 }, /random must be a function/],
        [null, /options must be an object/],
      ]) {
        assert.throws(() => create(options), message);
      }
    });
  }

  it('refuse a bad first argument or count', () => {
    assert.throws(() => new Snow([0, 0, 0], 5), /boundingBox must be a BoundingBox/);
    assert.throws(() => new Snow(BOX, -1), /count must be a whole number from 0 .* but is -1/);
    assert.throws(() => new Firework([0, NaN, 0], 5), /origin must be 3 finite numbers/);
    assert.throws(() => new ParticleGun(), /camera.position must be 3 finite numbers/);
  });
});
