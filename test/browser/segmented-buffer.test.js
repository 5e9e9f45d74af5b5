import assert from 'node:assert/strict';
import fc from 'fast-check';
import { describeWebGL, evaluate, inPage, withPage } from './harness.js';

/**
 * In the page: draws frames of particles whose x is their index, and plays the GL calls back on a
 * copy of the buffer. Gives each frame's uploads, and the x of every vertex that a draw read.
 */
function watch({ stage, Still, record, bytesSent }, { webgl, alive, frames, ownSize, options }) {
  const { device, camera, gl } = (globalThis.place ??= stage({ webgl }));
  const attributes = alive.map((isAlive, i) => ({
    position: [i, 0, 0],
    isAlive,
    size: ownSize ? 1 : undefined,
  }));
  const system = new Still(attributes, { pointScaleEnable: false }, options);
  system.init(device);
  const stride = ownSize ? 20 : 16;
  const corners = options.sprites === 'quads' ? 4 : 1;
  const names = ['bufferData', 'bufferSubData', 'drawArrays', 'drawElements'];
  let memory, discarded;

  const seen = Array.from({ length: frames }, () => {
    // Where a quad's vertices start is in the attribute's pointer, which is read at each draw.
    const pointers = [];
    const { drawElements } = Object.getPrototypeOf(gl);
    gl.drawElements = (...args) => {
      const position = gl.getAttribLocation(gl.getParameter(gl.CURRENT_PROGRAM), 'position');
      pointers.push(gl.getVertexAttribOffset(position, gl.VERTEX_ATTRIB_ARRAY_POINTER));
      drawElements.apply(gl, args);
    };
    const frame = { batches: [], drawn: [], drawCalls: 0, bytesUploaded: 0, rewritten: 0 };
    for (const call of record(gl, names, () => system.render(camera))) {
      const { name, args } = call;
      if (name === 'bufferData' && args[2] === gl.DYNAMIC_DRAW && args[1] > 0) {
        memory = { bytes: new Uint8Array(args[1]), written: new Uint8Array(args[1]) };
        frame.bufferSize = args[1] / stride / corners;
        discarded = true;
      } else if (name === 'bufferSubData') {
        const [start, bytes] = [args[1], bytesSent(call)];
        if (memory.written.subarray(start, start + bytes.length).includes(1)) frame.rewritten++;
        memory.written.fill(1, start, start + bytes.length);
        memory.bytes.set(bytes, start);
        const [offset, count] = [start, bytes.length].map((n) => n / stride / corners);
        frame.batches.push({ offset, count, lock: discarded ? 'discard' : 'no-overwrite' });
        frame.bytesUploaded += bytes.length;
        discarded = false;
      } else if (name.startsWith('draw')) {
        const pointer = name === 'drawArrays' ? args[1] * stride : pointers.shift();
        const vertices = name === 'drawArrays' ? args[2] : (args[1] / 6) * 4;
        const floats = new Float32Array(memory.bytes.buffer, pointer, (vertices * stride) / 4);
        for (let i = 0; i < vertices; i++) frame.drawn.push(floats[(i * stride) / 4]);
        frame.drawCalls++;
      }
    }
    return { ...frame, stats: system.stats };
  });
  system.dispose();
  return seen;
}

function assertStatsMatch({ stats, batches, drawCalls, bytesUploaded }) {
  assert.deepEqual(stats, { batches, drawCalls, bytesUploaded });
}

const spell = ({ batches }) =>
  batches.map((b) => `${b.lock === 'discard' ? 'discard ' : ''}${b.offset}+${b.count}`).join(', ');

describeWebGL('The segmented buffer', (webgl) => {
  for (const [sprites, corners] of Object.entries({ points: 1, quads: 4 })) {
    it(`takes 1,200 ${sprites} through the book's batches`, async () => {
      const alive = Array(1200).fill(true);
      const frames = await inPage(watch, { webgl, alive, frames: 2, options: { sprites } });
      assert.deepEqual(frames.map(spell), [
        'discard 0+512, 512+512, 1024+176',
        '1536+512, discard 0+512, 512+176',
      ]);
      for (const frame of frames) {
        assertStatsMatch(frame);
        assert.equal(frame.bufferSize, 2048);
        assert.equal(frame.bytesUploaded, 1200 * 16 * corners);
      }
    });

    it(`draws each of any living ${sprites} once, and rewrites no range between discards`, () =>
      withPage({}, (page) => {
        const input = fc.record({
          alive: fc.array(fc.boolean(), { maxLength: 200, size: 'max' }),
          vbBatchSize: fc.integer({ min: 1, max: 40 }),
          segments: fc.integer({ min: 1, max: 6 }),
          ownSize: fc.boolean(),
        });
        const holds = async ({ alive, vbBatchSize, segments, ownSize }) => {
          const options = { sprites, vbBatchSize, vbSize: segments * vbBatchSize };
          const frames = await evaluate(page, watch, { webgl, alive, frames: 3, ownSize, options });
          const living = alive.flatMap((isAlive, i) => (isAlive ? Array(corners).fill(i) : []));
          for (const frame of frames) {
            assert.deepEqual(frame.drawn, living);
            assert.equal(frame.rewritten, 0);
            assert.equal(frame.batches.length, Math.ceil(living.length / corners / vbBatchSize));
            assertStatsMatch(frame);
          }
        };
        return fc.assert(fc.asyncProperty(input, holds), { seed: 14, numRuns: 30 });
      }));

    it(`shows each of 40,000 ${sprites} once, in small batches and in huge ones`, async () => {
      const pictures = await inPage(
        ({ stage, Still }, webgl, sprites) => {
          const { device, draw } = stage({ webgl, width: 400 });
          const grid = Array.from({ length: 40000 }, (_, i) => ({
            position: [2 * (i % 200) - 199, 2 * Math.floor(i / 200) - 199, 0],
            color: [0.2, 0, 0, 1],
          }));
          const state = { pointScaleEnable: false, pointSize: 2, blend: 'additive' };
          return [{}, { vbSize: 35000, vbBatchSize: 35000 }].map((options) => {
            device.clear();
            return draw(new Still(grid, state, { sprites, ...options })).colors();
          });
        },
        webgl,
        sprites,
      );
      assert.deepEqual(pictures, Array(2).fill({ '51,0,0': 400 * 400 }));
    });
  }

  it('starts again with a discard when a particle gets a size of its own', async () => {
    const { stats, lit } = await inPage(({ stage, sprite }, webgl) => {
      const { camera, draw, read } = stage({ webgl });
      const system = sprite(4);
      draw(system);
      system.particles.forEach((particle) => (particle.size = 10));
      system.render(camera);
      return { stats: system.stats, lit: read().lit().count };
    }, webgl);
    const batches = [{ offset: 0, count: 1, lock: 'discard' }];
    assert.deepEqual(stats, { drawCalls: 1, bytesUploaded: 20, batches });
    assert.equal(lit, 100);
  });
});
