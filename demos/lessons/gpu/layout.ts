// The first floats of an interleaved buffer, with one particle picked out.
import type { Show } from '../frame/figure.js';
import type { Parts } from '../frame/parts.js';
import { svg, text } from '../frame/sketch.js';

const FLOATS = ['x', 'y', 'z', 'age', 'vx', 'vy', 'vz', 'life'];
const STRIDE = 4 * FLOATS.length;
const COUNT = 4;
const [LEFT, TOP, ROW] = [58, 28, 32];
/** One for each vertex attribute. */
const COLORS = ['#ffd08a', '#a9d3ff'];

export function layout(parts: Parts): Show {
  const sketch = parts.sketch('The floats of four particles, one after another', {
    height: TOP + COUNT * ROW + 12,
  });
  const chosen = parts.slider('particle', 'Particle', { value: 1, min: 0, max: COUNT - 1 });
  const showBytes = parts.readout('bytes', 'It takes bytes');

  return {
    draw() {
      const width = (sketch.width - LEFT - 12) / FLOATS.length;
      const centred = { 'text-anchor': 'middle', fill: '#1b1b1f' };
      const rows = Array.from({ length: COUNT }, (_, particle) => {
        const y = TOP + particle * ROW;
        const cells = FLOATS.flatMap((name, i) => {
          const x = LEFT + i * width;
          const fill = particle === chosen.value ? COLORS[Math.floor(i / 4)] : '#f3f1ea';
          return [
            svg('rect', { x, y, width, height: ROW, fill, stroke: '#8a8780' }),
            text(x + width / 2, y + 20, name, centred),
          ];
        });
        return [text(8, y + 20, `byte ${particle * STRIDE}`), ...cells];
      });
      const headings = ['position and age', 'velocity and lifetime'].map((words, i) =>
        text(LEFT + (4 * i + 2) * width, TOP - 9, words, centred),
      );
      sketch.draw(headings, ...rows);
      showBytes(`${chosen.value * STRIDE} to ${(chosen.value + 1) * STRIDE - 1}`);
    },
  };
}
