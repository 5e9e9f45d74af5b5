// One vertex, then a square around it, then a texture on the square.
import type { Show } from '../frame/figure.js';
import type { Parts } from '../frame/parts.js';
import { BALL, Placed } from '../frame/placed.js';
import { svg, text } from '../frame/sketch.js';

export function one(parts: Parts): Show {
  const stage = parts.stage('One orange point', { height: 200 });
  const size = parts.slider('size', 'Size', {
    value: 1,
    min: 1,
    max: 120,
    format: (px) => `${px} px`,
  });
  const texture = parts.toggle('texture', 'Show the texture');
  const sprite = new Placed(1);
  sprite.place((point) => (point.color = [1, 0.55, 0.15, 1]));
  sprite.init(stage.device, BALL);

  return {
    draw() {
      stage.clear();
      sprite.size = size.value;
      sprite.states = { pointSpriteEnable: texture.value, pointScaleEnable: false };
      sprite.render(stage.flatView([-1, -1], [1, 1]));
      const [cx, cy] = [stage.overlay.width / 2, stage.overlay.height / 2];
      stage.overlay.draw(
        svg('circle', { cx, cy, r: 8, stroke: '#fff', fill: 'none' }),
        text(cx, cy + 82, 'The vertex is in the ring.', { 'text-anchor': 'middle' }),
      );
    },
  };
}
