// A sprite and a real square, through a camera that zooms.
import { Camera, Effect } from 'psystem';
import { createGrid } from '../../scenes/grid.js';
import type { Show } from '../frame/figure.js';
import type { Parts } from '../frame/parts.js';
import { paint, Placed } from '../frame/placed.js';

const SIZE = 0.6;
/** The eye stands where h size / d comes to this, whatever the height of the picture. */
const PIXELS = 30;
const PLACE = [0, 0.6, 0];
const SQUARE = paint(() => [1, 1], 2);
const color: [number, number, number, number] = [1, 0.55, 0.15, 1];

export function zoom(parts: Parts): Show {
  const stages = ['A sprite', 'A real square'].map((title) =>
    parts.stage(`${title}, over a grid`, { title, basis: 150 }),
  );
  const fov = parts.slider('fov', 'Field of view', {
    ...{ value: 90, min: 15, max: 90, step: 7.5 },
    format: (degrees) => `${degrees}°`,
  });
  const worldSize = parts.toggle('worldSize', 'worldSize');
  const showSprite = parts.readout('sprite', 'The sprite covers');
  const showSquare = parts.readout('square', 'The square covers');

  const sprite = new Placed(1, { size: SIZE });
  sprite.place((point) => Object.assign(point, { position: PLACE, color }));
  const square = new Effect(
    { emit: { bursts: [{ count: 1 }] }, life: 1, draw: { type: 'billboard', size: SIZE, color } },
    { position: PLACE },
  );
  const systems = [sprite, square];
  systems.forEach((system, i) => system.init(stages[i].device, SQUARE));
  square.update(0);
  // A camera's lens is fixed, so each picture takes a new camera. The grids follow this one.
  let camera = new Camera();
  const current = {
    get view() {
      return camera.view;
    },
    get projection() {
      return camera.projection;
    },
  };
  const grids = stages.map(({ device }) => createGrid(device.regl, current, [0.23, 0.24, 0.27]));

  return {
    draw() {
      const angle = (fov.value * Math.PI) / 180;
      const distance = (stages[0].canvas.clientHeight * SIZE) / PIXELS;
      camera = new Camera({ position: [0, PLACE[1], distance], fov: angle });
      sprite.states = { worldSize: worldSize.value };
      stages.forEach((stage, i) => {
        stage.clear(camera);
        grids[i]();
        systems[i].render(camera);
      });
      // pixels = h size / (2 d tan(θ / 2))
      const real = Math.round(PIXELS / (2 * Math.tan(angle / 2)));
      showSprite(`${worldSize.value ? real : PIXELS} px`);
      showSquare(`${real} px`);
    },
  };
}
