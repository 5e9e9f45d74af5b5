import { checkView } from '../../core/camera.js';
import type { FrameStats, View } from '../../core/types.js';
import { checkDevice } from '../../render/check-device.js';
import type { Device } from '../../render/device.js';
import type { Picture } from '../../render/looks/look.js';
import { Painter } from '../../render/looks/painter.js';
import type { Subject } from '../../render/looks/plan.js';
import { checkLayout, layOut } from '../../render/particle-textures.js';
import { capacityFor } from '../compile/capacity.js';
import type { Program } from '../compile/program.js';
import { findRange, type Visible, visiblesOf } from './looks.js';
import type { Playback } from './playback.js';
import type { Simulation } from './simulation.js';

/** Draws an effect on one device: each look once, for all its emitters, and the oldest first. */
export class Drawing {
  private readonly visibles: Visible[];
  private readonly painters: Painter[] = [];
  private readonly subject = { first: 0, count: 0 } as Subject;
  private drawCalls = 0;
  private bytesUploaded = 0;

  /** `picture` takes the place of the texture of the particles from the emitter. */
  constructor(
    readonly device: Device,
    private readonly playback: Playback,
    program: Program,
    isOnGpu: boolean,
    picture?: Picture,
  ) {
    this.visibles = visiblesOf(program, picture);
    try {
      for (const { layer, kind, look, facts } of this.visibles) {
        const capacity = capacityFor(program.layers[layer], playback.home.taps[layer].rate);
        checkLayout(device.context, layOut(capacity * kind.slotsPerRoot));
        this.painters.push(new Painter(device, look, facts, playback.parameters, isOnGpu));
      }
    } catch (error) {
      this.dispose();
      throw error;
    }
  }

  get stats(): FrameStats {
    return { drawCalls: this.drawCalls, bytesUploaded: this.bytesUploaded, batches: [] };
  }

  /** Without simulations, as while the context is lost, it only checks its arguments. */
  draw(simulations: readonly Simulation[] | undefined, camera: View): void {
    const { pass } = checkDevice(this.device);
    const { subject, visibles, painters } = this;
    this.drawCalls = this.bytesUploaded = 0;
    if (!simulations || simulations.every(isIdle)) return checkView(camera);
    if (!pass.begin(camera)) return;
    try {
      subject.poses = this.playback.clock.poses;
      for (let i = 0; i < painters.length; i++) {
        const { layer, kind } = visibles[i];
        const simulation = simulations[layer];
        if (isIdle(simulation)) continue;
        const store = (subject.source = simulation.stores[kind.index]);
        subject.isVaried = simulation.log.isVaried;
        findRange(subject, simulation, kind);
        this.drawCalls += painters[i].draw(subject);
        this.bytesUploaded += painters[i].bytesUploaded + (store.bytesUploaded ?? 0);
        store.bytesUploaded = 0;
      }
    } finally {
      pass.end();
    }
  }

  dispose(): void {
    // As one resource, so that a guest saves its host's state only once.
    this.device.context.destroy({ destroy: () => this.painters.forEach((one) => one.dispose()) });
  }
}

function isIdle({ log }: Simulation): boolean {
  return log.isEmpty;
}
