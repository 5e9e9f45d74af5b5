// A round plaza at night, wet from rain, with rings of torches and of standing stones.
import { mat4, vec3 } from 'gl-matrix';
import { Camera, createRandom, randomFloat, type View } from 'psystem';
import type { Scene } from '../shell/demo.js';
import { orbit } from '../shell/steering.js';
import { groundFrag, skyFrag, skyVert, stoneFrag } from './plaza-shaders.js';
import { solidVert } from './solids.js';
import { floor, lathe, type Solid } from './shapes.js';
import { createStage } from './solids.js';

/** Each ring's radius, its number of torches, and their height. */
const RINGS = [[11, 40, 0.9], [17, 64, 1.5], [24, 80, 2.3], [33, 96, 3.4], [44, 120, 5]]; // prettier-ignore

const around = (radius: number, turns: number, y: number): [number, number, number] => [
  radius * Math.sin(2 * Math.PI * turns),
  y,
  radius * Math.cos(2 * Math.PI * turns),
];

export const TORCHES = RINGS.flatMap(([radius, count, height]) =>
  Array.from({ length: count }, (_, i) => ({
    position: around(radius, i / count, height),
    scale: 0.7 + height / 6,
  })),
);

/** The lights that move. Whoever plays the effects sets them. */
export const lamps = {
  flash: { position: vec3.create(), color: vec3.create() },
  swarm: { position: vec3.create(), color: vec3.fromValues(0.15, 1.3, 1) },
};

function posts(): Solid {
  return TORCHES.flatMap(
    ({ position: [x, y, z], scale: s }) =>
    lathe([[0.07 * s, 0], [0.035 * s, y - 0.35 * s], [0.17 * s, y - 0.1 * s]], { at: [x, 0, z], color: [0.22, 0.16, 0.12] }, 5), // prettier-ignore
  );
}

function stones(): Solid {
  const random = createRandom('stones');
  return Array.from({ length: 16 }).flatMap((_, i) => {
    const h = randomFloat(random, 7, 9.5);
    const turn: [number, number, number] = [randomFloat(random, -3, 3), 360 * random(), 0];
    const at = around(28, (i + 0.5) / 16, -0.1);
    return lathe([[1.2, 0], [0.75, h], [0, h + 1]], { at, turn, color: [0.6, 0.58, 0.58] }, 4); // prettier-ignore
  });
}

export function plaza(canvas: HTMLCanvasElement): Scene<Camera> {
  const camera = new Camera({ position: [0, 6.5, 21] });
  const { device, clear } = createStage(canvas, camera, [0, 0, 0]);
  const { regl } = device;
  const mirrored = { view: mat4.create(), projection: camera.projection };
  let seen: View = camera;
  let now = 0;

  const uniforms = {
    view: () => seen.view,
    projection: () => camera.projection,
    eye: () => camera.position,
    time: () => now,
    ...Object.fromEntries(RINGS.map((ring, i) => [`rings[${i}]`, ring])),
    flashPlace: () => lamps.flash.position,
    flashColor: () => lamps.flash.color,
    swarmPlace: () => lamps.swarm.position,
    swarmColor: () => lamps.swarm.color,
  };
  function paint(solid: Solid, frag: string, more = {}): () => void {
    const buffer = regl.buffer(solid);
    // After a context loss, regl's buffers come back empty.
    regl.on('restore', () => buffer(solid));
    const field = (offset: number): object => ({ buffer, offset, stride: 36 });
    const attributes = { position: field(0), normal: field(12), color: field(24) };
    return regl({ vert: solidVert, frag, attributes, uniforms, count: solid.length / 9, ...more });
  }
  const drawSolids = paint([...posts(), ...stones()], stoneFrag);
  // screen = ground + (1 - alpha) reflection
  const blend = { enable: true, func: { src: 1, dst: 'one minus src alpha' } };
  const drawGround = paint(floor(70, 0), groundFrag, { blend });
  const drawSky = regl({
    vert: skyVert,
    frag: skyFrag,
    attributes: { corner: () => [-1, -1, 3, -1, -1, 3] },
    uniforms,
    depth: { enable: false },
    count: 3,
  });

  return {
    device,
    camera,
    steering: orbit(canvas, camera, [0, 1.8, 0], 0.03),
    draw(time, drawParticles) {
      now = time;
      clear();
      drawSky();
      // A reflection is the same scene upside down, seen through the ground.
      mat4.scale(mirrored.view, camera.view, [1, -1, 1]);
      mirrored.projection = camera.projection;
      seen = mirrored;
      drawSolids();
      drawParticles(mirrored);
      seen = camera;
      drawGround();
      drawSolids();
    },
  };
}
