import assert from 'node:assert/strict';
import { inHostPageAt, OWN_CANVASES } from './support/with-host.js';

describe('A content security policy', () => {
  const NAMES_IT = /^psystem: .*content security policy must allow 'unsafe-eval'/;

  // regl needs eval itself, so it cannot be the host here.
  for (const hostName of [...OWN_CANVASES, 'a WebGL 1 context', 'three.js']) {
    it(`gets one error that names it, and nothing is left behind, with ${hostName}`, async () => {
      const { message, ...rest } = await inHostPageAt(
        'strict.html',
        async (kit, hostName) => {
          // The policy does not bind code that the test driver is running directly.
          await new Promise((resolve) => setTimeout(resolve));
          const host = kit.createHost(hostName);
          const before = host.show();
          const count = kit.watchLeaks(host.gl);
          let message;
          const changed = kit.stateChangedBy(host.gl, () => {
            try {
              host.invite();
            } catch (error) {
              message = error.message;
            }
          });
          const isOwn = host.target === host.canvas;
          const pixels = kit.countChanges(before, host.show());
          return { message, changed: isOwn ? [] : changed, left: count(), pixels };
        },
        hostName,
      );
      assert.match(message, NAMES_IT);
      assert.deepEqual(rest, { changed: [], left: { listeners: 0 }, pixels: 0 });
    });
  }

  for (const [page, expected] of [
    ['strict.html', [NAMES_IT, NAMES_IT, NAMES_IT]],
    ['wasm-only.html', [NAMES_IT, /^simd$/, /^simd$/]],
    ['eval.html', [/^js$/, /^simd$/, /^simd$/]],
  ]) {
    it(`lets each back end simulate, or names what it lacks, in ${page}`, async () => {
      const outcomes = await inHostPageAt(page, async ({ Effect, effects, Firework }) => {
        await new Promise((resolve) => setTimeout(resolve));
        new Firework([0, 0, 0], 10).update(0.1);
        return ['js', 'simd', 'gpu'].map((backend) => {
          try {
            const effect = new Effect(effects.fire, { backend });
            effect.update(0.1);
            return effect.backend;
          } catch (error) {
            return error.message;
          }
        });
      });
      expected.forEach((pattern, i) => assert.match(outcomes[i], pattern));
    });
  }

  it('lets a long list be looped over without eval', async () => {
    const sum = await inHostPageAt('strict.html', async ({ Firework }) => {
      await new Promise((resolve) => setTimeout(resolve));
      const { particles } = new Firework([0, 0, 0], 2000);
      particles.forEach((spark, i) => (spark.age = i));
      return [...particles].reduce((sum, { age }) => sum + age, 0);
    });
    assert.equal(sum, (1999 * 2000) / 2);
  });

  it("needs nothing but 'unsafe-eval' to draw", async () => {
    const unseen = await inHostPageAt('eval.html', async (kit) => {
      await new Promise((resolve) => setTimeout(resolve));
      const host = kit.createHost('its own WebGL 2 canvas');
      const device = host.invite();
      const look = (name) => kit.hue(host.show(kit.createMarker(name, device)).at());
      return kit.MARKERS.filter((name) => look(name) !== 'red');
    });
    assert.deepEqual(unseen, []);
  });
});
