// A fountain with no state: two static buffers, and one uniform that changes.
import { vec3 } from 'gl-matrix';
import { createRandom, randomFloat, type View } from 'psystem';
import type { Regl } from 'regl';

const LIFE = 5.5;

const vert = `
  attribute vec3 velocity;
  attribute float birth;
  uniform mat4 view, projection;
  uniform float time, viewportHeight;
  varying float alpha;
  void main() {
    // p = p0 + v t + a t^2 / 2
    float t = time - birth;
    vec3 position = vec3(1.0, 0.0, 0.0) + velocity * t + vec3(0.0, -0.4, 0.0) * t * t / 2.0;
    alpha = t < 0.0 ? 0.0 : 1.0 - t / ${LIFE};
    gl_Position = projection * view * vec4(position, 1.0);
    // A square of 0.05 units, in pixels.
    gl_PointSize = 0.05 * projection[1][1] * viewportHeight / (2.0 * gl_Position.w);
    if (alpha <= 0.0) gl_Position = vec4(2.0, 2.0, 2.0, 1.0);
  }`;

const frag = `
  precision mediump float;
  varying float alpha;
  void main() {
    float disc = 1.0 - smoothstep(0.3, 0.5, distance(gl_PointCoord, vec2(0.5)));
    gl_FragColor = vec4(0.45, 0.72, 1.0, 1.0) * disc * alpha;
  }`;

/** Within π/20 of (-1, 2, 0), evenly by solid angle. */
function launch(random: () => number): vec3 {
  const cos = randomFloat(random, Math.cos(Math.PI / 20), 1);
  const [sin, around] = [Math.sqrt(1 - cos * cos), 2 * Math.PI * random()];
  const velocity = [sin * Math.cos(around), cos, sin * Math.sin(around)];
  vec3.rotateZ(velocity, velocity, [0, 0, 0], Math.atan2(1, 2));
  return vec3.scale(velocity, velocity, randomFloat(random, 1.25, 1.5));
}

export interface Fountain {
  update(dt: number): void;
  render(camera: View): void;
  reset(): void;
  isDead(): boolean;
  readonly alive: number;
  dispose(): void;
  stats: { drawCalls: number; bytesUploaded: number; batches: [] };
}

export function createFountain(regl: Regl, count: number, seed: string): Fountain {
  const random = createRandom(seed);
  const velocity = regl.buffer(Array.from({ length: count }, () => [...launch(random)]));
  const birth = regl.buffer(Array.from({ length: count }, (_, i) => (i * LIFE) / count));
  let time = 0;
  const draw = regl({
    vert,
    frag,
    attributes: { velocity, birth },
    uniforms: {
      view: (_, camera: View) => camera.view,
      projection: (_, camera: View) => camera.projection,
      time: () => time,
      viewportHeight: regl.context('viewportHeight'),
    },
    blend: { enable: true, func: { src: 1, dst: 'one minus src alpha' } },
    depth: { mask: false },
    primitive: 'points',
    count,
  });
  return {
    update: (dt) => void (time += dt),
    render: (camera) => draw(camera),
    reset: () => void (time = 0),
    isDead: () => time > 2 * LIFE,
    get alive() {
      // The count rises for one life, and falls for another.
      return Math.round(count * Math.max(1 - Math.abs(time / LIFE - 1), 0));
    },
    dispose: () => [velocity, birth].forEach((buffer) => buffer.destroy()),
    stats: { drawCalls: 1, bytesUploaded: 0, batches: [] },
  };
}
