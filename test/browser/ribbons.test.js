import assert from 'node:assert/strict';
import { assertNear, box, equals, onBackends, UPRIGHT } from './support/expect.js';

describe('A ribbon', () => {
  it('runs from its parent back for its life, at any frame rate, and then shrinks away', () =>
    onBackends(
      ({ show, start, fourColors }) =>
        [1, 7, 90].map((steps) => {
          const ribbon = { type: 'ribbon', width: 16, texture: fourColors(64) };
          const effect = start({
            position: { type: 'point', value: [60, 0, 0] },
            velocity: { type: 'cone', direction: [-1, 0, 0], angle: 0, speed: 100 },
            draw: { type: 'none' },
            children: [{ on: 'trail', count: 7, effect: { life: 0.4, draw: ribbon } }],
          });
          for (let step = 0; step < steps; step++) effect.update(0.8 / steps);
          const flying = show(effect);
          effect.update(0.5);
          return [flying.lit(), flying.quarters(16), show(effect).lit()];
        }),
      equals(Array(3).fill([box(40, 16), UPRIGHT, box(10, 16, 24)])),
      { instancing: true },
    ));

  it('joins no two emitters and no two parents, as the ring goes round', () =>
    onBackends(
      ({ show, start }) => {
        const draw = { type: 'ribbon', width: 4, texture: 'square' };
        const velocity = { type: 'cone', direction: [1, 0, 0], angle: 0, speed: 100 };
        const jet = { emit: { rate: 100 }, life: 0.405, velocity, draw };
        const comets = {
          ...{
            emit: { bursts: [{ count: 1 }], duration: 0.6, loop: true },
            life: 0.4,
            velocity,
            draw: { type: 'none' },
          },
          children: [{ on: 'trail', count: 5, effect: { life: 0.1, draw } }],
        };
        return [jet, { ...jet, space: 'local' }, comets].map((description) => {
          const effect = start(description);
          for (const y of [-32, 32]) effect.play({ position: [0, y, 0] });
          for (let step = 0; step < 70; step++) effect.update(0.03);
          const { count, width, height } = show(effect).lit();
          return [count / width, width, height];
        });
      },
      (seen) =>
        assertNear(
          seen,
          [
            [12, 40, 68],
            [12, 40, 68],
            [12, 10, 68],
          ],
          0,
        ),
    ));

  it('is broken by a teleport', () =>
    onBackends(
      ({ show, start }) => {
        const effect = start({ emit: { rate: 100 }, draw: { type: 'ribbon', width: 4 } });
        for (const y of [0, 32]) {
          effect.teleport([-1, y, 0]);
          effect.moveTo([9, y, 0]);
          effect.update(0.1);
        }
        return show(effect).lit().count;
      },
      equals(2 * 9 * 4),
    ));

  it('bends with no crack or overlap, and tapers and fades along its length', () =>
    onBackends(
      ({ show, start }) => {
        const circle = (draw) => {
          const effect = start({
            emit: { rate: 40 },
            life: 0.76,
            draw: { type: 'ribbon', ...draw },
          });
          effect.teleport([40, 0, 0]);
          for (let step = 1; step <= 40; step++) {
            const angle = (step * Math.PI) / 20;
            effect.moveTo([40 * Math.cos(angle), 40 * Math.sin(angle), 0]);
            effect.update(1 / 40);
          }
          return show(effect);
        };
        const even = circle({ width: 20, blend: 'additive', color: [0.4, 0, 0, 1] });
        const color = {
          overLife: [
            [0, [1, 0, 0, 1]],
            [1, [0, 0, 1, 1]],
          ],
        };
        const tapered = circle({
          width: {
            overLife: [
              [0, 20],
              [1, 0],
            ],
          },
          color,
        });
        return { colors: even.colors(), area: tapered.lit().count, left: tapered.at(24, 64) };
      },
      ({ colors, area, left }) => {
        assert.deepEqual(Object.keys(colors), ['102,0,0']);
        // Three quarters of a ring of radius 40 and width 20
        const ring = 0.75 * 2 * Math.PI * 40 * 20;
        assertNear([colors['102,0,0'] / ring, area / ring], [1, 0.506], 0.02);
        assertNear(left, [255 * (1 - 0.5 / 0.76), 0, (255 * 0.5) / 0.76, 255], 3);
      },
    ));

  it('lies across an axis of its emitter, as that was at each birth', () =>
    onBackends(
      ({ show, start }) => {
        // A blade from 20 to 60 along the emitter's y sweeps a quarter of a ring.
        const position = { type: 'point', value: [0, 40, 0] };
        const draw = { type: 'ribbon', width: 40, across: [0, 1, 0] };
        const effect = start({ emit: { rate: 400 }, position, draw });
        effect.turnTo([1, 0, 0]);
        effect.update(0.5);
        const { count, ...rest } = show(effect).lit();
        return [count / 100, Object.values(rest)];
      },
      (seen) => assertNear(seen, [(Math.PI * (60 ** 2 - 20 ** 2)) / 400, [64, 4, 60, 60]]),
    ));
});
