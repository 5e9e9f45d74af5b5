import { lateness } from '../compile/moments.js';
import { TICK } from '../time.js';
import type { BackendSwitch } from './backend-switch.js';
import { LateReading } from './backends/read-back.js';
import { isForeseeable, mayBeAlive } from './forecast.js';
import type { Playback } from './playback.js';
import type { Simulation } from './simulation.js';
import { findLiving, type Window, windowOf } from './snapshot.js';

/** Tells whether one layer has a living particle, by the cheapest means that can. It never waits. */
export class Emptiness {
  /** The log and its next id when last asked, and whether the GPU has since shown all to be dead. */
  private asked?: { log: object; nextId: number; isEmpty?: boolean };
  private pending?: { reading: LateReading; window: Window };

  constructor(
    private readonly playback: Playback,
    private readonly backends: BackendSwitch,
    private readonly index: number,
  ) {}

  get isEmpty(): boolean {
    const { playback, backends, index } = this;
    const { log } = playback.clock.schedules[index];
    const layer = playback.program.layers[index];
    if (log.isEmpty) return true;
    const { life, colliders } = layer.settings;
    const youngest = playback.clock.now - log.timeOf(log.at(log.nextRun - 1), log.nextId - 1);
    if (youngest + 2 * TICK < life.min && colliders.every(({ response }) => response !== 'kill')) {
      return false;
    }
    // While children wait for their time, none is alive to be found, yet the layer is not over.
    if (layer.kinds.some(({ child }) => child && lateness(child) > 0)) {
      return !mayBeAlive(playback, index, log.nextRun - 1);
    }
    if (!backends.gpu || backends.gpu.host.isLost) {
      return backends.use((all) => !hasLiving(all[index], windowOf(all[index])));
    }
    if (!mayBeAlive(playback, index, log.nextRun - 1)) return true;
    if (isForeseeable(layer)) return false;

    // Only the GPU knows whom a collider has killed. Its answer comes some frames late, so it is
    // asked only while no births come to spoil it.
    if (this.asked?.log === log && this.asked.nextId === log.nextId) {
      return (this.asked.isEmpty ||= backends.use((all) => this.askGpu(all[index])));
    }
    this.dispose();
    this.asked = { log, nextId: log.nextId };
    return false;
  }

  dispose(): void {
    this.pending?.reading.destroy();
    this.pending = undefined;
  }

  private askGpu(simulation: Simulation): boolean {
    const host = this.backends.gpu?.host;
    if (this.pending?.reading.generation !== host?.generation) this.dispose();
    if (!host) return false;
    const { reading, window } = (this.pending ??= {
      reading: new LateReading(host, simulation.stores),
      window: windowOf(simulation),
    });
    const readings = reading.take();
    if (!readings) return false;
    this.dispose();
    return !hasLiving(simulation, window, readings);
  }
}

function hasLiving(
  { layer, stores }: Simulation,
  window: Window,
  readings = stores.map((store) => store.read()),
): boolean {
  return layer.kinds.some((kind) => findLiving(readings[kind.index], window, kind, () => true));
}
