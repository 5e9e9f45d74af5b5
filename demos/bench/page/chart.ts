// This must run before uPlot loads.
import './language.js';
import uPlot from 'uplot';
import { short } from '../report.js';
import { crossover, largestAt60Hz, type Row, rowsOf } from '../results.js';
import { COUNTS } from '../run.js';

const COLORS = {
  PSystem: '#7a3e9d',
  js: '#c77700',
  simd: '#c02a1c',
  gpu: '#0b3fb5',
  'closed form': '#23803a',
};

export type Figure = 'frame' | 'main' | 'gpu' | 'cpu';

/** Times against counts, both on logarithmic scales. */
export class Chart {
  private readonly plot: uPlot;
  private rows: Row[] = [];
  private figure: Figure = 'frame';

  constructor(container: HTMLElement) {
    const size = (): { width: number; height: number } => ({
      width: container.clientWidth,
      height: 380,
    });
    const powersOfTen = (_: uPlot, ticks: number[]): (number | null)[] =>
      ticks.map((tick) =>
        Math.abs(Math.log10(tick) - Math.round(Math.log10(tick))) < 1e-6 ? tick : null,
      );
    const compact = new Intl.NumberFormat('en', {
      notation: 'compact',
      maximumSignificantDigits: 3,
    });
    const axis = (label: string): uPlot.Axis => ({
      label,
      filter: powersOfTen,
      values: (_, ticks) => ticks.map((tick) => (tick === null ? '' : compact.format(tick))),
    });
    this.plot = new uPlot(
      {
        ...size(),
        scales: {
          x: { time: false, distr: 3, range: [800, 1.25e6] },
          y: {
            distr: 3,
            range: (_, min, max) =>
              uPlot.rangeLog(Math.min(min ?? 1, 1), Math.max(max ?? 0, 100), 10, true),
          },
        },
        axes: [axis('Particles'), axis('Milliseconds a frame')],
        series: [
          { label: 'Particles' },
          ...Object.entries(COLORS).map(([label, stroke]) => ({
            ...{ label, stroke, width: 2, points: { show: true, size: 6, fill: stroke } },
            value: (_: uPlot, ms: number | null) => (ms === null ? '' : `${short(ms)} ms`),
          })),
        ],
        cursor: { drag: { x: false } },
        hooks: { draw: [() => this.mark()] },
      },
      this.data(),
      container,
    );
    new ResizeObserver(() => this.plot.setSize(size())).observe(container);
  }

  show(rows: Row[], figure: Figure): void {
    this.rows = rows;
    this.figure = figure;
    this.plot.setData(this.data());
  }

  private timeOf(name: string, count?: number): number | null {
    // A time of 0, from a coarse clock, has no place on a logarithmic scale.
    return (
      rowsOf(this.rows, name).find((row) => row.count === count)?.[this.figure]?.median || null
    );
  }

  private data(): uPlot.AlignedData {
    const lines = Object.keys(COLORS).map((name) => COUNTS.map((n) => this.timeOf(name, n)));
    return [COUNTS, ...lines];
  }

  /** The 60 Hz line, a ring on each path's last count below it, and where the GPU overtakes. */
  private mark(): void {
    if (!this.plot) return;
    const { ctx, bbox } = this.plot;
    const x = (count: number): number => this.plot.valToPos(count, 'x', true);
    const y = (ms: number): number => this.plot.valToPos(ms, 'y', true);
    const unit = uPlot.pxRatio;
    ctx.save();
    Object.assign(ctx, { lineWidth: unit, strokeStyle: '#000', fillStyle: '#000' });
    Object.assign(ctx, { font: `${12 * unit}px sans-serif`, textBaseline: 'bottom' });
    ctx.setLineDash([5 * unit, 4 * unit]);
    ctx.stroke(new Path2D(`M ${bbox.left} ${y(1000 / 60)} h ${bbox.width}`));
    ctx.textAlign = 'left';
    ctx.fillText('60 Hz', bbox.left + 6 * unit, y(1000 / 60) - 3 * unit);

    const from = this.figure === 'frame' && crossover(this.rows);
    if (from) {
      ctx.stroke(new Path2D(`M ${x(from)} ${bbox.top} v ${bbox.height}`));
      ctx.textAlign = from > 3e4 ? 'right' : 'left';
      ctx.fillText(' the GPU overtakes ', x(from), bbox.top + 18 * unit);
    }
    ctx.setLineDash([]);
    for (const [name, color] of Object.entries(COLORS)) {
      const count = largestAt60Hz(this.rows, name);
      if (!count || this.figure !== 'frame') continue;
      ctx.strokeStyle = color;
      ctx.beginPath();
      ctx.arc(x(count), y(this.timeOf(name, count)!), 8 * unit, 0, 2 * Math.PI);
      ctx.stroke();
    }
    ctx.restore();
  }
}
