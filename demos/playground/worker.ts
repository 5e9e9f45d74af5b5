// The student's code runs here, away from the page, so that the page can always stop it.
import { vec3 } from 'gl-matrix';
import { BoundingBox, Camera, createDevice, type Device, Effect, Snow } from 'psystem';
import type { ParticleSystem, PSystem } from 'psystem';
import { createGrid } from '../scenes/grid.js';
import { type AnyExercise, type Result, runChecks } from './checks.js';
import { compileWork, type Work } from './compile.js';
import { EXERCISES } from './exercises/index.js';
import { point, pointerOf } from './pointer.js';
import { explain } from './problem.js';
import { serve } from './serve.js';

export interface Frame {
  picture: ImageBitmap;
  time: number;
  /** For the status bar. */
  status: string;
}

/** The pointer on the picture: x from -1 at the left to 1, y from -1 at the bottom to 1. */
export interface ScreenPointer {
  x: number;
  y: number;
  isDown: boolean;
}

export type Requests = typeof requests;

const canvas = new OffscreenCanvas(1, 1);
const camera = new Camera({ position: [0, 4, 11], target: [0, 2.4, 0] });
let stage: { device: Device; drawGrid: () => void };
let exercise: AnyExercise;
let work: Work;
let system: PSystem | Effect;
let time = 0;

const requests = {
  /** Compiles the shaders, which can be slow, before the watchdog starts to count. */
  open(): void {
    const device = createDevice(canvas);
    stage = { device, drawGrid: createGrid(device.regl, camera, [0.22, 0.24, 0.3]) };
    const flake = new Snow(new BoundingBox([0, 0, 0], [0, 0, 0]), 1);
    flake.init(device);
    draw(flake).close();
    flake.dispose();
  },

  load(source: string, exerciseId: string): Result[] {
    work = compileWork(source);
    exercise = EXERCISES.find(({ id }) => id === exerciseId)!;
    return runChecks(exercise, work);
  },

  /** Tells whether the system uses the pointer. */
  start(): boolean {
    system =
      typeof work === 'function'
        ? new work({ seed: 'playground', maxParticles: 200_000 })
        : new Effect(work, { seed: 'playground', backend: 'gpu' });
    system.init(stage.device, exercise.texture?.());
    return pointerOf(system) !== undefined;
  },

  frame(steps: number[], width: number, height: number, { x, y, isDown }: ScreenPointer): Frame {
    camera.aspect = width / height;
    const { origin, direction } = camera.ray(x, y);
    // p = origin + t direction, with t such that z = 0
    const place = vec3.scaleAndAdd(origin, origin, direction, -origin[2] / direction[2]);
    place[2] = 0;
    point(system, place, isDown);
    for (const dt of steps) {
      system.update(dt);
      time += dt;
    }
    // To count an effect's particles would be to read them back from the GPU.
    const status = system instanceof Effect ? `Back end: ${system.backend}` : inspect(system);
    if (canvas.width !== width || canvas.height !== height) {
      Object.assign(canvas, { width, height });
    }
    return { picture: draw(system), time, status };
  },
};

function inspect({ particles }: PSystem): string {
  // A slip in arithmetic throws nothing, and would only leave the picture empty.
  const position = particles.length > 0 ? [...particles.get(0).position] : [];
  if (position.some(Number.isNaN)) {
    throw new RangeError(
      `update left a particle at (${position.join(', ')}). Look for sums with undefined, or with a whole vector`,
    );
  }
  return `${particles.countAlive()} alive of ${particles.length}`;
}

function draw(particles: ParticleSystem): ImageBitmap {
  stage.device.clear([0.04, 0.05, 0.08, 1]);
  if (!stage.device.isLost) stage.drawGrid();
  particles.render(camera);
  return canvas.transferToImageBitmap();
}

serve(requests, explain);
