// One particle as a point sprite and as a billboard, from nearer and nearer.
import { Camera, Effect } from 'psystem';
import { createGrid } from '../../scenes/grid.js';
import type { Show } from '../frame/figure.js';
import type { Parts } from '../frame/parts.js';
import { Placed } from '../frame/placed.js';
import { line, svg } from '../frame/sketch.js';
import { CARD } from './card.js';

const SIZE = 0.8;
const SMALL_CAP = 64;
const PLACE = [0, 0.6, 0];
const color: [number, number, number, number] = [1, 0.6, 0.15, 1];

export function limits(parts: Parts): Show {
  const stages = ['A point', 'A quad'].map((title) =>
    parts.stage(`A square particle, drawn as: ${title}`, { title, basis: 150 }),
  );
  const distance = parts.slider('distance', 'Distance', {
    ...{ value: 4, min: 1, max: 8, step: 0.05 },
    format: (d) => d.toFixed(2),
  });
  const capped = parts.toggle('capped', `Act like a driver that stops at ${SMALL_CAP} px`, true);
  const showWanted = parts.readout('wanted', 'It should be');
  parts.readout('cap', 'Your own driver stops at')(`${stages[0].device.maxPointSize} device px`);

  // Only with this field of view is a sprite's h size / d as large as a quad of that size.
  const camera = new Camera({ position: PLACE, fov: 2 * Math.atan(0.5) });
  const grids = stages.map(({ device }) => createGrid(device.regl, camera, [0.23, 0.24, 0.27]));
  const point = new Placed(1, { size: SIZE });
  point.place((sprite) => Object.assign(sprite, { position: PLACE, color }));
  const draw = { type: 'billboard', size: SIZE, color } as const;
  const quad = new Effect({ emit: { bursts: [{ count: 1 }] }, life: 1, draw }, { position: PLACE });
  const systems = [point, quad];
  systems.forEach((system, i) => system.init(stages[i].device, CARD));
  quad.update(0);

  return {
    draw() {
      camera.position[2] = distance.value;
      point.states = { pointSizeMax: capped.value ? SMALL_CAP : Infinity };
      stages.forEach((stage, i) => {
        stage.clear(camera);
        grids[i]();
        systems[i].render(camera);
      });
      // The quad's vertices, and the edges of its two triangles.
      const [a, b, c, d] = [
        [-1, -1],
        [1, -1],
        [1, 1],
        [-1, 1],
      ].map(([x, y]) => stages[1].project(camera, [(x * SIZE) / 2, PLACE[1] + (y * SIZE) / 2, 0]));
      stages[1].overlay.draw(
        line([b, c, d, a, b, d], '#fff'),
        [a, b, c, d].map(([cx, cy]) => svg('circle', { cx, cy, r: 3.5, fill: '#fff' })),
      );
      showWanted(`${Math.round((stages[0].canvas.clientHeight * SIZE) / distance.value)} px wide`);
    },
  };
}
