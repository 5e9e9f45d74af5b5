// One sprite straight ahead: what the eye sees, its size against distance, and a view from the side.
import { Camera, type RenderState } from 'psystem';
import { createGrid } from '../../scenes/grid.js';
import type { Control } from '../frame/controls.js';
import type { Show } from '../frame/figure.js';
import type { Parts } from '../frame/parts.js';
import { BALL, Placed } from '../frame/placed.js';
import { sample } from '../frame/plot.js';
import { INK, line, type Sketch, svg, text } from '../frame/sketch.js';
import { widthInPixels } from './size.js';

const SIZE = 0.6;
const FARTHEST = 10;
const EYE = [0, 0.8, 5];

/** Adds a slider for each state. Returns a function that reads them. */
function falloffSliders(parts: Parts): () => Partial<RenderState> {
  const term = (name: string, label: string, value: number, max: number): Control<number> =>
    parts.slider(name, label, { value, min: 0, max, step: 0.05 });
  const limit = (name: string, value: number): Control<number> =>
    parts.slider(name, name, { value, min: 0, max: 200, format: (px) => `${px} px` });
  const A = term('A', 'A, constant', 0, 10);
  const B = term('B', 'B, linear', 0, 4);
  const C = term('C', 'C, quadratic', 1, 2);
  const [min, max] = [limit('min', 30), limit('max', 120)];
  // The library refuses a min above the max, so each pushes the other along.
  min.onChange((value) => value > max.value && (max.value = value));
  max.onChange((value) => value < min.value && (min.value = value));
  return () => ({
    pointScaleA: A.value,
    pointScaleB: B.value,
    pointScaleC: C.value,
    pointSizeMin: min.value,
    pointSizeMax: max.value,
  });
}

/** The eye, the screen one unit before it, and the sprite. Returns a function to draw them. */
function sideView(side: Sketch, distance: Control<number>): () => void {
  const [left, middle, radius] = [30, 52, 26];
  const unit = (): number => (side.width - left - 24) / FARTHEST;
  side.onDrag((x) => (distance.value = (x - left) / unit()));
  return () => {
    const [screen, sprite] = [left + unit(), left + distance.value * unit()];
    const upright = (x: number, half: number): number[][] => [
      [x, middle - half],
      [x, middle + half],
    ];
    const rays = [[left, middle], ...upright(sprite, radius)].join(' ');
    const centred = { 'text-anchor': 'middle' };
    side.draw(
      svg('polygon', { points: rays, fill: '#fdeedd' }),
      line(upright(screen, 32), INK.grey),
      svg('ellipse', { cx: sprite, cy: middle, rx: 7, ry: radius, fill: INK.orange }),
      line(upright(screen, radius / distance.value), INK.blue, { 'stroke-width': 5 }),
      svg('ellipse', { cx: left - 9, cy: middle, rx: 11, ry: 8, fill: '#fff', stroke: '#333' }),
      svg('circle', { cx: left - 4, cy: middle, r: 4.5, fill: '#333' }),
      text(left - 9, 99, 'eye', centred),
      text(screen + 4, 99, 'screen', centred),
      text(Math.min(sprite, side.width - 30), 17, '‹ drag ›', { ...centred, fill: INK.orange }),
    );
  };
}

export function dragAway(parts: Parts, withFalloff: boolean): Show {
  const stage = parts.stage('One sprite, straight ahead', { title: 'What the eye sees' });
  const plot = parts.plot(
    { label: 'distance', min: 0, max: FARTHEST },
    { label: 'pixels', min: 0, max: 200 },
    { title: 'Its size on the screen' },
  );
  const distance = parts.slider('distance', 'Distance', {
    ...{ value: 2, min: 1, max: FARTHEST, step: 0.05 },
    format: (d) => d.toFixed(2),
  });
  const readStates = withFalloff ? falloffSliders(parts) : () => ({});
  const layout = { wide: true, height: 108 };
  const drawSide = withFalloff
    ? undefined
    : sideView(parts.sketch('The eye and the sprite from the side', layout), distance);
  const showHeight = parts.readout('height', 'Height of the picture');
  const showPixels = parts.readout('pixels', `A sprite of size ${SIZE} covers`);
  plot.sketch.onDrag((x) => {
    const [[from], [to]] = [plot.place([0, 0]), plot.place([FARTHEST, 0])];
    distance.value = (FARTHEST * (x - from)) / (to - from);
  });
  stage.overlay.onDrag((_, y) => (distance.value = FARTHEST ** (1 - y / stage.overlay.height)));

  const camera = new Camera({ position: EYE, fov: Math.PI / 3 });
  const drawGrid = createGrid(stage.device.regl, camera, [0.23, 0.24, 0.27]);
  const sprite = new Placed(1, { size: SIZE });
  sprite.init(stage.device, BALL);

  return {
    draw() {
      const d = distance.value;
      sprite.states = readStates();
      sprite.place((one) => {
        one.position = [0, EYE[1], EYE[2] - d];
        one.color = [1, 0.55, 0.15, 1];
      });
      stage.clear(camera);
      drawGrid();
      sprite.render(camera);
      // Its shadow shows where on the ground it is.
      const [cx, cy] = stage.project(camera, [0, 0, EYE[2] - d]);
      stage.overlay.draw(
        svg('ellipse', { cx, cy, rx: 80 / d, ry: 50 / d ** 2 + 1, fill: '#fff2' }),
      );

      const { pointScaleA: A = 0, pointScaleB: B = 0, pointScaleC: C = 1 } = sprite.states;
      const { pointSizeMin: min = 0, pointSizeMax: max = Infinity } = sprite.states;
      const height = stage.canvas.clientHeight;
      const free = (x: number): number =>
        widthInPixels(SIZE, x, height, { A, B, C, min: 0, max: Infinity });
      const pixels = (x: number): number => widthInPixels(SIZE, x, height, { A, B, C, min, max });
      const labels = withFalloff ? ['before min and max', 'as drawn'] : [];
      plot.draw(
        { points: sample(free, 0.05, FARTHEST), as: 'dashes', color: INK.grey, label: labels[0] },
        { points: sample(pixels, 0.05, FARTHEST), label: labels[1] },
        { points: [[d, pixels(d)]], as: 'dots', color: INK.orange, size: 6 },
      );
      drawSide?.();
      showHeight(`${height} px`);
      showPixels(`${Math.round(pixels(d))} px`);
    },
  };
}
