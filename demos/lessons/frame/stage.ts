import { mat4, vec4 } from 'gl-matrix';
import { type Camera, createDevice, type Device, type View } from 'psystem';
import { element } from '../../site/dom.js';
import { Sketch } from './sketch.js';

const NIGHT = [0.06, 0.07, 0.1, 1];

/** A canvas with its device, and a sketch that lies over it for labels and guides. */
export class Stage {
  readonly canvas: HTMLCanvasElement;
  readonly device: Device;
  readonly overlay = new Sketch();
  readonly element: HTMLElement;

  constructor(label: string, antialias = false) {
    this.canvas = element('canvas', { role: 'img', ariaLabel: label });
    this.element = element('div', { className: 'stage' }, this.canvas, this.overlay.element);
    this.device = createDevice(this.canvas, { antialias });
  }

  /** Starts a picture, and gives the camera the canvas's shape. */
  clear(camera?: Camera, color: ArrayLike<number> = NIGHT): void {
    this.device.clear(color);
    if (camera) camera.aspect = this.device.width / this.device.height;
  }

  /** A view along -z with no perspective, which shows all from `min` to `max` without stretching. */
  flatView(min: number[], max: number[]): View {
    const aspect = this.canvas.clientWidth / this.canvas.clientHeight;
    const up = Math.max(max[1] - min[1], (max[0] - min[0]) / aspect) / 2;
    return {
      view: mat4.fromTranslation(mat4.create(), [
        -(min[0] + max[0]) / 2,
        -(min[1] + max[1]) / 2,
        0,
      ]),
      projection: mat4.ortho(mat4.create(), -up * aspect, up * aspect, -up, up, -100, 100),
    };
  }

  /** Where a point of the world falls in the overlay, as [x, y]. */
  project({ view, projection }: View, point: ArrayLike<number>): number[] {
    const clip = vec4.fromValues(point[0], point[1], point[2], 1);
    vec4.transformMat4(clip, clip, view as Float32Array);
    const [x, y, , w] = vec4.transformMat4(clip, clip, projection as Float32Array);
    const { clientWidth, clientHeight } = this.canvas;
    return [((1 + x / w) * clientWidth) / 2, ((1 - y / w) * clientHeight) / 2];
  }
}
