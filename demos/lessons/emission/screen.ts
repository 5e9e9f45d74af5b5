// What the figures share: a screen of any frame rate, and the library's emitter.
import { Effect } from 'psystem';
import type { Spray } from './naive.js';

/** Returns an `update` that calls `frame` as a screen of `hz` would, whatever the real one does. */
export function screenOf(hz: number, frame: (dt: number) => void): (dt: number) => void {
  let due = 0;
  return (dt) => {
    for (due += dt * hz; due > 1 - 1e-6; due--) frame(1 / hz);
  };
}

export function ours({ life, min, max }: Spray, rate: number): Effect {
  return new Effect(
    {
      emit: { rate },
      life,
      velocity: { type: 'box', min, max },
      draw: { type: 'point', scale: false, size: 6, color: [0.4, 0.75, 1, 1] },
    },
    { seed: 1 },
  );
}
