// What all four looks have in common: texture, blending, life and depth.
import {
  assertNear,
  BLENDS,
  BLUE,
  box,
  equals,
  GREEN,
  onBackends,
  RED,
  UPRIGHT,
  YELLOW,
} from './support/expect.js';

// Each is a square of 64 px in the middle of the stage at age 0.5.
// The mesh's normals point at the light and nearly past the eye, so it shows its plain colour.
const SQUARES = {
  point: { draw: { type: 'point', size: 64, scale: false } },
  billboard: { draw: { type: 'billboard', size: 64 } },
  streak: {
    velocity: { type: 'cone', direction: [1, 0, 0], angle: 0, speed: 64 },
    draw: { type: 'streak', length: 1, width: 64 },
  },
  mesh: {
    draw: {
      type: 'mesh',
      size: 64,
      light: [0.96, 0, 0.28],
      geometry: {
        positions: [-0.5, -0.5, 0, 0.5, -0.5, 0, -0.5, 0.5, 0, 0.5, 0.5, 0],
        indices: [0, 1, 2, 2, 1, 3],
        uvs: [0, 1, 1, 1, 0, 0, 1, 0],
        normals: Array(4).fill([0.96, 0, 0.28]).flat(),
      },
    },
  },
};

for (const [type, argument] of Object.entries(SQUARES)) {
  describe(`As for every look, a ${type}`, () => {
    it('shows its texture upright', () =>
      onBackends(
        ({ fourColors, show }, square) => {
          const picture = show({ ...square, draw: { ...square.draw, texture: fourColors() } });
          return [picture.lit(), picture.quarters(64)];
        },
        equals([box(64), UPRIGHT]),
        { argument },
      ));

    it('blends in each of the four modes', () =>
      onBackends(
        ({ show }, [square, { color, background, results }]) =>
          Object.keys(results).map((blend) =>
            show({ ...square, draw: { ...square.draw, color, blend } }, { background }).at(),
          ),
        (colors) => assertNear(colors, Object.values(BLENDS.results)),
        { argument: [argument, BLENDS] },
      ));

    it('is seen only while it lives, and only in front of what has depth', () =>
      onBackends(
        ({ camera, device, draw, read, show, sprite, start }, square) => {
          const emit = { bursts: [{ time: 1, count: 1 }] };
          const effect = start({ ...square, emit });
          // A child's slot is there from its parent's birth, long before its own.
          const child = { ...square, life: 1, draw: { ...square.draw, texture: 'square' } };
          const parent = start({
            draw: { type: 'none' },
            life: 2,
            children: [{ on: 'death', count: 1, effect: child }],
          });
          const counts = [0.5, 1, 1, 1].map((dt) =>
            [effect, parent].map((one) => (one.update(dt), show(one).lit().count)),
          );
          device.clear();
          draw(sprite(32, { position: [0, 0, 5], color: [0, 0, 0, 1] }));
          effect.seek(1.5);
          effect.render(camera);
          return [...counts, read().lit().count];
        },
        equals([[0, 0], [4096, 0], [0, 4096], [0, 0], 4096 - 1024]),
        { argument },
      ));

    it('plays a list or a sheet as a flipbook, with no frame seeping into the next', () =>
      onBackends(
        ({ fourColors, show, texture }, [square, colors]) =>
          [
            { texture: colors.map((c) => texture([[c]])), frames: { play: 'flipbook' } },
            { texture: fourColors(), frames: { play: 'flipbook', columns: 2, rows: 2, loops: 2 } },
          ].map((options) =>
            [0.1, 0.3, 0.6, 0.95].flatMap((age) => {
              const draw = { ...square.draw, ...options };
              return Object.keys(show({ ...square, draw }, { age }).colors());
            }),
          ),
        equals(
          [
            [RED, RED, GREEN, BLUE],
            [RED, BLUE, RED, YELLOW],
          ].map((frames) => frames.map((color) => color.slice(0, 3).join())),
        ),
        { argument: [argument, [RED, GREEN, BLUE]] },
      ));
  });
}
