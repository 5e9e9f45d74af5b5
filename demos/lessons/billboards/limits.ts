// One spinning particle as a point sprite and as a billboard, from nearer and nearer.
import { Camera, Effect } from 'psystem';
import { createGrid } from '../../scenes/grid.js';
import type { Show } from '../frame/figure.js';
import type { Parts } from '../frame/parts.js';
import { Placed } from '../frame/placed.js';
import { CARD } from './card.js';

const SIZE = 0.8;
const SMALL_CAP = 64;
const PLACE = [0, 0.6, 0];
const color: [number, number, number, number] = [1, 0.6, 0.15, 1];

export function limits(parts: Parts): Show {
  const stages = ['A point', 'Two triangles'].map((title) =>
    parts.stage(`A square particle, drawn as: ${title}`, { title, basis: 150 }),
  );
  const distance = parts.slider('distance', 'Distance', {
    ...{ value: 4, min: 1, max: 8, step: 0.05 },
    format: (d) => d.toFixed(2),
  });
  const capped = parts.toggle('capped', `Act like a driver that stops at ${SMALL_CAP} px`, true);
  const showWanted = parts.readout('wanted', 'It should be');
  parts.readout('cap', 'Your own driver stops at')(`${stages[0].device.maxPointSize} device px`);

  // With this field of view a sprite's h size / d is true perspective, so the two are as large.
  const camera = new Camera({ position: PLACE, fov: 2 * Math.atan(0.5) });
  const grids = stages.map(({ device }) => createGrid(device.regl, camera, [0.23, 0.24, 0.27]));
  const point = new Placed(1, { size: SIZE });
  point.place((sprite) => Object.assign(sprite, { position: PLACE, color }));
  const draw = { type: 'billboard', size: SIZE, spin: 0.6, color } as const;
  const quad = new Effect(
    { emit: { bursts: [{ count: 1 }] }, life: 1e6, draw },
    { position: PLACE },
  );
  const systems = [point, quad];
  systems.forEach((system, i) => system.init(stages[i].device, CARD));
  quad.update(0.6);

  return {
    update: (dt) => quad.update(dt),
    draw() {
      camera.position[2] = distance.value;
      point.states = { pointSizeMax: capped.value ? SMALL_CAP : Infinity };
      stages.forEach((stage, i) => {
        stage.clear(camera);
        grids[i]();
        systems[i].render(camera);
      });
      showWanted(`${Math.round((stages[0].canvas.clientHeight * SIZE) / distance.value)} px wide`);
    },
  };
}
