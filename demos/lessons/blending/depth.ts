// Soft sprites, and what the depth buffer and the order of drawing do to them.
import { vec3 } from 'gl-matrix';
import { Camera } from 'psystem';
import { cylinder } from '../../scenes/shapes.js';
import { createSolid } from '../../scenes/solids.js';
import type { Show } from '../frame/figure.js';
import type { Parts } from '../frame/parts.js';
import { hue, paint, Placed } from '../frame/placed.js';

const COUNT = 14;
const LIGHT = {
  ambient: [0.4, 0.4, 0.4],
  sun: [0.6, 0.6, 0.6],
  lamp: [0, 0, 0],
  fog: [0, 0, 0, 0],
};
/** Solid in the middle, with a wide rim that is almost clear. */
const PUFF = paint((x, y) => [1, 2.4 * Math.max(1 - Math.hypot(x, y), 0) ** 1.7]);

/** Two sprites, the nearer one first. */
export function bite(parts: Parts): Show {
  const stage = parts.stage('An orange sprite in front of a blue one', { height: 220 });
  const write = parts.toggle('write', 'Write depth', true);
  const sprites = new Placed(2, { sprites: 'quads' });
  sprites.place((sprite, i) => {
    sprite.position = i === 0 ? [-0.4, 0, 1] : [0.4, 0, -1];
    sprite.color = i === 0 ? [1, 0.55, 0.15, 1] : [0.36, 0.7, 1, 1];
  });
  sprites.init(stage.device, PUFF);

  return {
    draw() {
      stage.clear();
      sprites.size = stage.canvas.clientHeight;
      sprites.states = { zWriteEnable: write.value, pointScaleEnable: false };
      sprites.render(stage.flatView([-1, -1], [1, 1]));
    },
  };
}

/** A ring of sprites around a solid pillar. */
export function depth(parts: Parts): Show {
  const stage = parts.stage('Soft coloured sprites circling a pillar', { antialias: true });
  const write = parts.toggle('write', 'Write depth', true);
  const order = parts.choice('order', 'Order', {
    list: 'as listed',
    far: 'far first',
    near: 'near first',
  });
  const blend = parts.choice('blend', 'Blend', { alpha: 'alpha', additive: 'additive' });

  const camera = new Camera({ position: [0, 1.3, 5.4], target: [0, -0.1, 0] });
  const pillar = cylinder(0.35, 3.4, { color: [0.62, 0.64, 0.7] });
  const drawPillar = createSolid(stage.device.regl, camera, LIGHT, pillar);
  const sprites = new Placed(COUNT, { size: 2.3, sprites: 'quads' });
  sprites.init(stage.device, PUFF);
  let time = 0;

  return {
    update: (dt) => void (time += dt),
    draw() {
      stage.clear(camera);
      const radius = Math.min(3, 1.5 * camera.aspect);
      const puffs = Array.from({ length: COUNT }, (_, i) => {
        // Five places on each time, so that the list jumps around the ring as a real one does.
        const turn = ((5 * i) % COUNT) / COUNT;
        const angle = 2 * Math.PI * turn + 0.2 * time + 0.1;
        const position = vec3.fromValues(radius * Math.sin(angle), 0, 1.8 * Math.cos(angle));
        return { position, color: hue(turn), depth: vec3.dot(position, camera.look) };
      });
      if (order.value === 'far') puffs.sort((a, b) => b.depth - a.depth);
      if (order.value === 'near') puffs.sort((a, b) => a.depth - b.depth);
      sprites.place((sprite, i) => {
        sprite.position = puffs[i].position;
        sprite.color = puffs[i].color;
      });
      sprites.states = { zWriteEnable: write.value, blend: blend.value };
      drawPillar();
      sprites.render(camera);
    },
  };
}
