// The camera and the grid, for an effect of any size: a spark in metres, or a 2D one in pixels.
import { mat4, vec3 } from 'gl-matrix';
import { Camera } from 'psystem';
import { orbit, type Steering } from '../shell/steering.js';
import type { Bounds } from './measure.js';

/** Steering circles around this point, as if the effect were a ball of radius 1 there. */
const PIVOT: [number, number, number] = [0, 1.5, 0];
/** From there to the eye, at first. */
const [ABOVE, BEFORE] = [0.6, 3.1];

export function lensFor({ radius }: Bounds): { near: number; far: number } {
  const near = +(radius / 30).toPrecision(1);
  return { near, far: +(50000 * near).toPrecision(1) };
}

export class Framing {
  camera = new Camera();
  bounds: Bounds = { center: [0, 0, 0], radius: 1, isFlat: false };
  /** What the grid is drawn through. */
  readonly grid = { view: mat4.create(), projection: mat4.create() };
  private readonly rig = new Camera({ position: [0, PIVOT[1] + ABOVE, BEFORE] });
  private readonly steering: Steering;

  constructor(canvas: HTMLCanvasElement) {
    this.steering = orbit(canvas, this.rig, PIVOT, 0);
    canvas.title = this.steering.help;
  }

  /** An emitter that moves needs room to do so. */
  frame(bounds: Bounds, isMoving: boolean): void {
    this.bounds = isMoving ? { ...bounds, radius: Math.max(2 * bounds.radius, 1) } : bounds;
    this.camera = new Camera(lensFor(this.bounds));
  }

  /** eye = center + radius (rig - pivot), and farther in a window that is taller than wide. */
  update(elapsed: number, aspect: number): void {
    const { camera, grid } = this;
    const { center, radius, isFlat } = this.bounds;
    this.steering.update(elapsed, 0);
    const offset = vec3.sub(vec3.create(), this.rig.position, PIVOT);
    // A flat effect is seen straight on, and its grid stands upright.
    if (isFlat) vec3.rotateX(offset, offset, [0, 0, 0], Math.atan2(ABOVE, BEFORE));
    camera.aspect = aspect;
    vec3.scaleAndAdd(camera.position, center, offset, radius / Math.min(aspect, 1));
    camera.lookAt(center);

    // A square of the grid is a power of ten wide.
    const side = 10 ** Math.round(Math.log10(radius / 2));
    mat4.scale(grid.view, camera.view, [side, side, side]);
    if (isFlat) {
      // A little behind, so that it is never drawn over a particle.
      mat4.rotateX(grid.view, mat4.translate(grid.view, grid.view, [0, 0, -0.01]), Math.PI / 2);
    }
    mat4.copy(grid.projection, camera.projection);
  }
}
