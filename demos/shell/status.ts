import { Effect, type EffectChild, type ParticleSystem, PSystem } from 'psystem';
import { element } from '../site/dom.js';

/** Counting a GPU effect means reading it back, so the figures change only twice a second. */
const INTERVAL = 500;

function countLiving(effect: EffectChild): number {
  return effect.children.reduce((sum, child) => sum + countLiving(child), effect.snapshot().count);
}

/** The status bar: live counts, and the frame time. */
export class Status {
  readonly element = element('div', { className: 'status-bar' });
  private since = performance.now() - INTERVAL;
  private frames = 0;
  private busy = 0;

  /** Notes a frame whose `update` and `render` took `milliseconds` of the main thread. */
  frame(systems: Partial<ParticleSystem>[], milliseconds: number): void {
    this.frames++;
    this.busy += milliseconds;
    const elapsed = performance.now() - this.since;
    if (elapsed < INTERVAL) return;

    const sum = (figure: 'drawCalls' | 'bytesUploaded'): number =>
      systems.reduce((total, { stats }) => total + (stats?.[figure] ?? 0), 0);
    const cells = [
      ...systems.flatMap(describe),
      `Draw calls: ${sum('drawCalls')}`,
      `Uploaded: ${(sum('bytesUploaded') / 1000).toFixed(1)} kB`,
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
  if (system instanceof Effect) return particles(countLiving(system), system.backend);
  if (system instanceof PSystem) return particles(system.particles.countAlive(), 'CPU');
  return 'alive' in system ? particles(system.alive as number, 'closed form') : [];
}
