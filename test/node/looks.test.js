// What a look costs, and the random numbers that it draws. Its pixels are tested in the browser.
import assert from 'node:assert/strict';
import { chanceOf } from '../../lib/effects/compile/look.js';
import { compile } from '../../lib/effects/compile/program.js';
import { visiblesOf } from '../../lib/effects/run/looks.js';
import { createRandom } from '../../lib/core/random.js';
import { scalar } from '../../lib/kernel/scalar.js';
import { createParticleShader } from '../../lib/render/looks/particle-shader.js';
import { createSheet } from '../../lib/render/looks/sheet.js';

function shaderOf(draw) {
  const [{ look, facts, kind }] = visiblesOf(compile({ emit: { rate: 1 }, life: 1, draw }));
  const { vert, frag, planes } = createParticleShader(look, facts, createSheet(look), 'textures');
  const code = (vert + frag).replace(/\/\/.*|\s/g, '');
  return { code, planes, stored: kind.planes };
}

describe('A look', () => {
  it('pays only for what it uses', () => {
    const plain = shaderOf({ type: 'billboard' });
    // Without comments and spaces. Raise it only for what every billboard needs.
    assert.ok(plain.code.length <= 3523, `${plain.code.length} characters`);
    assert.deepEqual(plain.stored, ['position', 'velocity', 'emitter']);
    assert.deepEqual(plain.planes, ['position', 'emitter']);

    const extras = {
      'chance(': { size: { overLife: [[0, { min: 0, max: 1 }]] } },
      brightness: { brightness: 2 },
      sides: { width: 2 },
      stretch: { stretch: {} },
      tumble: { turns: [{}] },
      turnPlane: { align: 'emitter' },
      nextFrame: { frames: { columns: 2, blend: true } },
      sceneDepth: { soft: 1 },
      linkPlane: { type: 'ribbon' },
    };
    for (const [word, draw] of Object.entries(extras)) {
      assert.ok(shaderOf({ type: 'billboard', ...draw }).code.includes(word), word);
      assert.ok(!plain.code.includes(word), word);
    }
    assert.equal(shaderOf({ type: 'billboard', sort: true }).code, plain.code);
  });

  it('draws random numbers that are even, and independent from stream to stream', () => {
    const random = createRandom(1);
    const seeds = Array.from({ length: 2000 }, () => Math.floor(random() * 2 ** 24));
    const streams = [0, 1, 2, 4, 128, 140, 1024].map((stream) =>
      seeds.map((bits) => chanceOf(scalar(bits), stream).node.value),
    );
    for (const [i, a] of streams.entries()) {
      for (const b of streams.slice(0, i)) {
        const cells = Array(25).fill(0);
        a.forEach((r, n) => cells[5 * Math.floor(5 * r) + Math.floor(5 * b[n])]++);
        // With 24 degrees of freedom, χ² passes 58.6 once in 10,000 times.
        const chiSquared = cells.reduce((sum, count) => sum + (count - 80) ** 2 / 80, 0);
        assert.ok(chiSquared < 58.6, `χ² = ${chiSquared}`);
      }
    }
  });

  it('refuses a colour past 1, a key out of order, and a run past the last frame', () => {
    const refuses = (draw, message) =>
      assert.throws(() => shaderOf({ type: 'billboard', ...draw }), message);
    refuses({ color: [255, 0, 0, 1] }, /draw.color must be 4 numbers from 0 to 1/);
    refuses(
      { color: { overLife: [[0, { min: [0, 0, 0, 0], max: [2, 0, 0, 1] }]] } },
      /overLife\[0\]\[1\].max must be 4 numbers/,
    );
    refuses(
      { size: { overLife: [[0, { min: 2, max: 1 }]] } },
      /overLife\[0\]\[1\] must be such that min is at most max/,
    );
    refuses(
      { frames: { columns: 4, first: 2, count: 3 } },
      /frames must be a run within the texture's 4 frames/,
    );
  });
});
