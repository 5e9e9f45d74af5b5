// The race with no state: the least work that it can be done with.
import { Camera, createDevice, createRandom } from 'psystem';
import { type Contender, launch, POINT_SIZE, RACE } from '../race.js';

const vert = `
  attribute vec4 velocityAndBirth;
  uniform mat4 view, projection;
  uniform vec4 bornColor, dyingColor;
  uniform float time, life, gravity, pixels;
  varying vec4 color;
  void main() {
    // p = v t + a t^2 / 2
    float t = mod(time - velocityAndBirth.w, life);
    vec4 eye = view * vec4(velocityAndBirth.xyz * t + vec3(0.0, gravity * t * t / 2.0, 0.0), 1.0);
    color = mix(bornColor, dyingColor, t / life);
    gl_Position = projection * eye;
    gl_PointSize = pixels / length(eye.xyz);
  }`;

const frag = `
  precision highp float;
  varying vec4 color;
  void main() {
    float disc = 1.0 - smoothstep(0.17, 0.5, distance(gl_PointCoord, vec2(0.5)));
    gl_FragColor = vec4(color.rgb, 1.0) * color.a * disc;
  }`;

export const closedForm: Contender = {
  name: 'closed form',
  onGpu: true,
  arrayBytes: () => 0,
  start(gl, count) {
    const { life, gravity, bornColor, dyingColor, eye, fov, width, height, dt } = RACE;
    const device = createDevice(gl.canvas);
    const { view, projection } = new Camera({ position: eye, fov, aspect: width / height });
    const random = createRandom('race');
    const data = new Float32Array(4 * count);
    for (let i = 0; i < count; i++) {
      launch(random, data.subarray(4 * i));
      data[4 * i + 3] = (life * i) / count;
    }
    let time = 0;
    const draw = device.regl({
      vert,
      frag,
      attributes: { velocityAndBirth: device.regl.buffer(data) },
      uniforms: {
        ...({ view, projection, bornColor, dyingColor, life, gravity } as object),
        pixels: height * POINT_SIZE,
        time: () => time,
      },
      blend: { enable: true, func: { src: 1, dst: 1 } },
      depth: { mask: false },
      primitive: 'points',
      count,
    });
    return {
      frame() {
        time += dt;
        device.clear();
        draw();
      },
      alive: () => count,
      dispose: () => device.dispose(),
    };
  },
};
