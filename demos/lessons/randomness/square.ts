// Points of a square, pushed onto a circle: a wedge toward a corner holds more of them.
import { createRandom } from 'psystem';
import type { Show } from '../frame/figure.js';
import type { Parts } from '../frame/parts.js';
import { INK, line, svg } from '../frame/sketch.js';

const COUNT = 1200;
const HALF_WEDGE = Math.PI / 18;
const WEDGES = [
  { name: 'side', angle: 0, color: INK.blue },
  { name: 'corner', angle: Math.PI / 4, color: INK.orange },
];

export function square(parts: Parts): Show {
  const sketch = parts.sketch('Random points in a square, with two wedges marked');
  const normalise = parts.slider('normalise', 'Normalise', {
    ...{ value: 0, min: 0, max: 100 },
    format: (share) => `${share}%`,
  });
  const random = createRandom('square');
  const points = Array.from({ length: COUNT }, () => {
    const [x, y] = [2 * random() - 1, 2 * random() - 1];
    const wedge = WEDGES.find(({ angle }) => Math.abs(Math.atan2(y, x) - angle) < HALF_WEDGE);
    return { x, y, wedge };
  });
  for (const one of WEDGES) {
    const inside = points.filter(({ wedge }) => wedge === one);
    parts.readout(one.name, `Toward a ${one.name}:`)(`${inside.length} points`);
  }

  return {
    draw() {
      const { width, height } = sketch;
      const r = Math.min(width, height) / 2 - 14;
      const at = (x: number, y: number): number[] => [width / 2 + r * x, height / 2 - r * y];
      const toEdge = (angle: number): number[] => {
        const [x, y] = [Math.cos(angle), Math.sin(angle)];
        return at(x / Math.max(x, y), y / Math.max(x, y));
      };
      const dots = points.map(({ x, y, wedge }) => {
        // p / |p| at 100%, and p at 0%
        const scale = Math.hypot(x, y) ** (-normalise.value / 100);
        const [cx, cy] = at(scale * x, scale * y);
        const [fill, opacity] = wedge ? [wedge.color, 0.7] : [INK.grey, 0.3];
        return svg('circle', { cx, cy, r: 2, fill, opacity });
      });
      sketch.draw(
        line([at(-1, -1), at(1, -1), at(1, 1), at(-1, 1), at(-1, -1)], INK.grey),
        svg('circle', { cx: width / 2, cy: height / 2, r, fill: 'none', stroke: '#c9c5bc' }),
        WEDGES.map(({ angle, color }) =>
          line([toEdge(angle - HALF_WEDGE), at(0, 0), toEdge(angle + HALF_WEDGE)], color),
        ),
        dots,
      );
    },
  };
}
