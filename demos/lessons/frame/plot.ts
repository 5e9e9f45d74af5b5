import { element } from '../../site/dom.js';
import { INK, line, Sketch, svg, text } from './sketch.js';

export interface Axis {
  label: string;
  min: number;
  max: number;
  /** Equal steps for equal ratios. `min` must then be above 0. */
  log?: boolean;
  /** Default: round numbers. */
  ticks?: number[];
}

export interface Series {
  /** Each is an [x, y]. */
  points: number[][];
  /** Default: 'line'. Bars stand on the x axis, and share its width evenly. */
  as?: 'line' | 'dashes' | 'dots' | 'bars';
  color?: string;
  /** Its name in the legend. */
  label?: string;
  /** A line's width or a dot's radius, in pixels. */
  size?: number;
}

const MARGIN = { left: 44, right: 18, top: 26, bottom: 38 };

/** Points on y = f(x), for a series. */
export function sample(
  f: (x: number) => number,
  from: number,
  to: number,
  steps = 120,
): number[][] {
  const xs = Array.from({ length: steps + 1 }, (_, i) => from + ((to - from) * i) / steps);
  return xs.map((x) => [x, f(x)]);
}

/** About `wanted` multiples of 1, 2 or 5 times a power of ten. */
function ticksOf(axis: Axis, wanted: number): number[] {
  const { min, max, log, ticks } = axis;
  if (ticks) return ticks;
  if (log) {
    const powers = ticksOf({ label: '', min: Math.log10(min), max: Math.log10(max) }, wanted);
    return powers.filter(Number.isInteger).map((power) => 10 ** power);
  }
  const rough = (max - min) / wanted;
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * [1, 2, 5, 10].find((factor) => factor * power >= rough)!;
  const [first, last] = [Math.ceil(min / step - 1e-9), Math.floor(max / step + 1e-9)];
  return Array.from({ length: last - first + 1 }, (_, i) => (first + i) * step);
}

/** How far along its axis a value is: 0 at `min`, 1 at `max`, and never far outside. */
function along({ min, max, log }: Axis, value: number): number {
  const share = log
    ? Math.log(Math.max(value, 0) / min) / Math.log(max / min)
    : (value - min) / (max - min);
  return Math.min(Math.max(share, -100), 100);
}

/** Two axes and some series. The axes may be changed between draws. */
export class Plot {
  readonly element: HTMLElement;
  readonly sketch: Sketch;
  private readonly legend = element('div', { className: 'legend' });
  /** Measured once in each draw, since thousands of points may be placed. */
  private size = { width: 0, height: 0 };

  constructor(
    readonly x: Axis,
    readonly y: Axis,
  ) {
    this.sketch = new Sketch(`A plot of ${y.label} against ${x.label}`);
    this.element = element('div', { className: 'plot' }, this.sketch.element, this.legend);
  }

  /** Where a point falls in the sketch, in pixels. */
  place([x, y]: number[]): number[] {
    const { width, height } = this.size;
    return [
      MARGIN.left + along(this.x, x) * (width - MARGIN.left - MARGIN.right),
      MARGIN.top + (1 - along(this.y, y)) * (height - MARGIN.top - MARGIN.bottom),
    ];
  }

  draw(...series: Series[]): void {
    const named = series.filter(({ label }) => label);
    this.legend.replaceChildren(...named.map(({ label, color }) => key(label!, color ?? INK.blue)));
    this.size = { width: this.sketch.width, height: this.sketch.height };

    const { x, y } = this;
    const [left, bottom] = this.place([x.min, y.min]);
    const [right, top] = this.place([x.max, y.max]);
    const short = (value: number): string => String(+value.toPrecision(6)).replace('-', '−');
    const columns = ticksOf(x, (right - left) / 45).flatMap((value) => {
      const [at] = this.place([value, y.min]);
      const rule = svg('path', { class: 'rule', d: `M${at} ${top}V${bottom}` });
      return [rule, text(at, bottom + 15, short(value), { 'text-anchor': 'middle' })];
    });
    const rows = ticksOf(y, (bottom - top) / 30).flatMap((value) => {
      const [, at] = this.place([x.min, value]);
      const rule = svg('path', { class: 'rule', d: `M${left} ${at}H${right}` });
      return [rule, text(left - 6, at + 4, short(value), { 'text-anchor': 'end' })];
    });

    // An inner <svg> cuts off what leaves the axes, but for the width of a dot.
    const box = { x: left - 6, y: top - 6, width: right - left + 12, height: bottom - top + 12 };
    const shapes = series.map((one) => this.shape(one, right - left, bottom));
    this.sketch.draw(
      columns,
      rows,
      svg('path', { d: `M${left} ${top}V${bottom}H${right}`, stroke: INK.grey, fill: 'none' }),
      text(8, 16, y.label, { class: 'strong' }),
      text(right, bottom + 31, x.label, { class: 'strong', 'text-anchor': 'end' }),
      svg('svg', { ...box, viewBox: Object.values(box).join(' ') }, ...shapes),
    );
  }

  private shape(series: Series, width: number, bottom: number): SVGElement {
    const { as = 'line', color = INK.blue, size = as === 'dots' ? 4 : 2 } = series;
    const points = series.points.map((point) => this.place(point));
    if (as === 'line') return line(points, color, { 'stroke-width': size });
    if (as === 'dashes') return line(points, color, { 'stroke-width': size, class: 'dashes' });
    // A dot is a stroke of no length with round ends, so that thousands make one element.
    const d = points.map(([x, y]) => `M${x} ${y}${as === 'dots' ? 'h0' : `V${bottom}`}`).join('');
    return svg('path', {
      d,
      stroke: color,
      'stroke-width': as === 'dots' ? 2 * size : (0.85 * width) / points.length,
      'stroke-linecap': as === 'dots' ? 'round' : 'butt',
    });
  }
}

/** A swatch and its name, for a legend. */
export function key(label: string, color: string): HTMLElement {
  const swatch = element('i');
  swatch.style.background = color;
  return element('span', { className: 'key' }, swatch, label);
}
