// Two numbers become a direction: a height from the side, and an angle from above.
import type { Show } from '../frame/figure.js';
import type { Parts } from '../frame/parts.js';
import { INK, line, type Sketch, svg, text } from '../frame/sketch.js';

/** A uniform direction, from two uniform numbers between 0 and 1. */
function direction(r1: number, r2: number): number[] {
  const y = 1 - 2 * r1;
  const phi = 2 * Math.PI * r2;
  const rho = Math.sqrt(1 - y * y);
  return [rho * Math.cos(phi), y, rho * Math.sin(phi)];
}

interface Outline {
  at(across: number, up: number): number[];
  circle(radius: number, stroke: string, width?: number): SVGElement;
  shapes: SVGElement[];
}

/** The sphere's outline and two axes, and where a point falls among them. */
function outline(sketch: Sketch, upward: string): Outline {
  const [cx, cy] = [sketch.width / 2, sketch.height / 2];
  const r = Math.min(cx, cy) - 22;
  const at = (across: number, up: number): number[] => [cx + r * across, cy - r * up];
  const circle = (radius: number, stroke: string, width = 1): SVGElement =>
    svg('circle', { cx, cy, r: r * radius, fill: 'none', stroke, 'stroke-width': width });
  const shapes = [
    circle(1, INK.grey),
    line([at(-1, 0), at(1, 0)], '#c9c5bc'),
    line([at(0, -1), at(0, 1)], '#c9c5bc'),
    text(cx + r + 6, cy + 4, 'x'),
    text(cx - 3, cy - r - 6, upward),
  ];
  return { at, circle, shapes };
}

const dot = ([cx, cy]: number[]): SVGElement => svg('circle', { cx, cy, r: 6, fill: INK.orange });
const label = ([x, y]: number[], words: string, fill: string): SVGElement =>
  text(x, y + 4, words, { fill, class: 'strong', 'text-anchor': 'middle' });

export function slice(parts: Parts): Show {
  const [side, end] = ['The sphere from the side', 'Along the y axis'].map((title) =>
    parts.sketch(title, { title, basis: 150, height: 240 }),
  );
  const r1 = parts.slider('r1', 'r₁, for the height', { value: 0.2, min: 0, max: 1, step: 0.01 });
  const r2 = parts.slider('r2', 'r₂, for the angle', { value: 0.15, min: 0, max: 1, step: 0.01 });
  const readouts = ['x', 'y', 'z'].map((name) => parts.readout(name, `${name} =`));

  return {
    draw() {
      const point = direction(r1.value, r2.value);
      const [x, y, z] = point;
      const [rho, phi] = [Math.hypot(x, z), 2 * Math.PI * r2.value];
      point.forEach((part, i) =>
        readouts[i]((Math.round(100 * part) / 100).toFixed(2).replace('-', '−')),
      );

      const a = outline(side, 'y');
      side.draw(
        a.shapes,
        line([a.at(0, y), a.at(0, 0), a.at(-rho, y)], INK.green, { 'stroke-width': 2 }),
        line([a.at(-rho, y), a.at(rho, y)], INK.blue, { 'stroke-width': 3 }),
        label(a.at(0.1, y / 2), 'y', INK.green),
        label(a.at(-rho / 2 - 0.1, y / 2 - 0.08), '1', INK.green),
        label(a.at(-rho / 2, y + 0.12), 'ρ', INK.blue),
        dot(a.at(x, y)),
      );

      const b = outline(end, 'z');
      const around = (radius: number, angle: number): number[] =>
        b.at(radius * Math.cos(angle), radius * Math.sin(angle));
      const arc = Array.from({ length: 33 }, (_, i) => around(0.25, (phi * i) / 32));
      end.draw(
        b.shapes,
        b.circle(rho, INK.blue, 3),
        line([b.at(0, 0), b.at(x, z)], INK.blue),
        line(arc, INK.purple, { 'stroke-width': 2 }),
        label(around(0.4, phi / 2), 'φ', INK.purple),
        label(around(0.6 * rho, phi + 0.3), 'ρ', INK.blue),
        dot(b.at(x, z)),
      );
    },
  };
}
