import assert from 'node:assert/strict';
import { inPage } from './harness.js';

describe('the harness', () => {
  it('carries arguments in and the result out', async () => {
    assert.equal(await inPage((_, a, b) => a + b, 2, 3), 5);
  });

  it('fails on a console error', async () => {
    await assert.rejects(
      inPage(() => console.error('oh no')),
      /oh no/,
    );
  });

  it('fails on an uncaught error', async () => {
    await assert.rejects(
      inPage(() => reportError(new Error('oh no'))),
      /oh no/,
    );
  });

  it('fails on a GL error', async () => {
    await assert.rejects(
      inPage(({ stage }) => stage().gl.enable(0)),
      /INVALID_ENUM/,
    );
  });

  it('counts and bounds lit pixels from the top left', async () => {
    const lit = await inPage(({ stage }) => {
      const { gl, read } = stage({ width: 16, height: 8 });
      gl.enable(gl.SCISSOR_TEST);
      gl.scissor(3, 0, 5, 2);
      gl.clearColor(0, 0, 1, 1);
      gl.clear(gl.COLOR_BUFFER_BIT);
      return read().lit();
    });
    assert.deepEqual(lit, { count: 10, left: 3, top: 6, width: 5, height: 2 });
  });
});
