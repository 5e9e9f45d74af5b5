// The parts of the editor that need no page.
import assert from 'node:assert/strict';
import fc from 'fast-check';
import { quat } from 'gl-matrix';
import { createScale, toAngles } from '../../demos/editor/controls/scales.js';
import { completeEmit } from '../../demos/editor/emit.js';
import { keepingParameters, layersOf, withLayers } from '../../demos/editor/layers.js';
import { boundsOf, timingOf } from '../../demos/editor/measure.js';
import { removeParameter, renameParameter, usesOf } from '../../demos/editor/parameters.js';
import { FILE, resolve, schemaAt, usualRange } from '../../demos/editor/schema.js';
import { Effect, parseEffect, serializeEffect } from '../../lib/index.js';
import { anyDescription, FUNCTIONS } from '../support/any-description.js';

const plain = (value) => JSON.parse(JSON.stringify(value));
const BASE = { emit: { rate: 10 }, life: 1 };

describe('The editor', () => {
  it('has slider stops at short times, and keeps every stop legal and in order', () => {
    const life = resolve(FILE.properties.life.anyOf[0]);
    const stopsOf = (schema, value) => {
      const { stops, valueAt } = createScale(schema, usualRange(schema), value);
      return Array.from({ length: stops + 1 }, (_, stop) => valueAt(stop));
    };
    const times = stopsOf(life, 1);
    for (const time of [0.05, 0.08, 0.25, 1, 2.5, 12]) assert.ok(times.includes(time), `${time}`);
    assert.deepEqual(
      times,
      times.toSorted((a, b) => a - b),
    );
    assert.equal(stopsOf(life, 300).at(-1), 600);
    const hundredths = Array.from({ length: 101 }, (_, i) => i / 100);
    assert.deepEqual(stopsOf({ minimum: 0, maximum: 1 }, 0), hundredths);
  });

  it('shows a rotation as angles that give it back', () => {
    const angle = fc.oneof(fc.integer({ min: -180, max: 180 }), fc.constantFrom(-90, 90));
    const property = fc.property(angle, angle, angle, (...angles) => {
      const turn = quat.fromEuler([], ...angles);
      return Math.abs(quat.dot(turn, quat.fromEuler([], ...toAngles(turn)))) > 1 - 1e-9;
    });
    fc.assert(property, { seed: 1 });
  });

  it('supplies what a tick in emit needs', () => {
    const bursts = [{ time: 1.5, count: 3 }];
    const looped = { bursts, loop: true, duration: 3 };
    assert.deepEqual(completeEmit({ bursts }, { bursts, loop: true }, 1), looped);
    assert.deepEqual(plain(completeEmit(looped, { bursts, loop: true }, 1)), { bursts });
    for (const [before, after] of [
      [{ rate: 1 }, {}],
      [{ bursts }, {}],
      [
        { rate: 1, hold: true },
        { rate: 1, hold: true, loop: true },
      ],
      [{ bursts }, { bursts, rateOverTime: [[0, 1]] }],
    ]) {
      assert.doesNotThrow(() => new Effect({ life: 1, emit: completeEmit(before, after, 1) }));
    }
  });

  it('keeps each layer in its space, and the parameters, when layers move or go', () => {
    const [a, b] = [
      { ...BASE, life: 2, space: 'local' },
      { ...BASE, life: 3, parameters: { k: 1 } },
    ];
    const file = { version: 1, ...BASE, layers: [a, b] };
    const [own] = layersOf(file);
    assert.deepEqual(plain(withLayers(file, layersOf(file))), file);
    assert.deepEqual(plain(keepingParameters(file, withLayers(file, [a, own]))), {
      version: 1,
      ...a,
      parameters: { k: 1 },
      layers: [{ ...BASE, space: 'world' }],
    });
  });

  it('finds, renames and removes a parameter wherever it stands', () => {
    let count = 0;
    const property = fc.property(anyDescription, (description) => {
      const file = JSON.parse(serializeEffect(description, FUNCTIONS));
      if (!file.parameters) return;
      const text = JSON.stringify(file);
      const renamed = JSON.stringify(renameParameter(file, 'gain', '__proto__'));
      assert.deepEqual(JSON.parse(renamed), JSON.parse(text.replaceAll('"gain"', '"__proto__"')));
      const removed = JSON.stringify(removeParameter(file, 'gain'));
      assert.ok(!removed.includes('gain') && parseEffect(removed, FUNCTIONS));
      for (const path of usesOf(file, 'gain')) {
        assert.ok(schemaAt(file, path)['x-usual'] ?? schemaAt(file, path).type === 'number');
        count++;
      }
    });
    fc.assert(property, { seed: 2, numRuns: 25 });
    assert.ok(count > 5);
  });

  it('times and frames layers, small effects, and flat ones in pixels', () => {
    const flash = { emit: { bursts: [{ count: 200 }] }, life: 0.08 };
    assert.deepEqual(timingOf(flash), { length: 0.08, isEndless: false, full: 0.04 });
    const late = { ...flash, emit: { ...flash.emit, delay: 1 } };
    assert.equal(timingOf({ ...flash, layers: [late] }).length, 1.08);
    for (const radius of [0.01, 400]) {
      const draw = { type: 'billboard', size: radius / 100 };
      const disc = { ...flash, draw, position: { type: 'disc', radius, normal: [0, 0, 1] } };
      const description = { ...flash, draw, layers: [disc] };
      const bounds = boundsOf(new Effect(description, { seed: 1 }), description);
      assert.ok(bounds.isFlat && Math.abs(bounds.radius / radius - 1) < 0.15);
    }
  });
});
