// One effect, played many times.
import { effects } from '../../lib/index.js';
import {
  assertNear,
  assertTrue,
  difference,
  fixed,
  GRAVITY,
  living,
  once,
  play,
} from './effect-tools.js';

const IDLE = { autoplay: false };
const JET = {
  emit: once(),
  life: 5,
  position: fixed(0, 1, 0),
  velocity: { type: 'cone', speed: 2 },
};
const state = (effect) =>
  living(effect).flatMap(({ position, velocity }) => [...position, ...velocity]);
const count = (effect) => effect.snapshot().count;
/** A quarter turn about z: +y becomes -x. */
const QUARTER = [0, 0, Math.SQRT1_2, Math.SQRT1_2];

export const EMITTER_CASES = {
  'nothing is born until play, and each play has new random numbers'(make) {
    const effect = make({ emit: once(5), life: 1, velocity: { type: 'sphere' } }, IDLE);
    assertTrue(count(play(effect, 0.5)) === 0 && effect.isDead(), 'it to be idle');
    effect.play();
    effect.play();
    assertTrue(!effect.isDead(), 'it to be alive once played');
    const all = living(play(effect, 0.25));
    assertNear(
      all.map(({ age }) => age),
      Array(10).fill(0.25),
      1e-5,
    );
    assertNear(new Set(all.map(({ velocity }) => String(velocity))).size, 10, 0);
  },

  'each emitter keeps its own time, rate and place, in short frames and in a long one'(make) {
    for (const hz of [1, 60]) {
      const effect = make({ emit: { rate: 50, duration: 2.5 }, life: 0.8 }, IDLE);
      const emitters = Array.from({ length: 20 }, (_, i) => effect.play({ position: [i, 0, 0] }));
      emitters[3].rate = 100;
      play(effect, 2, hz);
      emitters[4].stop();
      effect.play({ position: [20, 0, 0] });
      const all = living(play(effect, 1, hz));
      const counts = Array.from(
        { length: 21 },
        (_, x) => all.filter((p) => p.position[0] === x).length,
      );
      assertNear(counts, [15, 15, 15, 30, 0, ...Array(15).fill(15), 40], 0);
    }
  },

  'stop lets the living finish, and isDead turns true when the last of its own has died'(make) {
    const children = [{ on: 'death', count: 3, effect: { life: { min: 0.1, max: 0.6 } } }];
    const effect = make({ emit: { rate: 20 }, life: { min: 0.2, max: 0.9 }, children });
    const other = effect.play({ position: [9, 0, 0] });
    play(effect, 1);
    other.stop();
    for (let frame = 0; frame < 50; frame++) {
      play(effect, 1 / 30, 30);
      const its = [effect, ...effect.children].flatMap(living).filter((p) => p.position[0] === 9);
      assertTrue(other.isDead() === (its.length === 0), `isDead to be right in frame ${frame}`);
    }
    assertTrue(other.isDead() && !effect.isDead(), 'only the stopped one to be dead');
    effect.stop();
    for (let frame = 0; frame < 50; frame++) {
      play(effect, 1 / 30, 30);
      const isGone = count(effect) + count(effect.children[0]) === 0;
      assertTrue(effect.isDead() === isGone, `the effect's isDead to be right in frame ${frame}`);
    }
    assertTrue(effect.isDead(), 'all to be dead');
  },

  'an emitter of twice the scale gives the same picture, twice as large'(make) {
    const forces = [GRAVITY, { type: 'drag', wind: [1, 0, 0] }, { type: 'curlNoise' }];
    const children = [
      { on: 'trail', count: 3, effect: { life: 5, velocity: { type: 'sphere' }, forces } },
    ];
    for (const space of ['world', 'local']) {
      const [small, large] = [1, 2].map((scale) => {
        const effect = make({ ...JET, life: 1.5, forces, children, space }, IDLE);
        effect.play({ scale });
        return [...state(play(effect, 1)), ...state(effect.children[0])];
      });
      assertNear(
        large,
        small.map((x) => 2 * x),
        1e-4,
      );
    }
  },

  'a later scale leaves the particles before it alone, and gravity in the world is not scaled'(
    make,
  ) {
    const effect = play(make({ ...JET, forces: [{ ...GRAVITY, space: 'world' }] }), 1);
    effect.play({ scale: 3 });
    assertNear(
      state(play(effect, 1)),
      [0, 5 - 19.6, 0, 0, 2 - 19.6, 0, 0, 9 - 4.9, 0, 0, 6 - 9.8, 0],
      1e-3,
    );
  },

  'an idle emitter makes up for no time when its rate is raised, and spreads its births'(make) {
    for (const delay of [0, 0.3]) {
      const effect = make({ emit: { rate: 0, delay }, life: 9 });
      effect.update(0);
      play(effect, 1, 10, (time) => effect.moveTo([10 * time, 0, 0]));
      effect.moveTo([11, 0, 0]);
      effect.rate = 40;
      assertNear(
        living(play(effect, 0.1, 10)).map(({ position }) => position[0]),
        [10.25, 10.5, 10.75, 11],
        1e-3,
      );
    }
  },

  "an emitter is dead when the last joint of a child's ribbon is"(make) {
    const joint = { life: { min: 0.1, max: 1 }, draw: { type: 'ribbon' } };
    const children = [{ on: 'trail', count: 4, effect: joint }];
    const effect = make({ emit: once(), life: 0.2, children }, IDLE);
    const emitter = effect.play();
    for (let frame = 0; frame < 26; frame++) {
      effect.update(0.05);
      const isOver = count(effect) + count(effect.children[0]) === 0;
      assertTrue(emitter.isDead() === isOver && effect.isDead() === isOver, `${isOver}`);
    }
  },

  'each emitter goes through all the steps of its shape'(make) {
    const arc = { min: 0, max: 2 };
    const position = { type: 'disc', normal: [0, 0, 1], thickness: 0, arc, steps: 2 };
    const effect = make({ emit: { rate: 4 }, life: 9, position }, IDLE);
    effect.play();
    effect.play();
    const angles = living(play(effect, 1, 20)).map(({ position: [x, y] }) => Math.atan2(y, x));
    assertNear(angles, [0, 0, 1, 1, 0, 0, 1, 1], 1e-3);
  },

  'a rotation turns about the direction too'(make) {
    for (const space of ['world', 'local']) {
      const effect = make({ ...JET, position: fixed(1, 0, 0), space }, IDLE);
      effect.play({ rotation: [0, Math.SQRT1_2, 0, Math.SQRT1_2], position: [5, 0, 0] });
      effect.play({ direction: [-4, 0, 0] });
      assertNear(state(play(effect, 1)), [5, 2, -1, 0, 2, 0, -2, 1, 0, -2, 0, 0], 1e-4);
    }
  },

  'turnTo spreads births evenly through the turn, and aim does not'(make) {
    for (const goal of [[-1, 0, 0], QUARTER]) {
      for (const [how, angleOf] of [
        ['turnTo', (i) => ((i + 1) / 100) * (Math.PI / 2)],
        ['aim', () => Math.PI / 2],
      ]) {
        const effect = make({ ...JET, emit: { rate: 3000 } });
        effect[how](goal);
        const angles = living(play(effect, 1 / 30, 30)).map(({ velocity: [x, y] }) =>
          Math.atan2(-x, y),
        );
        assertNear(
          angles,
          Array.from({ length: 100 }, (_, i) => angleOf(i)),
          1e-3,
        );
      }
    }
  },

  "particles can inherit the emitter's velocity"(make) {
    const effect = make({ emit: { rate: 60 }, life: 1, inherit: { velocity: 0.5 } }, IDLE);
    const one = effect.play();
    play(effect, 0.5, 60, (time) => one.moveTo([4 * time, 0, 0]));
    assertNear(
      living(effect).flatMap(({ velocity }) => velocity),
      Array(30).fill([2, 0, 0]).flat(),
      1e-3,
    );
  },

  'in local space each emitter carries its own particles, even after it has stopped'(make) {
    const effect = make({ ...JET, space: 'local' }, IDLE);
    const emitters = Array.from({ length: 5 }, () => effect.play());
    play(effect, 1).stop();
    emitters.forEach((one, i) => one.moveTo([10 * i, 0, 0]));
    emitters[2].turnTo(QUARTER);
    emitters[3].scale = 2;
    const expected = [
      [0, 5, 0, 0, 2, 0],
      [10, 5, 0, 0, 2, 0],
      [15, 0, 0, -2, 0, 0],
      [30, 10, 0, 0, 4, 0],
      [40, 5, 0, 0, 2, 0],
    ];
    assertNear(state(play(effect, 1)), expected.flat(), 1e-4);
  },

  'a force can stay in the world while its particles are local'(make) {
    const effect = make({
      emit: once(),
      life: 5,
      space: 'local',
      forces: [{ ...GRAVITY, space: 'world' }],
    });
    effect.aim([0, -1, 0]);
    const second = effect.play({ direction: [0, 1, 0], scale: 2 });
    assertNear(state(play(effect, 1)), Array(2).fill([0, -4.9, 0, 0, -9.8, 0]).flat(), 1e-3);
    // It is carried round to +x with its velocity, and goes on gaining speed downward.
    second.aim(QUARTER);
    assertNear(state(play(effect, 1)).slice(6), [14.7, -4.9, 0, 9.8, -9.8, 0], 1e-3);
  },

  'a force can be given as the emitter saw it, while its particles are in the world'(make) {
    const spring = { type: 'attractor', center: [0, 2, 0], radius: 1, space: 'local' };
    const [here, there] = [{}, { position: [7, 0, 0], rotation: QUARTER }].map((options) => {
      const effect = make({ ...JET, velocity: fixed(1, 0, 0), forces: [spring] }, IDLE);
      effect.play(options);
      return living(play(effect, 1))[0].position;
    });
    assertTrue(here[1] > 1.1, 'a pull');
    assertNear(there, [7 - here[1], here[0], 0], 1e-4);
  },

  'layers start, move and stop with each emitter, each by its own emit and with its own numbers'(
    make,
  ) {
    const layer = { emit: { rate: 10 }, life: 9, velocity: { type: 'sphere' } };
    const effect = make(
      { ...layer, layers: [layer, { ...layer, emit: once(3), layers: [JET] }] },
      IDLE,
    );
    const one = effect.play({ position: [100, 0, 0] });
    play(effect, 1);
    one.teleport([200, 0, 0]);
    play(effect, 0.5).stop();
    play(effect, 0.5);
    const [twin, burst] = effect.layers;
    const near = (kind, x) =>
      living(kind).filter(({ position }) => Math.abs(position[0] - x) < 3).length;
    const kinds = [effect, twin, burst, burst.layers[0]];
    assertNear(
      kinds.flatMap((kind) => [near(kind, 100), near(kind, 200)]),
      [10, 5, 10, 5, 3, 0, 1, 0],
      0,
    );
    assertTrue(
      String(living(effect)[0].velocity) !== String(living(twin)[0].velocity),
      'other numbers',
    );
  },

  'a capacity is for each emitter'(make) {
    const effect = make({ emit: { rate: 60 }, life: 9, capacity: 10 });
    for (const x of [1, 2]) effect.play({ position: [x, 0, 0] });
    const xs = living(play(effect, 1)).map(({ position }) => position[0]);
    assertNear(
      [0, 1, 2].map((x) => xs.filter((one) => one === x).length),
      [10, 10, 10],
      0,
    );
  },

  'a ring that grows moves no living particle, by a single bit'(make) {
    const description = {
      ...effects.fountain,
      emit: { rate: 90 },
      children: [{ on: 'collision', count: 2, effect: { life: 1 } }],
    };
    const [grown, twin] = [0, 1].map(() => play(make(description), 4.1, 47));
    for (let i = 0; i < 30; i++) grown.play({ scale: 2 }).rate = 500;
    for (const effect of [grown, twin]) play(effect, 10 / 47, 47);
    const born = twin.snapshot().id.at(-1) - 25;
    const old = (effect) =>
      JSON.stringify([living(effect).filter(({ id }) => id < born), living(effect.children[0])]);
    assertTrue(
      count(grown) > 10 * count(twin) && old(grown) === old(twin),
      'the same old particles',
    );
  },

  'a replay on the CPU gives the same particles'(make) {
    const description = {
      ...{
        emit: { rate: 40, ...once(3) },
        life: { min: 0.5, max: 1 },
        velocity: { type: 'sphere' },
      },
      forces: [{ type: 'vortex' }, { ...GRAVITY, space: 'world' }],
      layers: [
        { emit: { rate: 30 }, life: 1, space: 'local', forces: [{ ...GRAVITY, space: 'world' }] },
      ],
    };
    const [replayed, twin] = [0, 1].map(() => {
      const effect = make(description, IDLE);
      const all = [];
      return play(effect, 2, 23, (time) => {
        all.push(effect.play({ position: [time, 0, 0], scale: 1 + time }));
        all.at(-12)?.stop();
        all.forEach((one, i) => one.turnTo([Math.sin(time + i), 1, 0]));
      });
    });
    replayed.dispose();
    const error = difference(replayed, twin);
    assertTrue(error.count > 500 && error.sameIds && error.position < 1e-4, JSON.stringify(error));
  },

  'a replay gives the same particles after a late play with a head start'(make) {
    const description = {
      ...{ emit: { rate: 10, delay: -1 }, life: 2, velocity: fixed(9, 0, 0) },
      forces: [{ type: 'drag', amount: 3 }],
      children: [{ on: 'trail', count: 4, effect: { life: 2 } }],
    };
    const [replayed, twin] = [0, 1].map(() => {
      const effect = play(make(description, IDLE), 0.1);
      effect.play();
      return play(effect, 0.1);
    });
    replayed.dispose();
    const error = difference(replayed, twin);
    assertTrue(error.count > 15 && error.sameIds && error.position < 1e-3, JSON.stringify(error));
  },

  'seek starts the emitters that still give birth in full flow, and drops the ended'(make) {
    const effect = make({ emit: { rate: 10 }, life: 1 }, IDLE);
    const [ended] = [0, 1, 2].map((x) => effect.play({ position: [x, 0, 0] }));
    play(effect, 0.5);
    ended.stop();
    effect.seek(1000);
    const xs = living(effect).map(({ position }) => position[0]);
    assertNear(
      [0, 1, 2].map((x) => xs.filter((one) => one === x).length),
      [0, 10, 10],
      0,
    );
    assertTrue(ended.isDead(), 'the stopped one to be dead');
  },
};
