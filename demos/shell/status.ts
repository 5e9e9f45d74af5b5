import { Effect, type EffectChild, type EffectLayer, type ParticleSystem, PSystem } from 'psystem';
import { element } from '../site/dom.js';

/** Counting a GPU effect means reading it back, so the figures change only twice a second. */
const INTERVAL = 500;

function countLiving(effect: EffectChild | EffectLayer): number {
  const parts = [...effect.children, ...('layers' in effect ? effect.layers : [])];
  return parts.reduce((sum, part) => sum + countLiving(part), effect.snapshot().count);
}

/** The status bar: live counts, and the frame time. */
export class Status {
  readonly element = element('div', { className: 'status-bar' });
  private since = performance.now() - INTERVAL;
  private frames = 0;
  private busy = 0;
  private drawCalls = 0;
  private bytes = 0;

  /** Counts the systems' last `render`. `frame` does so for a frame's last. */
  count(systems: Partial<ParticleSystem>[]): void {
    for (const { stats } of systems) {
      this.drawCalls += stats?.drawCalls ?? 0;
      this.bytes += stats?.bytesUploaded ?? 0;
    }
  }

  /** Notes a frame whose `update` and `render` took `milliseconds` of the main thread. */
  frame(systems: Partial<ParticleSystem>[], milliseconds: number): void {
    this.count(systems);
    this.busy += milliseconds;
    const { drawCalls, bytes } = this;
    this.drawCalls = this.bytes = 0;
    this.frames++;
    const elapsed = performance.now() - this.since;
    if (elapsed < INTERVAL) return;

    const cells = [
      ...systems.flatMap(describe),
      `Draw calls: ${drawCalls}`,
      ...(Number.isNaN(bytes) ? [] : [`Uploaded: ${(bytes / 1000).toFixed(1)} kB`]),
      `CPU: ${(this.busy / this.frames).toFixed(2)} ms`,
      `Frame: ${(elapsed / this.frames).toFixed(1)} ms`,
    ];
    this.element.replaceChildren(...cells.map((cell) => element('span', {}, cell)));
    this.since = performance.now();
    this.frames = this.busy = 0;
  }
}

function describe(system: object): string[] {
  const particles = (count: number, where: string): string[] => [
    `Particles (${where}): ${count.toLocaleString('en')}`,
  ];
  // Particles in a three.js scene hold theirs.
  if ('system' in system) return describe(system.system as object);
  if (system instanceof Effect) return particles(countLiving(system), system.backend);
  if (system instanceof PSystem) return particles(system.particles.countAlive(), 'CPU');
  return 'alive' in system ? particles(system.alive as number, 'closed form') : [];
}
