import { lensFor } from './framing.js';
import { BACKDROPS, type Preview, SEED } from './preview.js';

const list = (numbers: ArrayLike<number>): string =>
  `[${Array.from(numbers, (number) => +number.toPrecision(4)).join(', ')}]`;

/** A module that shows what the preview does. It is both JavaScript and TypeScript. */
export function createProgram(file: string, preview: Preview): string {
  const { camera, bounds, backend, backdrop, timing } = preview;
  const { near, far } = lensFor(bounds);
  const again = timing.isEndless ? '' : '\n  if (effect.isDead()) effect.reset();';
  return `import { Camera, createDevice, Effect, parseEffect } from 'psystem';

const description = parseEffect(\`${file.trim().replace(/[\\`$]/g, '\\$&')}\`);

const canvas = document.body.appendChild(document.createElement('canvas'));
canvas.style.cssText = 'position: fixed; inset: 0; width: 100%; height: 100%';

const device = createDevice(canvas);
const camera = new Camera({
  position: ${list(camera.position)},
  target: ${list(bounds.center)},
  near: ${near},
  far: ${far},
});
const effect = new Effect(description, { backend: '${backend}', seed: '${SEED}' });
effect.init(device);

device.frame((dt) => {${again}
  effect.update(dt);
  device.clear(${list(BACKDROPS[backdrop])});
  effect.render(camera);
});
`;
}
