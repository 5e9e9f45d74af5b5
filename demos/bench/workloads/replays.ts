// Any effect or system as a steady load: so many copies, each played again when it has ended.
import { type Backend, Effect, type EffectChild, type EffectLayer } from 'psystem';
import type { EffectDescription, Emitter } from 'psystem';
import type { Home } from '../contenders/libraries.js';
import { shortenDraws } from '../gl-tap.js';
import type { Place, Show } from '../library.js';
import { countLitPixels, finish } from '../measure.js';
import { RACE } from '../race.js';
import { meanOf } from '../results.js';

/** All in frames. */
export interface Rhythm {
  /** The copies start at even intervals over this time, so that all ages are present at once. */
  period: number;
  /** Whether each is played again after every period. */
  isReplayed: boolean;
  /** From the last start until births and deaths are in balance. */
  settling: number;
}

/** The last frames of the warm-up, which run the drawing code too. */
const DRAWN_FRAMES = 120;

/** Gives the function that plays those copies whose time has come, once for each frame. */
export function conduct(
  { period, isReplayed }: Rhythm,
  copies: number,
  play: (copy: number) => void,
): () => void {
  let [frame, played] = [0, 0];
  return () => {
    // Play number n comes in frame floor(n × period / copies).
    frame++;
    while (played * period < frame * copies && (isReplayed || played < copies)) {
      play(played++ % copies);
    }
  };
}

/** Warms a show up. Gives its frame, the mean number of living particles, and the lit pixels. */
export function keepPlaying(
  gl: WebGL2RenderingContext,
  show: Show,
  rhythm: Rhythm,
  copies: number,
): { run(): void; particles: number; lit: number } {
  const cue = conduct(rhythm, copies, show.play);
  const step = (): void => {
    cue();
    show.update();
  };
  const run = (): void => {
    step();
    show.draw();
  };
  for (let frame = 0; frame < rhythm.period + rhythm.settling; frame++) {
    step();
    if (frame % 30 === 0) finish(gl);
  }
  const counts: number[] = [];
  const restoreDraws = shortenDraws(gl);
  for (let frame = 0; frame < DRAWN_FRAMES; frame++) {
    run();
    if (frame % 7 > 0) continue;
    counts.push(show.alive());
    finish(gl);
  }
  restoreDraws();
  run();
  return { run, particles: meanOf(counts), lit: countLitPixels(gl) };
}

/** With those of its layers and children. */
export function countAlive(part: EffectChild & Partial<EffectLayer>): number {
  const parts = [...part.children, ...(part.layers ?? [])];
  return parts.reduce((sum, one) => sum + countAlive(one), part.snapshot().count);
}

/** One `Effect`, with a `play` for each copy. `placeOf` is asked in each frame if `isMoving`. */
export function showEffect(
  { adopt, draw, dispose }: ReturnType<Home['open']>,
  description: EffectDescription,
  backend: Backend,
  placeOf: (copy: number, time: number) => Place,
  isMoving = false,
): Show & { effect: Effect } {
  const effect = new Effect(description, { backend, autoplay: false, seed: 'race' });
  const adopted = adopt(effect);
  const emitters: Emitter[] = [];
  return {
    effect,
    play: (copy) => (emitters[copy] = effect.play({ position: placeOf(copy, effect.age) })),
    update() {
      if (isMoving) emitters.forEach((one, i) => one.moveTo(placeOf(i, effect.age + RACE.dt)));
      adopted.update(RACE.dt);
    },
    draw: () => draw([effect]),
    alive: () => countAlive(effect),
    dispose() {
      adopted.dispose();
      dispose();
    },
  };
}
