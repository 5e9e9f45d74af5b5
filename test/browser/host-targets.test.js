// What a guest does with the host's scissor and render target, and devices that share a canvas.
import assert from 'node:assert/strict';
import { box } from './support/expect.js';
import { MARKERS } from './support/specimens.js';
import { inHostPage } from './support/with-host.js';

const forEveryMarker = (value) => MARKERS.map(() => value);

for (const name of ['a WebGL 1 context', 'a WebGL 2 context']) {
  describe(`A guest on ${name}`, () => {
    it("draws and clears within the host's scissor", async () => {
      const seen = await inHostPage(({ createHost, createMarker, MARKERS }, name) => {
        const { gl, camera, frame, read, invite } = createHost(name);
        const device = invite();
        const clipped = (work) => {
          frame();
          gl.enable(gl.SCISSOR_TEST);
          gl.scissor(30, 32, 4, 2);
          work();
          return read().lit();
        };
        const drawn = MARKERS.map((one) => clipped(() => createMarker(one, device).render(camera)));
        return [...drawn, clipped(() => device.clear([1, 1, 1, 1]))];
      }, name);
      assert.deepEqual(seen, Array(MARKERS.length + 1).fill(box(4, 2, 30, 30)));
    });

    it('draws on the first of two attachments, and leaves the second', async () => {
      const seen = await inHostPage(
        ({ createHost, createMarker, hue, MARKERS, bindTarget }, name) => {
          const { gl, camera, invite } = createHost(name);
          const device = invite();
          const target = bindTarget(gl, 'bytes', 2);
          return MARKERS.map((one) => {
            // The host's clear reaches both only if the guest has put its draw buffers back.
            target.clear(0, 1, 0);
            target.clear(0, 0, 1);
            device.clear();
            createMarker(one, device).render(camera);
            return [0, 1].map((i) => hue(target.at(i, 32)));
          });
        },
        name,
      );
      assert.deepEqual(seen, forEveryMarker(['red', 'blue']));
    });

    for (const format of ['half floats', 'floats']) {
      it(`subtracts down to 0 and no further on ${format}`, async () => {
        const seen = await inHostPage(
          ({ createHost, createMarker, MARKERS, bindTarget }, name, format) => {
            const { gl, camera, invite } = createHost(name);
            const device = invite();
            const target = bindTarget(gl, format);
            return MARKERS.filter((one) => !one.endsWith('mesh')).map((one) => {
              target.clear(0.25, 1, 0.5);
              const color = [1, 0, 0, 1];
              createMarker(one, device, { color, blend: 'subtract' }).render(camera);
              return [target.at(0, 32), target.at(0, 1)].join(' ');
            });
          },
          name,
          format,
        );
        assert.deepEqual([...new Set(seen)], ['0,1,0.5,1 0.25,1,0.5,1']);
      });
    }
  });
}

for (const name of ['its own WebGL 1 canvas', 'its own WebGL 2 canvas', 'a WebGL 2 context']) {
  describe(`Devices on ${name}`, () => {
    it('take turns, and one draws on when the other is disposed of', async () => {
      const seen = await inHostPage(({ createHost, createMarker, hue }, name) => {
        return ['PSystem points', 'PSystem quads', 'gpu billboard', 'js mesh'].map((one) => {
          const host = createHost(name);
          const [a, b] = [host.invite(), host.invite()];
          const red = createMarker('js billboard', a);
          const green = createMarker(one, b, { color: [0, 1, 0, 1] });
          const look = (system) => hue(host.show(system).at());
          const turns = [red, green, red, green].map(look);
          a.dispose();
          green.update(0.01);
          return [...turns, look(green)].join(' ');
        });
      }, name);
      assert.deepEqual(seen, Array(4).fill('red green red green green'));
    });

    it("throw the driver's log for a shader that it refuses, and ask it only once", async () => {
      const seen = await inHostPage(({ createHost, createMarker, MARKERS }, name) => {
        const { gl, camera, invite } = createHost(name);
        const device = invite();
        const { shaderSource, getProgramParameter } = gl;
        gl.shaderSource = (shader, text) =>
          shaderSource.call(gl, shader, text.replace('gl_FragColor', 'noSuchName'));
        let queries = 0;
        gl.getProgramParameter = (...args) => (queries++, getProgramParameter.apply(gl, args));
        // An Effect links in init, and a PSystem when it first knows its render states.
        const attempt = (marker) => {
          try {
            createMarker(marker, device).render(camera);
          } catch (error) {
            return /^psystem: the driver refused .*noSuchName/s.test(error.message);
          }
        };
        const first = MARKERS.map(attempt);
        queries = 0;
        return [first, MARKERS.slice(0, 2).map(attempt), queries];
      }, name);
      assert.deepEqual(seen, [forEveryMarker(true), [true, true], 0]);
    });
  });
}
