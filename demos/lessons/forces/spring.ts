// One mass on a spring: its place over time, and its place against its velocity.
import type { Show } from '../frame/figure.js';
import { Flat } from '../frame/flat.js';
import { arrow, dot, GLOW, label, ring } from '../frame/marks.js';
import type { Parts } from '../frame/parts.js';
import { sample } from '../frame/plot.js';
import { INK, line, text } from '../frame/sketch.js';
import { energy, explicit, type Method, semiImplicit, swing } from './euler.js';

const METHODS = [
  { name: 'explicit', title: 'Explicit Euler', method: explicit, glow: '#ff8c26' },
  { name: 'semi', title: 'Semi-implicit Euler', method: semiImplicit, glow: GLOW.blue },
];

/** A number that may have grown very large. */
const short = (value: number): string => (value < 1e4 ? value.toFixed(2) : value.toExponential(1));

/** `duration` seconds of the swing, played over and over. It starts on the finished run. */
function overTime(
  parts: Parts,
  method: Method,
  duration: number,
  settings: () => { k: number; dt: number; widest: number },
): Show {
  const { title, glow } = METHODS.find((one) => one.method === method)!;
  const flat = new Flat(parts, 'A mass on a spring', [1, 4.6], { basis: 110 });
  const plot = parts.plot(
    { label: 'seconds', min: 0, max: duration },
    { label: 'x', min: -4, max: 4 },
    { basis: 520 },
  );
  const showWidest = parts.readout('widest', 'Widest swing so far');
  let time = duration;
  const stepsDone = (): number => Math.floor(Math.min(time, duration) / settings().dt + 1e-6);
  parts.element.addEventListener('input', () => (time = duration));

  return {
    update: (dt) => void (time = (time + dt) % (duration + 2)),
    step: () =>
      void (time = time + settings().dt > duration ? 0 : (stepsDone() + 1) * settings().dt),
    draw() {
      const { k, dt, widest } = settings();
      Object.assign(plot.y, { min: -widest, max: widest });
      const xs = swing(method, k, dt, stepsDone()).map(({ x }) => x);
      flat.clear();
      const { at } = flat;
      const end = Math.min(Math.max((4 * xs.at(-1)!) / widest, -4.2), 4.2);
      const coil = Array.from({ length: 21 }, (_, i) =>
        at([i % 20 === 0 ? 0 : 0.3 * (-1) ** i, 5 + ((end - 5) * i) / 20]),
      );
      flat.stage.overlay.draw(
        line([at([-9, 0]), at([9, 0])], GLOW.grey, { class: 'dashes' }),
        text(6, at([0, 0])[1] - 5, 'x = 0'),
        line(coil, '#d5dbe8'),
        dot(at([0, end]), 11, glow),
      );
      // x = cos(√k t)
      const truth = sample((t) => Math.cos(Math.sqrt(k) * t), 0, duration, 600);
      const color = method === explicit ? INK.orange : INK.blue;
      plot.draw(
        { points: truth, color: INK.grey, size: 1, label: 'The true swing' },
        { points: xs.map((x, i) => [i * dt, x]), color, label: title },
      );
      showWidest(short(Math.max(...xs.map(Math.abs))));
    },
  };
}

export function blowUp(parts: Parts): Show {
  const RATES = [240, 120, 60, 30, 15];
  const step = parts.slider('dt', 'Step, Δt', {
    ...{ value: 2, min: 0, max: RATES.length - 1 },
    format: (index) => `1/${RATES[index]} s`,
  });
  return overTime(parts, explicit, 8, () => ({ k: 20, dt: 1 / RATES[step.value], widest: 4 }));
}

export function limit(parts: Parts): Show {
  const DT = 0.1;
  const k = parts.slider('k', 'Stiffness, k', { value: 20, min: 5, max: 450, step: 5 });
  const showProduct = parts.readout('product', 'k Δt² =');
  const show = overTime(parts, semiImplicit, 4, () => ({
    k: k.value,
    dt: DT,
    widest: k.value > 300 ? 10 : 2.5,
  }));
  return {
    ...show,
    draw() {
      show.draw();
      showProduct((k.value * DT * DT).toFixed(2));
    },
  };
}

/** With k = 1, the true state goes round a circle. */
export function phase(parts: Parts): Show {
  const DT = 0.3;
  const panes = METHODS.map(({ name, title, ...rest }) => ({
    ...rest,
    flat: new Flat(parts, `${title}: velocity against position`, [2.9, 2.9], { title }),
    showEnergy: parts.readout(name, `${title}: energy ×`),
  }));
  const steps = parts.slider('steps', 'Steps taken', { value: 21, min: 0, max: 63 });

  return {
    draw() {
      for (const { flat, method, glow, showEnergy } of panes) {
        flat.clear();
        const { at, scale } = flat;
        const states = swing(method, 1, DT, steps.value);
        const points = states.map(({ x, v }) => at([x, v]));
        flat.stage.overlay.draw(
          arrow(at([-2.8, 0]), at([2.8, 0]), GLOW.grey),
          arrow(at([0, -2.8]), at([0, 2.8]), GLOW.grey),
          label(at([2.7, 0]), 'x', -18),
          label(at([-0.25, 2.6]), 'v', 0),
          ring(at([0, 0]), scale, '#d5dbe8'),
          line(points, glow, { 'stroke-width': 2 }),
          points.map((point, i) => dot(point, i === steps.value ? 7 : 3, glow)),
        );
        showEnergy(short(energy(states.at(-1)!, 1) / energy(states[0], 1)));
      }
    },
  };
}
