// Keyboard, mouse and touch, turned into four motions, and two ways for a camera to follow them.
import { vec3 } from 'gl-matrix';
import type { Camera } from 'psystem';
import { isForControl } from '../site/dom.js';

/** Each is in seconds of holding a key. */
interface Motion {
  forward: number;
  right: number;
  left: number;
  up: number;
}

/** Moves a camera. `dt` is real time, and `played` is that of the demo, which may be paused. */
export interface Steering {
  help: string;
  update(dt: number, played: number): void;
}

// By place on the keyboard, so that they stay together on any layout.
const KEYS: Record<string, [keyof Motion, number]> = {
  KeyW: ['forward', 1],
  KeyS: ['forward', -1],
  KeyD: ['right', 1],
  KeyA: ['right', -1],
  ArrowLeft: ['left', 1],
  ArrowRight: ['left', -1],
  ArrowUp: ['up', 1],
  ArrowDown: ['up', -1],
};

const still = (): Motion => ({ forward: 0, right: 0, left: 0, up: 0 });

/** Returns a function that gives the motion since it was last called. */
function listen(canvas: HTMLCanvasElement): (dt: number) => Motion {
  let motion = still();
  const held = new Set<string>();
  const pointers = new Map<number, PointerEvent>();

  addEventListener('keydown', (event) => {
    if (!(event.code in KEYS) || isForControl(event)) return;
    event.preventDefault();
    held.add(event.code);
  });
  addEventListener('keyup', ({ code }) => held.delete(code));
  addEventListener('blur', () => held.clear());

  canvas.addEventListener('pointerdown', (event) => {
    canvas.setPointerCapture(event.pointerId);
    pointers.set(event.pointerId, event);
  });
  canvas.addEventListener('lostpointercapture', ({ pointerId }) => pointers.delete(pointerId));
  canvas.addEventListener('pointermove', (now) => {
    const before = pointers.get(now.pointerId);
    if (!before) return;
    const other = [...pointers.values()].find((pointer) => pointer !== before);
    pointers.set(now.pointerId, now);
    if (other) {
      const gap = ({ x, y }: PointerEvent): number => Math.hypot(x - other.x, y - other.y);
      motion.forward += (gap(now) - gap(before)) / 150;
      motion.right -= (now.x - before.x) / 600;
    } else {
      motion.left += (now.x - before.x) / canvas.clientHeight;
      motion.up += (now.y - before.y) / canvas.clientHeight;
    }
  });
  canvas.addEventListener('wheel', ({ deltaY }) => (motion.forward -= Math.sign(deltaY) / 5), {
    passive: true,
  });

  return (dt) => {
    const total = motion;
    for (const code of held) total[KEYS[code][0]] += KEYS[code][1] * dt;
    motion = still();
    return total;
  };
}

/** As in the books: 4 units a second on foot, and 1 radian a second to turn. */
export function walk(canvas: HTMLCanvasElement, camera: Camera): Steering {
  const take = listen(canvas);
  const height = camera.position[1];
  return {
    help: 'W A S D, wheel or pinch: walk · arrows or drag: look',
    update(dt) {
      const { forward, right, left, up } = take(dt);
      camera.yaw(left);
      camera.pitch(up);
      camera.walk(4 * forward);
      camera.strafe(4 * right);
      camera.position[1] = height;
    },
  };
}

/** Circles around `target`, at `drift` radians a second when left alone. */
export function orbit(
  canvas: HTMLCanvasElement,
  camera: Camera,
  target: [number, number, number],
  drift = 0.1,
): Steering {
  const take = listen(canvas);
  const [x, y, z] = vec3.sub(vec3.create(), camera.position, target);
  let radius = Math.hypot(x, y, z);
  let heading = Math.atan2(x, z);
  let elevation = Math.asin(y / radius);
  const clamp = (value: number, min: number, max: number): number =>
    Math.min(Math.max(value, min), max);
  camera.lookAt(target);
  return {
    help: 'arrows or drag: orbit · W S, wheel or pinch: zoom',
    update(dt, played) {
      const { forward, right, left, up } = take(dt);
      radius = clamp(radius * Math.exp(-forward / 2), 1, 80);
      heading += drift * played + right - 2 * left;
      // No lower than just above the ground.
      elevation = clamp(
        elevation + 2 * up,
        Math.asin(Math.max((0.3 - target[1]) / radius, -1)),
        1.5,
      );
      // eye = target + radius (cos e sin h, sin e, cos e cos h)
      const level = Math.cos(elevation);
      const toEye = [level * Math.sin(heading), Math.sin(elevation), level * Math.cos(heading)];
      vec3.scaleAndAdd(camera.position, target, toEye, radius);
      camera.lookAt(target);
    },
  };
}

/** Returns a function that gives where a moving point will be in half a second. */
export function createForecast(): (position: vec3, dt: number) => vec3 {
  let last: vec3 | undefined;
  return (position, dt) => {
    // p + v / 2, at no more than walking pace, since a wheel moves the camera in jumps
    const step = vec3.sub(vec3.create(), position, last ?? position);
    last = vec3.clone(position);
    return vec3.scaleAndAdd(step, position, step, 0.5 / Math.max(dt, vec3.length(step) / 4));
  };
}
