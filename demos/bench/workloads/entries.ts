// Ways to make an entry. Each sees to it that the work is really done before it is timed.
import { skipPixels } from '../gl-tap.js';
import type { Library, Place } from '../library.js';
import { countLitPixels, finish } from '../measure.js';
import { type Contender, RACE, type Runner, type Sparks } from '../race.js';
import type { Entry } from './workload.js';

/** Spread evenly over the picture. A lone emitter stands at the origin. */
export function placeOf(i: number, count: number): Place {
  return count === 1 ? [0, 0, 0] : [14 * ((0.618034 * i) % 1) - 7, (5 * i) / count - 2, 0];
}

export function checkAlive(name: string, alive: number, expected: number, within = 0.03): void {
  if (Math.abs(alive - expected) <= within * expected) return;
  throw new Error(`${name} has ${alive} particles, and should have ${expected}`);
}

/** Plays until births and deaths are in balance, which also warms the code up. */
function settle(
  gl: WebGL2RenderingContext,
  name: string,
  runner: Runner,
  count: number,
  life: number,
): void {
  const restorePixels = skipPixels(gl);
  for (let frame = 0; frame < life / RACE.dt + 10; frame++) {
    runner.frame();
    if (frame % 10 === 0) finish(gl);
  }
  restorePixels();
  runner.frame();
  const lit = countLitPixels(gl);
  if (lit < Math.min(count / 10, 5000)) throw new Error(`${name} lit only ${lit} pixels`);
  checkAlive(name, runner.alive(), count);
}

/** A frame of so many emitters that give birth steadily. */
export function burning(
  library: Library,
  sparks: Sparks,
  emitters: number,
  units = emitters,
): Entry {
  const { name } = library;
  return {
    name,
    async start(gl) {
      const stage = library.open(gl);
      for (let i = 0; i < emitters; i++) stage.add(sparks, placeOf(i, emitters));
      await stage.ready?.();
      settle(gl, name, stage, emitters * sparks.count, sparks.life);
      return { run: stage.frame, units, dispose: stage.dispose };
    },
  };
}

/** Starting so many bursts, and their first update. */
export function starting(library: Library, sparks: Sparks, emitters: number): Entry {
  const { name } = library;
  return {
    name,
    start(gl) {
      const stage = library.open(gl);
      const run = (): void => {
        for (let i = 0; i < emitters; i++) stage.add(sparks, placeOf(i, emitters));
        stage.update();
      };
      for (let round = 0; round < 20; round++) {
        run();
        checkAlive(name, stage.alive(), emitters * sparks.count);
        stage.empty();
      }
      return { run, rest: stage.empty, units: emitters, dispose: stage.dispose };
    },
  };
}

/** A frame of one of the race's contenders. */
export function racing({ name, start }: Contender, count: number): Entry {
  return {
    name,
    async start(gl) {
      const runner = await start(gl, count);
      settle(gl, name, runner, count, RACE.life);
      return { run: runner.frame, units: count, dispose: runner.dispose };
    },
  };
}
