// The student's code runs here, away from the page, so that the page can always stop it.
import { BoundingBox, Camera, createDevice, type Device, type PSystem, Snow } from 'psystem';
import { createGrid } from '../scenes/grid.js';
import { type Result, runChecks } from './checks.js';
import { compile, type SystemClass } from './compile.js';
import { EXERCISES } from './exercises/index.js';
import { explain, type Problem } from './problem.js';

export interface Frame {
  picture: ImageBitmap;
  time: number;
  alive: number;
  listed: number;
}

export type Requests = typeof requests;
export type Reply = { answer: unknown } | { problem: Problem };

const canvas = new OffscreenCanvas(1, 1);
const camera = new Camera({ position: [0, 4, 11], target: [0, 2.4, 0] });
let stage: { device: Device; drawGrid: () => void };
let System: SystemClass;
let system: PSystem;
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
    System = compile(source);
    const exercise = EXERCISES.find(({ id }) => id === exerciseId)!;
    return runChecks(exercise, System);
  },

  start(): void {
    system = new System({ seed: 'playground', maxParticles: 200_000 });
    system.init(stage.device);
  },

  frame(steps: number[], width: number, height: number): Frame {
    for (const dt of steps) {
      system.update(dt);
      time += dt;
    }
    const { particles } = system;
    // A slip in arithmetic throws nothing, and would only leave the picture empty.
    const position = particles.length > 0 ? [...particles.get(0).position] : [];
    if (position.some(Number.isNaN)) {
      throw new RangeError(
        `update left a particle at (${position.join(', ')}). Look for sums with undefined, or with a whole vector`,
      );
    }
    if (canvas.width !== width || canvas.height !== height) {
      Object.assign(canvas, { width, height });
    }
    return { picture: draw(system), time, alive: particles.countAlive(), listed: particles.length };
  },
};

function draw(particles: PSystem): ImageBitmap {
  camera.aspect = canvas.width / canvas.height;
  stage.device.clear([0.04, 0.05, 0.08, 1]);
  if (!stage.device.isLost) stage.drawGrid();
  particles.render(camera);
  return canvas.transferToImageBitmap();
}

function report(error: unknown): void {
  postMessage({ problem: explain(error) } satisfies Reply);
}

addEventListener('message', ({ data }: MessageEvent<[keyof Requests, ...unknown[]]>) => {
  const [name, ...args] = data;
  try {
    const answer = Reflect.apply(requests[name], undefined, args);
    postMessage({ answer } satisfies Reply, { transfer: answer?.picture ? [answer.picture] : [] });
  } catch (error) {
    report(error);
  }
});

// These two catch what goes wrong later, in the student's timers and promises.
addEventListener('error', (event) => {
  event.preventDefault();
  report(event.error);
});
addEventListener('unhandledrejection', (event) => {
  event.preventDefault();
  report(event.reason);
});
