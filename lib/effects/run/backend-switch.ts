import { hasSimd } from '../../kernel/to-wasm.js';
import type { Context } from '../../render/context.js';
import { isWebGL2 } from '../../render/webgl.js';
import { createJsStores, createSimdStores } from './backends/cpu.js';
import { createGpuStores } from './backends/gpu.js';
import type { Backend, Store } from './backends/store.js';
import type { Clock } from '../births/clock.js';
import type { Program } from '../compile/program.js';
import { Simulation } from './simulation.js';

/**
 * Keeps a simulation on the best back end that is there to be had. When that changes (a device
 * comes or goes, a context is lost, the ring grows) a new one is made, and replays the birth log.
 */
export class BackendSwitch {
  /** The context that the gpu back end may use. */
  private context?: Context;
  private simulation?: Simulation;
  /** The context's generation when the simulation was made on it. */
  private generation?: number;

  constructor(
    private readonly wanted: Backend,
    private readonly seed: number,
    private program: Program,
    private clock: Clock,
    public capacity: number,
  ) {}

  get backend(): Backend {
    return this.gpu ? 'gpu' : this.prepare().backend;
  }

  /** Changes the device, or with none goes back to the CPU. */
  attach(context: Context | undefined, program: Program): void {
    const mayStay = program === this.program && this.simulation?.backend !== 'gpu';
    this.release();
    if (!mayStay) this.simulation = undefined;
    this.context = context;
    this.program = program;
  }

  restart(clock: Clock): void {
    this.clock = clock;
    this.simulation?.restart(clock.log);
  }

  /** Simulates up to the clock's time, unless that must wait for a lost context. */
  update(): void {
    if (!this.gpu?.isLost) this.use(doNothing);
  }

  /** Runs `work` on particles that are up to date. While a context is lost, the CPU stands in. */
  use<T>(work: (simulation: Simulation) => T): T {
    const { gpu } = this;
    const began = gpu?.begin();
    try {
      const simulation = this.prepare(began ? gpu : undefined);
      simulation.catchUp(this.clock.now);
      return work(simulation);
    } finally {
      if (began) gpu!.end();
    }
  }

  private get gpu(): Context | undefined {
    const { context } = this;
    return this.wanted === 'gpu' && context && !context.disposed && isWebGL2(context.gl)
      ? context
      : undefined;
  }

  private prepare(gpu?: Context): Simulation {
    const { simulation, program, capacity } = this;
    if (simulation?.capacity === capacity && this.generation === gpu?.generation) return simulation;
    const [backend, stores] = this.createStores(gpu);
    this.release();
    this.generation = gpu?.generation;
    return (this.simulation = new Simulation(
      backend,
      stores,
      capacity,
      program,
      this.clock.log,
      this.seed,
    ));
  }

  private createStores(gpu?: Context): [Backend, Store[]] {
    const { program, capacity } = this;
    if (gpu) return ['gpu', createGpuStores(program, capacity, gpu)];
    if (this.wanted !== 'js' && hasSimd()) {
      try {
        return ['simd', createSimdStores(program, capacity)];
      } catch (error) {
        // A content security policy may forbid WebAssembly, or its memories may have run out.
        if (!(error instanceof WebAssembly.CompileError || error instanceof RangeError))
          throw error;
      }
    }
    return ['js', createJsStores(program, capacity)];
  }

  private release(): void {
    for (const store of this.simulation?.stores ?? []) store.dispose();
  }
}

function doNothing(): void {}
