// A picture that turns within the upright square of a point.
import type { Show } from '../frame/figure.js';
import type { Parts } from '../frame/parts.js';
import { Placed } from '../frame/placed.js';
import { svg } from '../frame/sketch.js';
import { CARD } from './card.js';

const SIDE = 100;

export function spin(parts: Parts): Show {
  const stage = parts.stage('A turned picture within an upright square', { height: 200 });
  const rotation = parts.slider('rotation', 'Rotation', {
    ...{ value: 30, min: 0, max: 180, step: 5 },
    format: (degrees) => `${degrees}°`,
  });
  parts.readout('picture', 'The picture’s side:')(`${SIDE} px`);
  const showSquare = parts.readout('square', 'The square’s:');
  const point = new Placed(1, { size: SIDE });
  point.states = { pointScaleEnable: false };
  point.init(stage.device, CARD);

  return {
    draw() {
      const angle = (rotation.value * Math.PI) / 180;
      point.place((sprite) => Object.assign(sprite, { rotation: angle, color: [1, 0.6, 0.15, 1] }));
      stage.clear();
      point.render(stage.flatView([-1, -1], [1, 1]));
      // square = side (|cos t| + |sin t|)
      const width = SIDE * (Math.abs(Math.cos(angle)) + Math.abs(Math.sin(angle)));
      const [x, y] = [(stage.overlay.width - width) / 2, (stage.overlay.height - width) / 2];
      const style = { fill: 'none', stroke: '#fff', class: 'dashes' };
      stage.overlay.draw(svg('rect', { x, y, width, height: width, ...style }));
      showSquare(`${Math.round(width)} px`);
    },
  };
}
