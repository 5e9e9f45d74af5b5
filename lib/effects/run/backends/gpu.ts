import type { Kernel } from '../../../kernel/graph.js';
import type { GpuHost } from '../../../render/gpu-host.js';
import type { Program } from '../../compile/program.js';
import { FeedbackProgram } from './feedback-program.js';
import { GpuStore } from './gpu-store.js';
import type { CreateStores } from './store.js';

/** An effect's feedback programs on one context. They are linked at once, and after a loss again. */
export class GpuLink {
  /** True once the driver has refused one. */
  isRefused = false;
  private readonly kernels: Set<Kernel>;
  private programs = new Map<Kernel, FeedbackProgram>();
  private generation?: number;

  constructor(
    readonly host: GpuHost,
    { layers }: Program,
  ) {
    this.kernels = new Set(layers.flatMap(({ kinds }) => kinds.map((k) => k.feedback())));
    if (this.begin()) host.end();
  }

  /** The host's `begin`. It is also false, and needs no `end`, if there are no programs to run. */
  begin(): boolean {
    const { host } = this;
    if (this.isRefused || !host.begin()) return false;
    if (this.generation !== host.generation) this.link();
    if (this.isRefused) host.end();
    return !this.isRefused;
  }

  readonly createStores: CreateStores = ({ kinds }, { capacity }) => {
    const stores: GpuStore[] = [];
    for (const { feedback, slotsPerRoot, planes, parent } of kinds) {
      const program = this.programs.get(feedback())!;
      const parents = parent && stores[parent.index];
      stores.push(new GpuStore(this.host, program, capacity * slotsPerRoot, planes, parents));
    }
    return stores;
  };

  dispose(): void {
    for (const program of this.programs.values()) this.host.programs.giveBack(program);
    this.programs.clear();
  }

  private link(): void {
    const { host } = this;
    this.dispose();
    this.generation = host.generation;
    for (const kernel of this.kernels) {
      const isStale = ({ generation }: FeedbackProgram): boolean => generation !== host.generation;
      const program = host.programs.take(kernel, () => new FeedbackProgram(host, kernel), isStale);
      this.programs.set(kernel, program);
      this.isRefused ||= program.isRefused;
    }
  }
}
