import { type Backend, type Camera, createDevice, Effect, type EffectDescription } from 'psystem';
import { createGrid } from '../scenes/grid.js';
import { Status } from '../shell/status.js';
import { Player } from '../site/player.js';
import type { Value } from './data.js';
import { Framing } from './framing.js';
import { allLayers, type Bounds, boundsOf, type Timing, timingOf } from './measure.js';

/** Always the same, so that an edit is the only difference between two pictures. */
export const SEED = 'editor';

export const BACKDROPS: Record<string, number[]> = {
  night: [0.06, 0.07, 0.1, 1],
  dusk: [0.25, 0.29, 0.37, 1],
  day: [0.66, 0.76, 0.87, 1],
};

/** Real seconds between two showings of an effect that ends, or a short one would flicker. */
const REST = 0.4;

/** Runs the last good effect. */
export class Preview {
  readonly player = new Player();
  readonly status = new Status();
  effect!: Effect;
  timing!: Timing;
  backend: Backend = 'simd';
  backdrop = 'night';
  /** Carries the emitter round a circle, to show trails and births by distance. */
  isMoving = false;
  /** The effect's seconds in each real one. */
  speed = 1;

  private description!: EffectDescription;
  /** All that the picture on the canvas depends on, beside the description. */
  private drawn = '';
  private readonly device;
  private readonly framing: Framing;
  /** The parameters that have been set since the description was given. */
  private readonly values = new Map<string, Value>();
  private rested = 0;

  constructor(canvas: HTMLCanvasElement) {
    this.device = createDevice(canvas);
    this.framing = new Framing(canvas);
    canvas.addEventListener('webglcontextrestored', () => (this.drawn = ''));
  }

  get camera(): Camera {
    return this.framing.camera;
  }

  get bounds(): Bounds {
    return this.framing.bounds;
  }

  /** The new effect takes over at the age of the old one. If it throws, the old one goes on. */
  run(description = this.description): void {
    const effect = new Effect(description, { backend: this.backend, seed: SEED });
    const timing = timingOf(description);
    const age = this.effect?.age ?? 0;
    // An edit that shortens a paused effect must not leave an empty picture.
    const isOver = this.player.paused && !timing.isEndless && age >= timing.length;
    const isSame = description === this.description;
    try {
      if (isSame) for (const [name, value] of this.values) effect.set(name, value);
      effect.init(this.device);
      effect.seek(isOver ? timing.full : age);
    } catch (error) {
      effect.dispose();
      throw error;
    }
    this.effect?.dispose();
    if (!isSame) this.values.clear();
    Object.assign(this, { effect, description, timing, drawn: '' });
  }

  set(name: string, value: Value): void {
    this.effect.set(name, value);
    this.values.set(name, value);
    this.drawn = '';
  }

  /** Brings the whole effect into view. */
  fit(): void {
    const { effect } = this;
    const { age } = effect;
    effect.teleport([0, 0, 0]);
    this.framing.frame(boundsOf(effect, this.description), this.isMoving);
    effect.seek(age);
    this.drawn = '';
  }

  /** Shows an effect that has just been opened. A still picture must not be an empty one. */
  introduce(): void {
    // An effect that is born only by distance needs an emitter that moves.
    this.isMoving = allLayers(this.description).every(
      ({ emit }) => emit.perDistance && !emit.rate && !emit.bursts?.length,
    );
    this.effect.reset();
    this.fit();
    const { isEndless, full } = this.timing;
    if (isEndless || this.player.paused) this.effect.seek(full);
  }

  start(afterFrame: () => void): void {
    const { device, framing } = this;
    const drawGrid = createGrid(device.regl, framing.grid, [0.33, 0.36, 0.42]);
    device.frame((elapsed) => {
      const dt = this.speed * this.player.take(elapsed);
      framing.update(elapsed, Math.max(device.width, 1) / Math.max(device.height, 1));
      const { camera } = framing;
      const start = performance.now();
      if (dt > 0) this.update(dt);
      // A paused picture is left as it is, so that an open editor does not run down a battery.
      const scene = [
        this.effect.age,
        this.backdrop,
        device.width,
        device.height,
        camera.view,
      ].join();
      if (scene !== this.drawn || dt > 0) {
        device.clear(BACKDROPS[this.backdrop]);
        drawGrid();
        this.effect.render(camera);
      }
      this.drawn = scene;
      this.status.frame([this.effect], performance.now() - start);
      afterFrame();
    });
  }

  private update(dt: number): void {
    const { effect, timing } = this;
    if (!timing.isEndless && effect.age >= timing.length) {
      this.rested += dt / this.speed;
      if (this.rested < REST && !this.player.paused) return;
      this.rested = 0;
      effect.reset();
    }
    const radius = this.isMoving ? this.bounds.radius / 2 : 0;
    const on = (age: number): number[] => {
      const [x, y] = [radius * Math.cos(2 * age), radius * Math.sin(2 * age)];
      return this.bounds.isFlat ? [x, y, 0] : [x, 0, y];
    };
    // A new effect starts at the origin, and must leave no trail on its way to the circle.
    effect.teleport(on(effect.age));
    effect.moveTo(on(effect.age + dt));
    effect.update(dt);
  }
}
