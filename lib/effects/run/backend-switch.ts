import { hasSimd } from '../../kernel/run-wasm.js';
import type { GpuHost } from '../../render/gpu-host.js';
import { isWebGL2 } from '../../render/webgl.js';
import { capacityFor, mostCapacity } from '../compile/capacity.js';
import type { Program } from '../compile/program.js';
import { createJsStores, createSimdStores } from './backends/cpu.js';
import { GpuLink } from './backends/gpu.js';
import type { Backend, CreateStores } from './backends/store.js';
import { seedOf } from './forecast.js';
import { sortsAny } from './looks.js';
import type { Playback } from './playback.js';
import { Simulation } from './simulation.js';

/**
 * Keeps an effect's simulations on the best back end that is there to be had. When that changes (a
 * device comes or goes, a context is lost) new ones are made, and they replay the logs.
 */
export class BackendSwitch {
  private link?: GpuLink;
  /** One for each layer, and what they run on. */
  private simulations: Simulation[] = [];
  private running?: Backend;
  /** The context's generation when they were made on it. */
  private generation?: number;
  /** The clock and the frame that they have caught up with. */
  private followed?: object;
  private frameFollowed = 0;
  private awaitsHost = false;

  constructor(
    private readonly wanted: Backend,
    private readonly playback: Playback,
    private program: Program,
  ) {}

  get backend(): Backend {
    if (this.gpu) return 'gpu';
    this.prepare();
    return this.running!;
  }

  get gpu(): GpuLink | undefined {
    const { link } = this;
    return link && !link.isRefused && !link.host.disposed ? link : undefined;
  }

  /** Links a program's feedback shaders, if the GPU is wanted and the host has it to give. */
  linkTo(host: GpuHost, program: Program): GpuLink | undefined {
    const isPossible = isWebGL2(host.gl) && !sortsAny(program);
    return this.wanted === 'gpu' && isPossible ? new GpuLink(host, program) : undefined;
  }

  /** Says that `attach` will come. Until then, no CPU does work that the GPU would do again. */
  expectHost(program: Program): void {
    this.attach(undefined, program);
    this.awaitsHost = this.wanted === 'gpu';
  }

  /** Changes the device, or with none goes back to the CPU. The program may differ in its planes. */
  attach(link: GpuLink | undefined, program: Program): void {
    if (program !== this.program || this.running === 'gpu') this.release();
    this.link?.dispose();
    this.link = link;
    this.awaitsHost = false;
    this.program = program;
  }

  /** Simulates up to the clock's time, unless that must wait for a host or a lost context. */
  update(): void {
    if (!this.awaitsHost && !this.gpu?.host.isLost) this.use(doNothing);
  }

  /** The simulations, up to date. A host's state is touched only if there is work to do. */
  current(): readonly Simulation[] {
    const { clock } = this.playback;
    const isFresh = this.followed === clock && this.frameFollowed === clock.frame.number;
    if (!isFresh || !this.running || this.generation !== this.gpu?.host.generation)
      this.use(doNothing);
    return this.simulations;
  }

  /** Runs `work` on particles that are up to date. While a context is lost, the CPU stands in. */
  use<T>(work: (simulations: readonly Simulation[]) => T): T {
    const { gpu, playback } = this;
    const began = gpu?.begin();
    try {
      this.prepare(began ? gpu : undefined);
      for (let i = 0; i < this.simulations.length; i++) {
        const simulation = this.simulations[i];
        const { log } = playback.clock.schedules[i];
        if (simulation.log !== log) simulation.restart(log);
        this.makeRoom(simulation);
        simulation.catchUp(playback.frames.frames);
      }
      this.followed = playback.clock;
      this.frameFollowed = playback.clock.frame.number;
      return work(this.simulations);
    } finally {
      if (began) gpu!.host.end();
    }
  }

  /** A ring grows by half again, so that a rising count seldom has to copy it. */
  private makeRoom(simulation: Simulation): void {
    const { log, layer, capacity } = simulation;
    const needed = log.nextId - log.oldestId;
    const roomy = needed > capacity ? Math.min(Math.ceil(1.5 * needed), mostCapacity(layer)) : 0;
    // On the GPU the emitter plane is always there, since a program's outputs are fixed.
    simulation.makeRoom(roomy, log.isVaried && this.running !== 'gpu', this.poseFloats);
  }

  private get poseFloats(): number {
    return this.program.readsPoses ? this.playback.clock.poses.table.length : 0;
  }

  private prepare(gpu?: GpuLink): void {
    if (this.running && this.generation === gpu?.host.generation) return;
    if (gpu) return this.start('gpu', gpu.createStores, gpu.host.generation);
    if (this.wanted !== 'js' && canRunSimd()) {
      try {
        return this.start('simd', createSimdStores);
      } catch (error) {
        // A content security policy may forbid WebAssembly, or its memories may have run out.
        if (!(error instanceof WebAssembly.CompileError || error instanceof RangeError))
          throw error;
      }
    }
    this.start('js', createJsStores);
  }

  private start(backend: Backend, createStores: CreateStores, generation?: number): void {
    const { clock, seed, parameters } = this.playback;
    const simulations = this.program.layers.map((layer, i) => {
      const { log, reserved } = clock.schedules[i];
      const capacity = Math.max(reserved, capacityFor(layer));
      const isVaried = log.isVaried && backend !== 'gpu';
      const room = { capacity, isVaried, poseFloats: this.poseFloats };
      return new Simulation(layer, log, createStores, room, seedOf(seed, i), parameters.length);
    });
    this.release();
    this.simulations = simulations;
    this.running = backend;
    this.generation = generation;
  }

  private release(): void {
    for (const simulation of this.simulations) simulation.dispose();
    this.simulations = [];
    this.running = this.followed = undefined;
  }
}

/** The probe assembles a module, which is a fifth of the cost of starting a small effect. */
let probed: { of: unknown; hasSimd: boolean } | undefined;

function canRunSimd(): boolean {
  const { WebAssembly } = globalThis;
  if (!probed || probed.of !== WebAssembly) probed = { of: WebAssembly, hasSimd: hasSimd() };
  return probed.hasSimd;
}

function doNothing(): void {}
