// One particle at a steady velocity, in steps that are long enough to see.
import type { Show } from '../frame/figure.js';
import type { Parts } from '../frame/parts.js';
import { INK } from '../frame/sketch.js';

const DT = 0.5;
const START = [1, 9];
const VELOCITY = [3, -2];
const STEPS = 8;

const write = (vector: number[]): string => `(${vector.join(', ').replace('-', '−')})`;

export function oneStep(parts: Parts): Show {
  const plot = parts.plot(
    { label: 'x', min: 0, max: 14 },
    { label: 'y', min: 0, max: 10 },
    { height: 260 },
  );
  parts.readout('velocity', 'Velocity')(write(VELOCITY));
  const showTime = parts.readout('time', 'Time');
  const showPosition = parts.readout('position', 'Position');
  parts.player.stepButton.title = 'One step on';
  let time = 2 * DT;
  const advance = (dt: number): void => void (time = (time + dt) % ((STEPS + 1) * DT));

  return {
    update: (dt) => advance(dt / 2),
    step: () => advance(DT),
    draw() {
      const steps = Math.floor(time / DT);
      const path = Array.from({ length: steps + 1 }, (_, step) =>
        START.map((start, axis) => start + step * VELOCITY[axis] * DT),
      );
      plot.draw(
        { points: path, as: 'dashes', color: INK.grey, size: 1 },
        { points: path, as: 'dots', color: INK.grey, label: 'earlier frames' },
        { points: [path[steps]], as: 'dots', color: INK.orange, size: 7, label: 'now' },
      );
      showTime(`${steps * DT} s`);
      showPosition(write(path[steps]));
    },
  };
}
