// The moments at which emitters give birth, read back from the ages of their particles.
import type { PSystem } from 'psystem';
import type { Show } from '../frame/figure.js';
import type { Parts } from '../frame/parts.js';
import { INK, line, svg, text } from '../frame/sketch.js';
import { InHeaps, OnceAFrame, OnTime, type Spray } from './naive.js';

const SECONDS = 0.2;
const ROW = 78;
const STILL: Spray = { life: 1, min: [0, 0, 0], max: [0, 0, 0] };

function agesOf({ particles }: PSystem): number[] {
  return Array.from({ length: particles.length }, (_, i) => particles.get(i).age);
}

/** Shows the first `count` of the three emitters. */
export function timeline(parts: Parts, count: number): Show {
  const sketch = parts.sketch('Births along a line of time', { height: count * ROW + 30 });
  const rate = parts.slider('rate', 'Births a second', { value: 50, min: 10, max: 150, step: 5 });
  const hz = parts.slider('hz', 'Frame rate', {
    ...{ value: 60, min: 30, max: 145, step: 5 },
    format: (value) => `${value} Hz`,
  });
  const rows = [
    { title: 'One at most, then start the timer again', color: INK.orange, name: 'Timer' },
    { title: 'Carry the fraction over', color: INK.purple, name: 'Carried' },
    { title: 'Each at its own moment', color: INK.blue, name: 'Own moment' },
  ]
    .slice(0, count)
    .map((row, i) => ({ ...row, show: parts.readout(`row${i}`, `${row.name}:`) }));

  return {
    draw() {
      const systems = [OnceAFrame, InHeaps, OnTime].map((Kind) => new Kind(STILL, rate.value));
      const frames = Math.round(SECONDS * hz.value);
      for (let frame = 0; frame < frames; frame++) {
        for (const system of systems) system.update(1 / hz.value);
      }
      const ages = systems.map(agesOf);

      const xOf = (time: number): number => 14 + ((sketch.width - 28) * time) / SECONDS;
      const shapes = rows.flatMap(({ title, color, show }, row) => {
        const base = (row + 1) * ROW - 4;
        show(`${ages[row].length} of ${Math.round(rate.value * SECONDS)}`);
        const ticks = Array.from({ length: frames + 1 }, (_, frame) =>
          line(
            [base - 46, base].map((y) => [xOf(frame / hz.value), y]),
            '#c9c5bc',
          ),
        );
        // Those of one moment are piled up.
        const dots = ages[row].map((age, i, all) => {
          const cy = base - 6 - 9 * (i - all.indexOf(age));
          return svg('circle', { cx: xOf(SECONDS - age), cy, r: 4, fill: color });
        });
        const axis = line(
          [0, SECONDS].map((time) => [xOf(time), base]),
          INK.grey,
        );
        return [
          ...ticks,
          axis,
          ...dots,
          text(14, base - 53, title, { class: 'strong', fill: color }),
        ];
      });
      const times = ['start', 'middle', 'end'].map((anchor, i) =>
        text(xOf((i * SECONDS) / 2), count * ROW + 16, `${500 * i * SECONDS} ms`, {
          'text-anchor': anchor,
        }),
      );
      sketch.draw(shapes, times);
    },
  };
}
