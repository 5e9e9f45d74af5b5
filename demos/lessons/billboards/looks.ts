// One description with one seed, and four values of its `draw`.
import { Camera, Effect, type EffectDescription, effects } from 'psystem';
import { createGrid } from '../../scenes/grid.js';
import type { Show } from '../frame/figure.js';
import type { Parts } from '../frame/parts.js';
import { hue } from '../frame/placed.js';
import { CARD } from './card.js';

type Draw = NonNullable<EffectDescription['draw']>;

const FOUNTAIN: EffectDescription = {
  emit: { rate: 90 },
  life: 2,
  velocity: { type: 'cone', angle: 0.5, speed: { min: 3.6, max: 4.2 } },
  forces: [{ type: 'acceleration', value: [0, -3.6, 0] }],
};

const RING = effects.tori.draw as Extract<Draw, { type: 'mesh' }>;
const VERTICES = { point: 1, billboard: 4, streak: 4, mesh: RING.geometry.positions.length / 3 };
const color = { oneOf: [0.02, 0.1, 0.17, 0.58].map(hue) };

function drawOf(type: keyof typeof VERTICES, shutter: number): Draw {
  const spin = { min: -4, max: 4 };
  const card = { color, texture: CARD, depthWrite: true };
  if (type === 'point') return { type, ...card, size: 0.17 };
  if (type === 'billboard') return { type, ...card, size: 0.14, spin };
  if (type === 'streak') return { type, color, length: shutter, width: 2.5 };
  return { type, color, geometry: RING.geometry, axis: 'random', spin };
}

export function looks(parts: Parts): Show {
  const stage = parts.stage('A fountain of coloured particles', { antialias: true });
  const look = parts.choice('look', 'Draw as', {
    point: 'Points',
    billboard: 'Billboards',
    streak: 'Streaks',
    mesh: 'Meshes',
  });
  const shutter = parts.slider('shutter', 'Shutter, for streaks', {
    ...{ value: 0.08, min: 0.01, max: 0.2, step: 0.01 },
    format: (seconds) => `${Math.round(1000 * seconds)} ms`,
  });
  const showAlive = parts.readout('alive', 'Particles:');
  const showVertices = parts.readout('vertices', 'Vertices:');

  const camera = new Camera({ position: [0, 1.9, 4.4], target: [0, 1.15, 0] });
  const drawGrid = createGrid(stage.device.regl, camera, [0.23, 0.24, 0.27]);
  let effect: Effect | undefined;

  function rebuild(): void {
    const age = effect?.age ?? 3;
    effect?.dispose();
    effect = new Effect({ ...FOUNTAIN, draw: drawOf(look.value, shutter.value) }, { seed: 1 });
    effect.init(stage.device);
    effect.seek(age);
  }
  look.onChange(rebuild);
  shutter.onChange(() => (look.value = 'streak'));
  rebuild();

  return {
    update: (dt) => effect!.update(dt),
    draw() {
      stage.clear(camera);
      drawGrid();
      effect!.render(camera);
      const { count } = effect!.snapshot();
      showAlive(count);
      showVertices(
        `${(count * VERTICES[look.value]).toLocaleString('en')}, ${VERTICES[look.value]} each`,
      );
    },
  };
}
