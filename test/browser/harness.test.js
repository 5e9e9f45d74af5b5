import assert from 'node:assert/strict';
import { inPage, serve, withPage } from './harness.js';

describe('the harness', () => {
  it('carries arguments in and the result out', async () => {
    assert.equal(await inPage((_, a, b) => a + b, 2, 3), 5);
  });

  it('leaves the next test neither a context nor a change to the page', async () => {
    await inPage((kit) => void (kit.last = kit.stage().gl));
    assert.equal(await inPage((kit) => kit.last.isContextLost()), true);
    for (const change of [
      'globalThis.mine = 1',
      'Math.max = Math.min',
      'document.body.append(1)',
    ]) {
      await inPage(`() => void (${change})`);
      const seen = await inPage(() => [typeof mine, Math.max(1, 2), document.body.innerText]);
      assert.deepEqual(seen, ['undefined', 2, '']);
    }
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

  // These would wait for ever, so each passes only if the error ends the wait.
  const forever = () => new Promise(() => {});

  it('stops waiting when the page throws, and runs the next test', async () => {
    const throwLater = () => new Promise(() => setTimeout(() => JSON.parse('oh no')));
    await assert.rejects(inPage(throwLater), /threw SyntaxError.*oh no/);
    assert.equal(await inPage(() => 1), 1);
  });

  it('stops waiting when a promise is rejected and nobody handles it', async () => {
    const reject = () => new Promise(() => Promise.reject(new Error('oh no')));
    await assert.rejects(inPage(reject), /oh no/);
  });

  it('stops waiting when a page throws as it loads', async () => {
    const { url, close } = await serve({ '/index.html': '<script>missing()</script>' });
    await assert.rejects(withPage({ url }, forever).finally(close), /missing is not defined/);
  });

  it('stops waiting when the page crashes, and runs the next test', async () => {
    async function crash(page) {
      (await page.createCDPSession()).send('Page.crash').catch(() => {});
      return forever();
    }
    await assert.rejects(withPage({}, crash), /The page crashed/);
    assert.equal(await inPage(() => 1), 1);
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
