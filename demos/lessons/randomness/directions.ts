// Three ways to pick a direction, as points on a turning ball.
import { vec3 } from 'gl-matrix';
import { Camera, createRandom, Effect, randomVector } from 'psystem';
import type { Show } from '../frame/figure.js';
import type { Parts } from '../frame/parts.js';
import { Placed } from '../frame/placed.js';
import { INK, svg } from '../frame/sketch.js';

const COUNT = 30000;
const SLICES = 20;
/** The eye's distance from the ball, and the cos θ at which it sees the rim. */
const DISTANCE = 7.2;
const RIM = 1 / DISTANCE;
const CORNERS = [0, 1, 2, 3, 4, 5, 6, 7].map((bits) =>
  [1, 2, 4].map((bit) => (bits & bit ? 1 : -1)),
);

const random = createRandom('directions');
const many = (pick: (i: number) => vec3): vec3[] =>
  Array.from({ length: COUNT }, (_, i) => pick(i));

const WAYS = {
  /** The way of Luna's DirectX 9.0 book, before it normalises. */
  cube: () => many(() => randomVector(random, vec3.create(), [-1, -1, -1], [1, 1, 1])),
  angles: () =>
    many(() => {
      const [down, around] = [Math.PI * random(), 2 * Math.PI * random()];
      return [Math.sin(down) * Math.cos(around), Math.cos(down), Math.sin(down) * Math.sin(around)];
    }),
  /** The library's way. */
  even() {
    const emit = { bursts: [{ count: COUNT }] };
    const effect = new Effect({ emit, life: 1, velocity: { type: 'sphere' } }, { seed: 1 });
    effect.update(0.1);
    const { velocity } = effect.snapshot();
    return many((i) => velocity.subarray(3 * i, 3 * i + 3));
  },
};

/** For each slice: its height, and its percentage of the points. */
function slice(points: vec3[]): number[][] {
  const bars = Array.from({ length: SLICES }, (_, i) => [(2 * i + 1) / SLICES - 1, 0]);
  for (const [, y] of points) {
    bars[Math.min(Math.floor(((y + 1) / 2) * SLICES), SLICES - 1)][1] += 100 / COUNT;
  }
  return bars;
}

export function directions(parts: Parts): Show {
  const stage = parts.stage('Random points on a turning ball', { title: 'Where they point' });
  const plot = parts.plot(
    { label: 'height, y', min: -1, max: 1 },
    { label: '% of the points', min: 0, max: 15 },
    { title: 'How many in each slice' },
  );
  const normalise = parts.slider('normalise', 'Normalise', {
    ...{ value: 0, min: 0, max: 100 },
    format: (share) => `${share}%`,
  });
  const way = parts.choice('way', 'Pick', {
    cube: 'A point in a cube',
    angles: 'Latitude and longitude',
    even: 'Height and angle',
  });
  const showTop = parts.readout('top', 'In the top slice:');
  const showRatio = parts.readout('ratio', 'Fullest slice ÷ emptiest:');

  const picked = { cube: WAYS.cube(), angles: WAYS.angles(), even: WAYS.even() };
  const camera = new Camera({ fov: 0.3 });
  const dots = new Placed(COUNT, { size: 10 });
  dots.states = {
    pointScaleEnable: false,
    blend: 'additive',
    zWriteEnable: false,
  };
  dots.init(stage.device);
  let points: vec3[];
  let bars: number[][];
  let time = 0;

  function arrange(): void {
    normalise.element.querySelector('input')!.disabled = way.value !== 'cube';
    // p / |p| at 100%, and p at 0%
    const share = normalise.value / 100;
    points = picked[way.value].map((p) => vec3.scale(vec3.create(), p, vec3.length(p) ** -share));
    bars = slice(points);
  }
  way.onChange(arrange);
  normalise.onChange(arrange);
  arrange();

  return {
    update: (dt) => void (time += dt),
    draw() {
      const isCube = way.value === 'cube';
      const cubeness = isCube ? 1 - normalise.value / 100 : 0;
      const angle = 0.6 + 0.2 * time;
      const toEye = vec3.normalize(vec3.create(), [Math.sin(angle), 0.55, Math.cos(angle)]);
      vec3.scale(camera.position, toEye, DISTANCE + 4.6 * cubeness);
      camera.lookAt([0, 0, 0]);
      // Toward the rim, points are seen 1 / cos θ closer together. Dimming them by cos θ undoes
      // that, and hides the far side, so that brightness shows only how dense they really are.
      const brightness = stage.canvas.clientHeight ** 2 / 1100000;
      dots.place((dot, i) => {
        const facing =
          (1 - cubeness) * Math.max(vec3.dot(points[i], toEye) - RIM, 0) + 0.3 * cubeness;
        vec3.copy(dot.position, points[i]);
        dot.color[1] = 0.55;
        dot.color[2] = 0.2;
        dot.color[3] = brightness * facing;
      });
      stage.clear(camera);
      dots.render(camera);
      const near = CORNERS.filter((corner) => isCube && vec3.dot(corner, toEye) > 0.4);
      const rings = near.map((corner) => {
        const place = corner.map((part) => part * Math.sqrt(3) ** (cubeness - 1));
        const [cx, cy] = stage.project(camera, place);
        return svg('circle', { cx, cy, r: 14, stroke: '#fff', fill: 'none' });
      });
      stage.overlay.draw(rings);

      const shares = bars.map(([, share]) => share);
      plot.draw(
        { points: bars, as: 'bars', color: INK.orange },
        { points: [-1, 1].map((y) => [y, 100 / SLICES]), as: 'dashes', label: 'an even spread' },
      );
      showTop(`${shares.at(-1)!.toFixed(1)}%`);
      showRatio((Math.max(...shares) / Math.min(...shares)).toFixed(1));
    },
  };
}
