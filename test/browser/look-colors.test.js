// Random keys, brightness, the blends that only effects have, and runs of frames.
import assert from 'node:assert/strict';
import { assertNear, BLENDS, onBackends } from './support/expect.js';

const mean = (values) => values.reduce((sum, value) => sum + value) / values.length;

function correlation(a, b) {
  const covariance = (x, y) => mean(x.map((value, i) => value * y[i])) - mean(x) * mean(y);
  return covariance(a, b) / Math.sqrt(covariance(a, a) * covariance(b, b));
}

describe('A key that is a range', () => {
  it('is drawn for each key, for all together, or for each channel, and is inherited', () =>
    onBackends(
      ({ show, startGrid }) => {
        const any = { min: [0, 0, 0, 1], max: [1, 1, 1, 1] };
        const overLife = [0.1, 0.2, 0.8].map((time) => [time, any]);
        const square = { type: 'billboard', texture: 'square' };
        const heir = { life: 1000, draw: { ...square, size: 4 } };
        const children = [{ on: 'trail', count: 1, inherit: { color: true }, effect: heir }];
        return [{}, { together: true }, { perChannel: true }].map((options) => {
          const draw = { ...square, size: 16, color: { overLife, ...options } };
          const { effect, cells } = startGrid({ draw, children });
          const after = (seconds, shift) => {
            effect.update(seconds);
            const pixels = show(effect);
            return cells.map(([x, y]) => pixels.at(x + shift, y));
          };
          const [early, held] = [after(1, 6), after(80, 6)];
          return { early, held, middle: after(419, 6), child: after(1, 0), late: after(400, 6) };
        });
      },
      ([apart, together, perChannel]) => {
        const channel = (colors, n) => colors.map((color) => color[n]);
        // Three standard errors of 64 samples: 28 for a mean of bytes, 0.38 for a correlation.
        assertNear(mean(channel(apart.late, 0)), 127.5, 28);
        assertNear(correlation(channel(apart.early, 0), channel(apart.late, 0)), 0, 0.38);
        assert.deepEqual(channel(apart.early, 0), channel(apart.early, 2));
        assert.deepEqual(apart.held, apart.early);
        assertNear(together.late, together.early);
        assert.ok(new Set(channel(together.late, 0)).size > 40);
        assertNear(correlation(channel(perChannel.late, 0), channel(perChannel.late, 1)), 0, 0.38);
        for (const { child, middle } of [apart, together, perChannel]) assertNear(child, middle, 2);
      },
      { width: 256 },
    ));

  it('is widened by a variance, and clamped before the curve or after it, for heirs too', () =>
    onBackends(
      ({ show, startGrid }) => {
        const red = [1, 0, 0, 1];
        const wide = { min: red, max: red, variance: [1, 0, 0, 0] };
        const overLife = [[0.1, wide], [0.9, [0, 0, 0, 1]]]; // prettier-ignore
        const square = { type: 'billboard', texture: 'square' };
        const heir = { life: 1000, draw: { ...square, size: 4 } };
        const children = [{ on: 'trail', count: 1, inherit: { color: true }, effect: heir }];
        // Half of the colour is shown, so that the screen's own clamp hides nothing.
        const grey = [0.5, 0.5, 0.5, 1];
        return [true, false].map((clampKeys) => {
          const draw = {
            ...square,
            size: 16,
            color: { min: grey, max: grey, overLife, clampKeys },
          };
          const { effect, cells } = startGrid({ draw, children });
          return [
            [1, 6],
            [499, 6],
            [1, 0],
          ].map(([seconds, shift]) => {
            // prettier-ignore
            effect.update(seconds);
            const pixels = show(effect);
            return cells.map(([x, y]) => pixels.at(x + shift, y)[0]);
          });
        });
      },
      ([[early, middle, heirs], [earlyToo, unclamped, theirHeirs]]) => {
        // The draws are even from 0 to 2, so half are clamped: 32, within three standard errors.
        assertNear(early.filter((red) => red >= 127).length, 32, 12);
        assert.ok(Math.max(...early) <= 128 && Math.min(...early) < 20);
        assert.deepEqual(earlyToo, early);
        assertNear(
          middle,
          early.map((red) => red / 2),
        );
        // Halfway, an unclamped draw is even from 0 to 1.
        assertNear(mean(unclamped), 127.5 / 2, 14);
        assertNear(
          unclamped.map((red) => Math.min(red, 64)),
          middle,
        );
        assertNear([heirs, theirHeirs], [middle, unclamped], 2);
      },
      { width: 256 },
    ));

  it('may be one of 32', () =>
    onBackends(
      ({ show }) => {
        const keys = (at) => Array.from({ length: 32 }, (_, i) => [(i + 1) / 40, at(i)]);
        const color = { overLife: keys((i) => [i % 2, 1, 0, 1]) };
        const size = { overLife: keys((i) => ({ min: 2 * i, max: 2 * i + 0.1 })) };
        const pixels = show({ draw: { type: 'billboard', color, size } }, { age: 30 / 40 });
        return [pixels.at(), pixels.lit().width];
      },
      (seen) => assertNear(seen, [[255, 255, 0, 255], 58]),
    ));
});

describe("An effect's colour", () => {
  it('is multiplied, screened, and brighter than 1', () =>
    onBackends(
      ({ show }, { color, background }) => {
        const draw = { type: 'billboard', size: 8, color };
        const brightness = {
          overLife: [
            [0, 0],
            [1, 8],
          ],
        };
        return [
          ...['multiply', 'screen'].map((blend) =>
            show({ draw: { ...draw, blend } }, { background }),
          ),
          show({ draw: { ...draw, color: [0.8, 0.4, 0.2, 0.25], brightness } }),
        ].map((pixels) => pixels.at());
      },
      // s (a c + 1 - a); 1 - (1 - a c) (1 - s); and 4 c a, where 4 c is past 1
      (colors) =>
        assertNear(
          colors,
          [0.54, 0.42, 0.36, 1, 0.76, 0.68, 0.64, 1, 0.8, 0.4, 0.2, 1].map((c) => 255 * c),
        ),
      { argument: BLENDS },
    ));
});

describe('A run of frames', () => {
  it('starts, advances, wraps, holds and fades as it is told', () =>
    onBackends(
      ({ show, start, startGrid, painted }) => {
        // Frame n has a red of 20 (n + 1).
        const texture = painted(16, 8, (x, y) => [20 * ((x >> 2) + 4 * (y >> 2) + 1), 0, 0, 255]);
        const look = (frames) => ({
          type: 'billboard',
          size: 8,
          texture,
          frames: { columns: 4, rows: 2, first: 2, count: 4, ...frames },
        });
        const frameOf = ([red]) => red / 20 - 1;
        const played = [
          { play: 'flipbook' },
          { offset: 1, rate: 2 },
          { rate: 2, hold: true },
          {
            offset: {
              overLife: [
                [0, 4],
                [1, 0],
              ],
            },
            blend: true,
          },
        ].map((frames) => {
          const effect = start({ life: 4, draw: look(frames) });
          return [0.25, 1, 1.5].map((dt) => (effect.update(dt), frameOf(show(effect).at())));
        });
        const picked = [{}, { offset: { min: 0, max: 2 } }].map((frames) => {
          const { effect, cells } = startGrid({ draw: look(frames) });
          const pixels = show(effect);
          return [...new Set(cells.map((cell) => frameOf(pixels.at(...cell))))].sort();
        });
        return [played, picked];
      },
      // At 3.75 frames into the run, frame 5 is three quarters faded into frame 2.
      (frames) =>
        assertNear(
          frames,
          [
            [2, 3, 4],
            [3, 5, 4],
            [2, 4, 5],
            [2.75, 4.75, 3.25],
            [2, 3, 4, 5],
            [2, 3],
          ],
          0.06,
        ),
      { width: 256 },
    ));
});
