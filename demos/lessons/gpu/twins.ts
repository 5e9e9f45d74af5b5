// One description on the CPU and on the GPU, and how far apart its particles get.
import { vec3 } from 'gl-matrix';
import { Camera, Effect, type EffectDescription } from 'psystem';
import type { Show } from '../frame/figure.js';
import type { Parts } from '../frame/parts.js';
import { hue } from '../frame/placed.js';
import { INK } from '../frame/sketch.js';
import { whatRuns } from './backend-name.js';

const SECONDS = 20;
/** A read-back makes the CPU wait for the GPU, so there are only a few each second. */
const MEASURE_EVERY = 0.25;
/** The plot's floor, where a difference of exactly 0 is drawn. */
const FLOOR = -8;

const attractors = [0, 1, 2].map((i) => {
  const angle = (2 * Math.PI * i) / 3;
  const center: [number, number, number] = [0.8 * Math.sin(angle), 0.8 * Math.cos(angle), 0];
  return { type: 'attractor', center, strength: 1, radius: 0.2 } as const;
});
const FORCES = {
  calm: [{ type: 'attractor', strength: 1.6, radius: 0.5 } as const],
  chaos: attractors,
};

function describe(motion: keyof typeof FORCES): EffectDescription {
  return {
    emit: { bursts: [{ count: 1000 }] },
    life: 2 * SECONDS,
    position: { type: 'disc', center: [1, 0, 0], normal: [0, 0, 1], radius: 0.5 },
    velocity: { type: 'box', min: [-0.05, 0.85, 0], max: [0.05, 0.95, 0] },
    forces: FORCES[motion],
    draw: { type: 'point', scale: false, size: 4, color: { oneOf: [0.02, 0.15, 0.58].map(hue) } },
  };
}

function greatestDistance(twins: Effect[]): number {
  const [a, b] = twins.map((effect) => effect.snapshot());
  const distances = a.id.map((_, i) =>
    vec3.distance(a.position.subarray(3 * i), b.position.subarray(3 * i)),
  );
  return Math.max(0, ...distances);
}

export function twins(parts: Parts): Show {
  const stages = ['CPU', 'GPU'].map((title) =>
    parts.stage(`A cloud of particles on the ${title}`, { title, basis: 150, height: 240 }),
  );
  const plot = parts.plot(
    { label: 'seconds', min: 0, max: SECONDS },
    { label: 'distance, as a power of 10', min: FLOOR, max: 2, ticks: [-8, -6, -4, -2, 0, 2] },
    { title: 'The twins that are farthest apart', basis: 260, height: 240 },
  );
  const motion = parts.choice('motion', 'Force', { calm: 'One attractor', chaos: 'Three' });
  const cpu = parts.choice('cpu', 'CPU', { simd: 'WebAssembly SIMD', js: 'JavaScript' });
  const showTime = parts.readout('time', 'After');
  const showDistance = parts.readout('distance', 'Greatest distance:');
  const showRuns = parts.readout('runs', 'On the right:');

  const camera = new Camera();
  let effects: Effect[] = [];
  let history: number[][] = [];

  function start(): void {
    for (const effect of effects) effect.dispose();
    effects = ([cpu.value, 'gpu'] as const).map((backend, i) => {
      const effect = new Effect(describe(motion.value), { backend, seed: 1 });
      effect.init(stages[i].device);
      return effect;
    });
    history = [];
    skip(3);
  }

  function update(dt: number): void {
    if (effects[0].age >= SECONDS) {
      for (const effect of effects) effect.reset();
      history = [];
    }
    for (const effect of effects) effect.update(dt);
    const { age } = effects[0];
    if (age + 1e-6 >= history.length * MEASURE_EVERY)
      history.push([age, greatestDistance(effects)]);
  }

  function skip(seconds: number): void {
    for (let left = seconds; left > 0; left -= MEASURE_EVERY) update(MEASURE_EVERY);
  }

  parts.button('skip', 'Skip 5 s', () => skip(5));
  motion.onChange(start);
  cpu.onChange(start);
  start();

  return {
    update,
    draw() {
      stages.forEach((stage, i) => {
        stage.clear(camera);
        camera.position[2] = 4.4 / Math.min(camera.aspect, 1);
        effects[i].render(camera);
      });
      // One pixel of these pictures, in world units.
      const pixel =
        (2 * camera.position[2] * Math.tan(Math.PI / 8)) / stages[0].canvas.clientHeight;
      const points = history.map(([time, distance]) => [
        time,
        Math.max(Math.log10(distance), FLOOR),
      ]);
      const visible = [0, SECONDS].map((time) => [time, Math.log10(pixel)]);
      plot.draw(
        { points: visible, as: 'dashes', color: INK.grey, label: 'one pixel' },
        { points, color: INK.orange, label: 'measured' },
      );
      const [time, distance] = history.at(-1)!;
      showTime(`${time.toFixed(1)} s`);
      showDistance(distance === 0 ? '0, bit for bit' : distance.toPrecision(2));
      showRuns(whatRuns(effects[1]));
    },
  };
}
