// A ring of sprites that turns, so that each comes near and goes far.
import { Camera } from 'psystem';
import { createGrid } from '../../scenes/grid.js';
import type { Show } from '../frame/figure.js';
import type { Parts } from '../frame/parts.js';
import { BALL, hue, Placed } from '../frame/placed.js';

const COUNT = 20;

export function ring(parts: Parts): Show {
  const stage = parts.stage('Twenty coloured sprites circling over a grid', { antialias: true });
  const size = parts.slider('size', 'Size', { value: 36, min: 1, max: 60 });
  const picture = parts.toggle('picture', 'Show the texture', true);
  const scaled = parts.toggle('scaled', 'Shrink with distance');

  const camera = new Camera({ position: [0, 2, 6.2], target: [0, -0.3, 0], fov: Math.PI / 3 });
  const drawGrid = createGrid(stage.device.regl, camera, [0.23, 0.24, 0.27]);
  const sprites = new Placed(COUNT);
  sprites.init(stage.device, BALL);
  const turns = Array.from({ length: COUNT }, (_, i) => i / COUNT);
  let time = 0;

  return {
    update: (dt) => void (time += dt),
    draw() {
      stage.clear(camera);
      const radius = Math.min(3.8, 2.2 * camera.aspect);
      const angleOf = (turn: number): number => 2 * Math.PI * turn + 0.3 * time;
      // Far first, so that no ball's soft edge cuts into another. The lesson on blending says why.
      turns.sort((a, b) => Math.cos(angleOf(a)) - Math.cos(angleOf(b)));
      sprites.place((sprite, i) => {
        const angle = angleOf(turns[i]);
        sprite.position = [radius * Math.sin(angle), 0.4, 3.8 * Math.cos(angle)];
        sprite.color = hue(turns[i]);
      });
      // Scaled, a sprite 5 units away is as large as all are without scaling.
      sprites.size = scaled.value ? (5 * size.value) / stage.canvas.clientHeight : size.value;
      sprites.states = { pointSpriteEnable: picture.value, pointScaleEnable: scaled.value };
      drawGrid();
      sprites.render(camera);
    },
  };
}
