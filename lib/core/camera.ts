import { type mat4, vec3 } from 'gl-matrix';
import { checkKeys, checkNumber, checkNumbers, checkPositive, isRecord, refuse } from './check.js';
import type { Vec3, View } from './types.js';

/** What `new Camera` takes. */
export interface CameraOptions {
  /** Default: the origin. */
  position?: Vec3;
  /** A point to look at. Default: straight along -z. */
  target?: Vec3;
  /** The vertical field of view. Default: π/4. */
  fov?: number;
  /** Width over height. Default: that of the viewport, whenever a system is drawn. */
  aspect?: number;
  /** The nearest distance that is drawn. Default: 0.1. */
  near?: number;
  /** The farthest distance that is drawn. Default: 1000. */
  far?: number;
}

/** The points `origin + t direction`, for t from 0 on. */
export interface Ray {
  /** Where it starts, in world space. */
  origin: vec3;
  /** A unit vector. */
  direction: vec3;
}

type Pointer = Pick<MouseEvent, 'clientX' | 'clientY'>;
type Surface = { getBoundingClientRect(): Pick<DOMRect, 'left' | 'top' | 'width' | 'height'> };

/** A first-person camera whose horizon stays level. Angles follow the right-hand rule. */
export class Camera implements View {
  /** Where the eye is. It may be changed in place. */
  readonly position: vec3;
  /** The unit vector straight ahead. Turn it with `yaw`, `pitch` or `lookAt`. */
  readonly look: vec3 = vec3.create();
  /** The unit vector to the right. */
  readonly right: vec3 = vec3.create();
  /** The unit vector to the top of the picture. */
  readonly up: vec3 = vec3.create();

  private heading = 0;
  private elevation = 0;
  private readonly lens: { fov: number; near: number; far: number; aspect?: number };
  private viewportAspect = 1;
  // Filled by hand, since some bundlers would ship all of gl-matrix's mat4 for it: 4 kB, gzipped.
  private readonly viewMatrix = new Float32Array(16);
  private readonly projectionMatrix = new Float32Array(16);

  constructor(options: CameraOptions = {}) {
    checkKeys('Camera options', options, ['position', 'target', 'fov', 'aspect', 'near', 'far']);
    const { position = [0, 0, 0], target, fov = Math.PI / 4, near = 0.1, far = 1000 } = options;
    this.position = Float32Array.from(checkNumbers('position', position, 3));
    if (checkPositive('fov', fov) >= Math.PI) refuse('fov', 'in radians, below π', fov);
    checkPositive('near', near);
    if (checkNumber('far', far) <= near) refuse('far', `above near, ${near}`, far);
    this.lens = { fov, near, far };
    if (options.aspect !== undefined) this.aspect = options.aspect;
    if (target === undefined) this.turnTo(0, 0);
    else this.lookAt(target);
  }

  /** Width over height. It follows the viewport until it is set. */
  get aspect(): number {
    return this.lens.aspect ?? this.viewportAspect;
  }

  set aspect(aspect: number) {
    this.lens.aspect = checkPositive('aspect', aspect);
  }

  /** From world space to eye space. */
  get view(): mat4 {
    const { right, up, look, position, viewMatrix: m } = this;
    // The rows are right, up and -look; the last column moves the eye to the origin.
    for (let axis = 0; axis < 3; axis++) {
      m[4 * axis] = right[axis];
      m[4 * axis + 1] = up[axis];
      m[4 * axis + 2] = -look[axis];
    }
    m[12] = -vec3.dot(right, position);
    m[13] = -vec3.dot(up, position);
    m[14] = vec3.dot(look, position);
    m[15] = 1;
    return m;
  }

  /** From eye space to clip space. */
  get projection(): mat4 {
    const { fov, near, far } = this.lens;
    const m = this.projectionMatrix;
    // As gluPerspective: w = -z, and z / w runs from -1 at near to 1 at far.
    const focal = 1 / Math.tan(fov / 2);
    m[0] = focal / this.aspect;
    m[5] = focal;
    m[10] = (far + near) / (near - far);
    m[11] = -1;
    m[14] = (2 * far * near) / (near - far);
    return m;
  }

  /** Moves along `look`. */
  walk(distance: number): void {
    vec3.scaleAndAdd(this.position, this.position, this.look, checkNumber('distance', distance));
  }

  /** Moves along `right`. */
  strafe(distance: number): void {
    vec3.scaleAndAdd(this.position, this.position, this.right, checkNumber('distance', distance));
  }

  /** Turns about the world's +y: a positive angle turns left. */
  yaw(angle: number): void {
    this.turnTo(this.heading + checkNumber('angle', angle), this.elevation);
  }

  /** Turns about `right`: a positive angle looks up. It stops straight up and straight down. */
  pitch(angle: number): void {
    const elevation = this.elevation + checkNumber('angle', angle);
    this.turnTo(this.heading, Math.max(-Math.PI / 2, Math.min(Math.PI / 2, elevation)));
  }

  /** Turns to face a point. */
  lookAt(target: Vec3): void {
    checkNumbers('target', target, 3);
    const x = target[0] - this.position[0];
    const y = target[1] - this.position[1];
    const z = target[2] - this.position[2];
    const level = Math.sqrt(x * x + z * z);
    if (level === 0 && y === 0) refuse('target', "away from the camera's position", target);
    this.turnTo(level > 0 ? Math.atan2(-x, -z) : this.heading, Math.atan2(y, level));
  }

  /** The ray from the eye through a pointer event's position on `canvas`. */
  ray(pointer: Pointer, canvas: Surface): Ray;
  /** The same for a point of the picture: x from -1 at the left to 1, y from -1 at the bottom to 1. */
  ray(x: number, y: number): Ray;
  ray(first: Pointer | number, second: Surface | number): Ray {
    const [x, y, shape] = isRecord(first)
      ? locate(first as Pointer, second as Surface)
      : [checkNumber('x', first), checkNumber('y', second), this.viewportAspect];
    const { fov, aspect = shape } = this.lens;
    // direction = look + tan(fov / 2) (x aspect right + y up)
    const reach = Math.tan(fov / 2);
    const direction = vec3.scaleAndAdd(vec3.create(), this.look, this.right, reach * x * aspect);
    vec3.scaleAndAdd(direction, direction, this.up, reach * y);
    return { origin: vec3.clone(this.position), direction: vec3.normalize(direction, direction) };
  }

  /** @internal */
  fitViewport(width: number, height: number): void {
    this.viewportAspect = width / height;
  }

  private turnTo(heading: number, elevation: number): void {
    this.heading = heading;
    this.elevation = elevation;
    // look = (-sin h cos e, sin e, -cos h cos e), with "0 -" so that no part is -0
    const level = Math.cos(elevation);
    const sin = Math.sin(heading);
    const cos = Math.cos(heading);
    vec3.set(this.look, 0 - sin * level, Math.sin(elevation), 0 - cos * level);
    vec3.set(this.right, cos, 0, 0 - sin);
    vec3.cross(this.up, this.right, this.look);
  }
}

/** A pointer's x and y on a canvas, from -1 to 1, and the canvas's aspect. */
function locate(pointer: Pointer, canvas: Surface): [number, number, number] {
  if (typeof canvas?.getBoundingClientRect !== 'function') {
    refuse('canvas', 'the element that is drawn on', canvas);
  }
  const { left, top, width, height } = canvas.getBoundingClientRect();
  const x =
    (checkNumber('pointer.clientX', pointer.clientX) - left) /
    checkPositive("the canvas's width", width);
  const y =
    (checkNumber('pointer.clientY', pointer.clientY) - top) /
    checkPositive("the canvas's height", height);
  return [2 * x - 1, 1 - 2 * y, width / height];
}

export function checkView(camera: View): void {
  if (typeof camera !== 'object' || camera === null) {
    refuse('camera', 'a Camera, or { view, projection }', camera);
  }
  checkNumbers('camera.view', camera.view, 16);
  checkNumbers('camera.projection', camera.projection, 16);
}
