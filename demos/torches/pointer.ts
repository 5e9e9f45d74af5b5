import { vec3 } from 'gl-matrix';
import type { Camera } from 'psystem';

/** A pointer that moves further than this while it is down, in pixels, is turning the camera. */
const LONGEST_CLICK = 6;
/** How far off a pointer counts as being when it points at the sky. */
const REACH = 45;

/** Where the pointer is in the scene, and where it clicks. */
export class Pointer {
  onClick?: (place: vec3) => void;
  private latest?: PointerEvent;

  constructor(
    private readonly canvas: HTMLCanvasElement,
    private readonly camera: Camera,
  ) {
    let down: PointerEvent | undefined;
    canvas.addEventListener('pointermove', (event) => (this.latest = event));
    canvas.addEventListener('pointerleave', () => (this.latest = undefined));
    canvas.addEventListener('pointerdown', (event) => (this.latest = down = event));
    canvas.addEventListener('pointerup', (up) => {
      if (!down || Math.hypot(up.x - down.x, up.y - down.y) > LONGEST_CLICK) return;
      this.onClick?.(this.meet(up, 0));
    });
  }

  /** The place under the pointer at this height, if it is over the canvas. */
  at(height: number): vec3 | undefined {
    return this.latest && this.meet(this.latest, height);
  }

  private meet(event: PointerEvent, height: number): vec3 {
    const { origin, direction } = this.camera.ray(event, this.canvas);
    // origin.y + t direction.y = height
    const t = (height - origin[1]) / direction[1];
    return vec3.scaleAndAdd(vec3.create(), origin, direction, t > 0 && t < REACH ? t : REACH);
  }
}
