// The way that a vertex travels, and how an attribute finds its floats.
import type { Show } from '../frame/figure.js';
import { arrow } from '../frame/marks.js';
import type { Parts } from '../frame/parts.js';
import { INK, svg, text } from '../frame/sketch.js';

const OFF = '#c9c6bf';
const CENTRED = { 'text-anchor': 'middle' };

export function pipeline(parts: Parts): Show {
  const sketch = parts.sketch('The stages of a draw call, from a buffer to the screen', {
    height: 330,
  });
  const captures = parts.toggle('capture', 'Transform feedback');
  const discards = parts.toggle('discard', 'Rasterizer discard');
  const showResult = parts.readout('result', 'The draw call writes');

  return {
    draw() {
      const width = Math.min(sketch.width / 2 - 26, 240);
      const [left, right] = [-1, 1].map((side) => sketch.width / 2 + side * (width / 2 + 18));
      const top = (row: number): number => 12 + 65 * row;
      function box(x: number, row: number, name: string, job: string, ink: string): SVGElement[] {
        const frame = { x: x - width / 2, y: top(row), width, height: 44, rx: 4 };
        return [
          svg('rect', { ...frame, stroke: ink, 'stroke-width': 2, fill: ink, 'fill-opacity': 0.1 }),
          text(x, top(row) + 18, name, { ...CENTRED, class: 'strong', fill: ink }),
          text(x, top(row) + 35, job, ink === OFF ? { ...CENTRED, fill: OFF } : CENTRED),
        ];
      }
      const drawing = discards.value ? OFF : INK.blue;
      const capturing = captures.value ? INK.orange : OFF;
      const stages = [
        ['Buffer', 'holds the vertices', INK.blue],
        ['Vertex shader', 'runs for each vertex', INK.blue],
        ['Rasterizer', 'finds its pixels', drawing],
        ['Fragment shader', 'colours each pixel', drawing],
        ['Screen', 'shows the picture', drawing],
      ];
      sketch.draw(
        stages.flatMap(([name, job, ink], row) => box(left, row, name, job, ink)),
        stages
          .slice(1)
          .map(([, , ink], i) => arrow([left, top(i) + 45], [left, top(i + 1) - 2], ink)),
        arrow([left + width / 2, top(1) + 22], [right - width / 2 - 2, top(1) + 22], capturing),
        box(right, 1, 'Another buffer', 'keeps the outputs', capturing),
      );
      const written = [!discards.value && 'pixels', captures.value && 'a buffer'].filter(Boolean);
      showResult(written.join(' and ') || 'nothing');
    },
  };
}

const FLOATS = ['x', 'y', 'vx', 'vy', 'age'];
const PARTICLES = 3;
const INKS = [INK.blue, INK.orange, INK.green];

export function layout(parts: Parts): Show {
  const sketch = parts.sketch('The floats of three particles, and those that an attribute reads', {
    height: 210,
  });
  const bytes = { step: 4, format: (value: number) => `${value} bytes` };
  const size = parts.slider('size', 'Size', {
    value: 2,
    min: 1,
    max: 2,
    format: (n) => (n === 1 ? '1 float' : `${n} floats`),
  });
  const offset = parts.slider('offset', 'Offset', { ...bytes, value: 0, min: 0, max: 16 });
  const stride = parts.slider('stride', 'Stride', { ...bytes, value: 20, min: 8, max: 24 });
  const showReads = INKS.map((_, vertex) =>
    parts.readout(`vertex${vertex}`, `Vertex ${vertex} gets`),
  );
  const count = PARTICLES * FLOATS.length;
  const nameOf = (float: number): string =>
    float < count ? FLOATS[float % 5] + '₀₁₂'[Math.floor(float / 5)] : 'past the end';

  return {
    draw() {
      const cell = (sketch.width - 24) / count;
      const x = (float: number): number => 12 + cell * float;
      // byte = offset + vertex × stride, and a float is 4 bytes
      const reads = INKS.map((_, vertex) => {
        const first = (offset.value + vertex * stride.value) / 4;
        return Array.from({ length: size.value }, (_, i) => first + i);
      });
      const cells = Array.from({ length: count }, (_, float) => {
        const ink = INKS[reads.findIndex((floats) => floats.includes(float))];
        const fill = ink ?? (Math.floor(float / 5) % 2 ? '#e0ddd5' : '#f4f2ec');
        return [
          svg('rect', { x: x(float), y: 66, width: cell, height: 44, fill, stroke: '#fff' }),
          text(x(float + 0.5), 92, FLOATS[float % 5], { ...CENTRED, fill: ink ? '#fff' : '#333' }),
          text(x(float), 59, String(4 * float), { ...CENTRED, 'font-size': 10 }),
        ];
      });
      const readers = reads.flatMap((floats, vertex) => {
        const middle = x(5 * vertex + 2.5);
        const from = x(Math.min(floats[0] + floats.length / 2, count));
        showReads[vertex](floats.map(nameOf).join(', '));
        return [
          text(middle, 34, `particle ${vertex}`, { ...CENTRED, class: 'strong' }),
          arrow([from, 114], [middle, 166], INKS[vertex]),
          text(middle, 184, `vertex ${vertex}`, {
            ...CENTRED,
            class: 'strong',
            fill: INKS[vertex],
          }),
        ];
      });
      sketch.draw(...cells, readers);
    },
  };
}
