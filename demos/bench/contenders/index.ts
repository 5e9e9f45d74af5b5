// The library's own ways to run the race.
import { type Backend, BoundingBox, Camera, createDevice, Effect, Snow } from 'psystem';
import type { PSystem } from 'psystem';
import { type Contender, describeRace, POINT_SIZE, RACE } from '../race.js';
import { closedForm } from './closed-form.js';
import { PlainSparks, Sparks, StudentSparks } from './sparks.js';

/** The bytes of all the typed arrays that can be reached from a value. */
function arrayBytes(value: unknown, seen = new Set<unknown>()): number {
  if (typeof value !== 'object' || value === null || seen.has(value)) return 0;
  seen.add(value);
  if (ArrayBuffer.isView(value)) {
    // Several views of the whole of one buffer count once.
    const { buffer, byteLength } = value;
    if (seen.has(buffer)) return 0;
    if (byteLength === buffer.byteLength) seen.add(buffer);
    return byteLength;
  }
  return Object.values(value).reduce((sum: number, part) => sum + arrayBytes(part, seen), 0);
}

function contender(name: string, make: (count: number) => PSystem | Effect): Contender {
  return {
    name,
    start(gl, count) {
      const device = createDevice(gl.canvas);
      const camera = new Camera({ position: RACE.eye, fov: RACE.fov });
      const system = make(count);
      system.init(device);
      return {
        frame() {
          device.clear();
          system.update(RACE.dt);
          system.render(camera);
        },
        alive: () =>
          system instanceof Effect ? system.snapshot().count : system.particles.countAlive(),
        dispose() {
          system.dispose();
          device.dispose();
        },
      };
    },
    arrayBytes(count) {
      const system = make(count);
      system.update(RACE.life);
      return arrayBytes(system);
    },
  };
}

export function createEffect(backend: Backend, count: number): Effect {
  return new Effect(describeRace(count), { backend, seed: 'race' });
}

const onBackend = (backend: Backend): Contender =>
  contender(backend, (count) => createEffect(backend, count));

/** These run at every count. */
export const PATHS: Contender[] = [
  contender('PSystem', (count) => new Sparks(count)),
  onBackend('js'),
  onBackend('simd'),
  { ...onBackend('gpu'), onGpu: true, arrayBytes: () => 0 },
  closedForm,
];

/** These run at one count. */
export const CLASSES: Contender[] = [
  contender('Snow', (count) => {
    const box = new BoundingBox([-10, -10, -10], [10, 10, 10]);
    return new Snow(box, count, { size: POINT_SIZE, seed: 'race' });
  }),
  contender("a student's loop", (count) => new StudentSparks(count)),
  contender('the same, without gl-matrix', (count) => new PlainSparks(count)),
];

/** One whole buffer, against four segments of several sizes. 512 is the book's. */
export const UPLOADS: Contender[] = [
  contender('whole buffer', (count) => {
    // With room for the few that rounding lets live a frame longer.
    const size = Math.ceil(1.02 * count);
    return new Sparks(count, { vbSize: size, vbBatchSize: size });
  }),
  ...[128, 512, 2048, 8192].map((vbBatchSize) =>
    contender(
      `batches of ${vbBatchSize}`,
      (count) => new Sparks(count, { vbSize: 4 * vbBatchSize, vbBatchSize }),
    ),
  ),
].flatMap((plain) => [plain, { ...plain, name: `${plain.name}, no discard`, skipsDiscards: true }]);
