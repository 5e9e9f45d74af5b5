import assert from 'node:assert/strict';
import { vec3 } from 'gl-matrix';
import { Camera } from '../../lib/index.js';
import { SpriteVertices } from '../../lib/render/sprite-vertices.js';
import { Jet, listed } from '../support/system-tools.js';

describe('Sorted sprites', () => {
  it('are the living, from far to near', () => {
    const camera = new Camera({ position: [1, 2, 3], target: [5, -1, 0] });
    const jet = new Jet(({ random, resets }) => ({
      position: [0, 0, 0].map(() => 20 * random() - 10),
      size: resets,
      isAlive: resets % 3 > 0,
    }));
    for (let i = 0; i < 300; i++) jet.addParticle();
    const vertices = new SpriteVertices(jet.particles.columns);
    const floats = new Float32Array(5 * 300);
    vertices.begin(camera.view);
    assert.equal(vertices.write(new Int32Array(floats.buffer), floats, 300), 200);
    const depth = ({ position }) => vec3.dot(position, camera.look);
    const expected = listed(jet)
      .filter((p) => p.isAlive)
      .sort((a, b) => depth(b) - depth(a));
    assert.deepEqual(
      expected.map((_, i) => floats[5 * i + 4]),
      expected.map(({ size }) => size),
    );
  });
});
