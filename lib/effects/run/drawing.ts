import type { mat4 } from 'gl-matrix';
import { checkView } from '../../core/camera.js';
import type { FrameStats, View } from '../../core/types.js';
import { checkDevice } from '../../render/check-device.js';
import type { Device } from '../../render/device.js';
import type { Picture } from '../../render/looks/look.js';
import { Painter } from '../../render/looks/painter.js';
import { checkLayout, layOut } from '../../render/particle-textures.js';
import type { BirthLog } from '../births/birth-log.js';
import type { Program, ParticleKind } from '../compile/program.js';
import { constantAcceleration } from '../compile/motion.js';
import type { Simulation } from './simulation.js';
import { onTick } from '../time.js';

/** Draws an effect on one device: parents first, and within each kind the oldest first. */
export class Drawing {
  private readonly painters: (Painter | undefined)[];
  private drawCalls = 0;
  private bytesUploaded = 0;

  /** `picture` takes the place of the texture of the particles from the emitter. */
  constructor(
    readonly device: Device,
    private readonly program: Program,
    capacity: number,
    picture?: Picture,
  ) {
    const { context } = checkDevice(device);
    this.painters = program.kinds.map((kind) => {
      checkLayout(context, layOut(capacity * kind.slotsPerRoot));
      return createPainter(device, kind, kind.parent ? undefined : picture);
    });
  }

  get stats(): FrameStats {
    return { drawCalls: this.drawCalls, bytesUploaded: this.bytesUploaded, batches: [] };
  }

  /** Without a simulation, as while the context is lost, it only checks its arguments. */
  draw(simulation: Simulation | undefined, log: BirthLog, camera: View, transform?: mat4): void {
    const { pass } = checkDevice(this.device);
    this.drawCalls = this.bytesUploaded = 0;
    if (!simulation) return checkView(camera);
    if (!pass.begin(camera)) return;
    try {
      for (let i = 0; i < this.painters.length; i++) {
        const painter = this.painters[i];
        if (!painter || log.oldestId === log.nextId) continue;
        const store = simulation.stores[i];
        const { slotsPerRoot } = this.program.kinds[i];
        store.bytesUploaded = 0;
        painter.prepare(store, transform);
        for (let id = log.oldestId, count; id < log.nextId; id += count) {
          count = simulation.stretch(id, log.nextId);
          this.drawCalls += painter.draw(
            (id % simulation.capacity) * slotsPerRoot,
            count * slotsPerRoot,
          );
        }
        this.bytesUploaded += store.bytesUploaded;
      }
    } finally {
      pass.end();
    }
  }

  dispose(): void {
    for (const painter of this.painters) painter?.dispose();
  }
}

function createPainter(
  device: Device,
  { particles, hasOwnLook }: ParticleKind,
  picture?: Picture,
): Painter | undefined {
  const { draw, life, colliders } = particles;
  if (draw.type === 'none') return undefined;
  const isFixed = life.min === life.max && colliders.every(({ response }) => response !== 'kill');
  return new Painter(
    device,
    { ...draw, texture: picture ?? draw.texture },
    {
      life: isFixed ? onTick(life.max) : undefined,
      hasOwnLook,
      acceleration: constantAcceleration(particles),
    },
  );
}
