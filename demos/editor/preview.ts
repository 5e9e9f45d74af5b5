import { vec3 } from 'gl-matrix';
import { type Backend, Camera, createDevice, Effect, type EffectDescription } from 'psystem';
import { createGrid } from '../scenes/grid.js';
import { Status } from '../shell/status.js';
import { orbit, type Steering } from '../shell/steering.js';
import { Player } from '../site/player.js';
import { boundsOf, type Timing, timingOf } from './measure.js';

/** Always the same, so that an edit is the only difference between two pictures. */
export const SEED = 'editor';

export const BACKDROPS: Record<string, number[]> = {
  night: [0.06, 0.07, 0.1, 1],
  dusk: [0.25, 0.29, 0.37, 1],
  day: [0.66, 0.76, 0.87, 1],
};

/** Steering circles around this point, as if the effect were a ball of radius 1 there. */
const PIVOT: [number, number, number] = [0, 1.5, 0];

/** Runs the last good effect. */
export class Preview {
  readonly player = new Player();
  readonly status = new Status();
  readonly camera = new Camera({ far: 5000 });
  effect!: Effect;
  timing!: Timing;
  backend: Backend = 'simd';
  backdrop = 'night';
  /** Carries the emitter round a circle, to show trails and births by distance. */
  isMoving = false;
  bounds = { center: [0, 0, 0], radius: 1 };

  private description!: EffectDescription;
  /** All that the picture on the canvas depends on, beside the description. */
  private drawn = '';
  private readonly device;
  private readonly rig = new Camera({ position: [0, 2.1, 3.1] });
  private readonly steering: Steering;

  constructor(canvas: HTMLCanvasElement) {
    this.device = createDevice(canvas);
    this.steering = orbit(canvas, this.rig, PIVOT, 0);
    canvas.addEventListener('webglcontextrestored', () => (this.drawn = ''));
    canvas.title = this.steering.help;
  }

  /** The new effect takes over at the age of the old one. If it throws, the old one goes on. */
  run(description = this.description): void {
    const effect = new Effect(description, { backend: this.backend, seed: SEED });
    try {
      effect.init(this.device);
      effect.seek(this.effect?.age ?? 0);
    } catch (error) {
      effect.dispose();
      throw error;
    }
    this.effect?.dispose();
    Object.assign(this, { effect, description, timing: timingOf(description), drawn: '' });
  }

  /** Brings the whole effect into view. */
  fit(): void {
    const { effect } = this;
    const { age } = effect;
    effect.teleport([0, 0, 0]);
    this.bounds = boundsOf(effect, this.description);
    effect.seek(age);
    this.drawn = '';
  }

  /** Shows an effect that has just been opened. A still picture must not be an empty one. */
  introduce(): void {
    this.effect.reset();
    this.fit();
    const { isEndless, full } = this.timing;
    if (isEndless || this.player.paused) this.effect.seek(full);
  }

  start(afterFrame: () => void): void {
    const { device, camera } = this;
    const drawGrid = createGrid(device.regl, camera, [0.33, 0.36, 0.42]);
    device.frame((elapsed) => {
      const dt = this.player.take(elapsed);
      this.steering.update(elapsed, dt);
      this.placeCamera();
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
    if (!timing.isEndless && effect.age >= timing.length) effect.reset();
    const radius = this.isMoving ? this.bounds.radius / 2 : 0;
    const on = (age: number): number[] => [
      radius * Math.cos(2 * age),
      0,
      radius * Math.sin(2 * age),
    ];
    // A new effect starts at the origin, and must leave no trail on its way to the circle.
    effect.teleport(on(effect.age));
    effect.moveTo(on(effect.age + dt));
    effect.update(dt);
  }

  /** eye = center + radius (rig - pivot), and farther in a window that is taller than wide. */
  private placeCamera(): void {
    const { camera, device, bounds } = this;
    camera.aspect = Math.max(device.width, 1) / Math.max(device.height, 1);
    const offset = vec3.sub(vec3.create(), this.rig.position, PIVOT);
    vec3.scaleAndAdd(
      camera.position,
      bounds.center,
      offset,
      bounds.radius / Math.min(camera.aspect, 1),
    );
    camera.lookAt(bounds.center);
  }
}
