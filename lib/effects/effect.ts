import type { mat4 } from 'gl-matrix';
import { checkChoice, checkKeys, checkNumber, checkNumbers, refuse } from '../core/check.js';
import { createRandom } from '../core/random.js';
import type { FrameStats, Texture, Vec3, View } from '../core/types.js';
import { toGlsl } from '../kernel/to-glsl.js';
import { toJs } from '../kernel/to-js.js';
import type { Device } from '../render/device.js';
import { NOTHING_DRAWN, type ParticleSystem, refuseRender } from '../render/particle-system.js';
import { type Backend, BACKENDS } from './run/backends/store.js';
import { capacityFor, mostCapacity } from './compile/capacity.js';
import { Clock } from './births/clock.js';
import { type EffectDescription, readDescription, type Settings } from './description.js';
import { Drawing } from './run/drawing.js';
import { Emitter } from './births/emitter.js';
import { BackendSwitch } from './run/backend-switch.js';
import { compileProgram, type Program, kernelsOf, type ParticleKind } from './compile/program.js';
import { DIRECTION, isDirection } from './schema/fields.js';
import { findLiving, type Snapshot, takeSnapshot } from './run/snapshot.js';
import type { EffectFile } from './schema/version.js';
import { MAX_RATE, MAX_TIME, TICK } from './time.js';

/** What `new Effect` takes beside the description. */
export interface EffectOptions {
  /** Where one is not available the next serves: 'gpu', 'simd', 'js'. Default: 'simd'. */
  backend?: Backend;
  /** The same seed gives the same particles, on every back end. Default: a new one each time. */
  seed?: string | number;
  /** Where the emitter starts. Default: the origin. */
  position?: Vec3;
}

/** The particles of one entry of a description's `children`. */
export interface EffectChild {
  /** Those that are alive. */
  snapshot(): Snapshot;
  /** Their own children. */
  readonly children: readonly EffectChild[];
}

/** Runs a description: the clock decides the births, and a back end moves the particles. */
export class Effect implements ParticleSystem {
  /** One for each entry of the description's `children`. */
  readonly children: readonly EffectChild[];

  private readonly settings: Settings;
  private readonly emitter: Emitter;
  private readonly backends: BackendSwitch;
  private readonly program: Program;
  private clock: Clock;
  private birthsASecond: number;
  private drawing?: Drawing;

  constructor(description: EffectDescription | EffectFile, options: EffectOptions = {}) {
    checkKeys('Effect options', options, ['backend', 'seed', 'position']);
    const { backend = 'simd', seed, position = [0, 0, 0] } = options;
    const settings = (this.settings = readDescription(description));
    this.program = compileProgram(settings);
    this.birthsASecond = settings.emit.rate ?? 0;
    this.emitter = new Emitter(
      'direction' in settings.velocity ? settings.velocity.direction : [0, 1, 0],
    );
    this.teleport(position);
    this.clock = this.createClock();
    this.backends = new BackendSwitch(
      checkChoice('backend', backend, BACKENDS),
      Math.floor(createRandom(seed)() * 2 ** 32),
      this.program,
      this.clock,
      capacityFor(settings, this.program, this.birthsASecond),
    );
    this.children = this.childrenOf(this.program.kinds[0]);
  }

  /** The back end that runs. The GPU can only take over once `init` has given it a device. */
  get backend(): Backend {
    return this.backends.backend;
  }

  /** Seconds since the start. */
  get age(): number {
    return this.clock.time;
  }

  /** Births a second. */
  get rate(): number {
    return this.birthsASecond;
  }

  set rate(rate: number) {
    capacityFor(this.settings, this.program, checkNumber('rate', rate, 0, MAX_RATE));
    this.birthsASecond = rate;
  }

  /** A copy of the emitter's position. */
  get position(): [number, number, number] {
    const [x, y, z] = this.emitter.position;
    return [x, y, z];
  }

  /** The draw calls and bytes of the last `render`. */
  get stats(): FrameStats {
    return this.drawing?.stats ?? NOTHING_DRAWN;
  }

  /** The code that was generated from the description, for reading. */
  get source(): { name: string; js: string; glsl: string }[] {
    const kernels = this.program.kinds.flatMap((kind) => kernelsOf(this.program, kind));
    return kernels.map((kernel) => ({ name: kernel.name, js: toJs(kernel), glsl: toGlsl(kernel) }));
  }

  /** Moves the emitter during the next `update`, which spreads its births along the way. */
  moveTo(position: Vec3): void {
    this.emitter.moveTo(checkNumbers('position', position, 3));
  }

  /** Moves the emitter at once, with no births in between. */
  teleport(position: Vec3): void {
    this.moveTo(position);
    this.emitter.settle();
  }

  /** Turns the emitter so that its velocity's `direction`, or else its +y, points this way. */
  aim(direction: Vec3): void {
    if (!isDirection(direction)) refuse('direction', DIRECTION, direction);
    this.emitter.aim(direction);
  }

  /** Gets ready to draw. A texture, or a list to use as frames, replaces the description's. */
  init(device: Device, texture?: Texture | readonly Texture[]): void {
    // To pick among frames, each particle needs a random number that it may not have had so far.
    const { settings } = this;
    const program = Array.isArray(texture)
      ? compileProgram({ ...settings, draw: { ...settings.draw, texture } as Settings['draw'] })
      : this.program;
    const drawing = new Drawing(device, program, this.backends.capacity, texture);
    this.drawing?.dispose();
    this.drawing = drawing;
    this.backends.attach(device.context, program);
  }

  /** Moves the effect on by `dt` seconds. A long `dt` is split, and skips what dies within it. */
  update(dt: number): void {
    const { clock, backends, program } = this;
    const { log } = clock;
    clock.advance(checkNumber('dt', dt, 0, MAX_TIME), this.birthsASecond);

    // A capacity that was not given grows, so that a raised rate or a fast emitter loses nothing.
    const most = this.settings.capacity ?? mostCapacity(program);
    log.expire(clock.now - program.span, most);
    const needed = log.nextId - log.oldestId;
    if (needed > backends.capacity) backends.capacity = Math.min(Math.ceil(1.5 * needed), most);
    backends.update();
  }

  /** Draws the living particles, and their children. */
  render(camera: View): void {
    const { drawing } = this;
    if (!drawing) refuseRender();
    const simulation = drawing.device.isLost ? undefined : this.backends.use(itself);
    drawing.draw(simulation, this.clock.log, camera, this.transform);
  }

  /** Starts again at age 0, with the same seed. The emitter and the rate stay as they are. */
  reset(): void {
    this.emitter.settle();
    this.backends.restart((this.clock = this.createClock()));
  }

  /** Goes to any age, as if the emitter had always been where it is, at the rate that it has. */
  seek(time: number): void {
    checkNumber('time', time, 0, MAX_TIME);
    this.reset();
    this.update(time);
  }

  /** The living particles, in order of birth. On the GPU this waits for a read-back. */
  snapshot(): Snapshot {
    return this.snapshotOf(0);
  }

  /** True when no particle is alive, children included. Where the clock cannot tell, it looks. */
  isEmpty(): boolean {
    const { log, now } = this.clock;
    if (!log.newest) return true;
    const { life, colliders } = this.settings;
    const youngest = now - log.newest.timeOf(log.nextId - 1);
    if (youngest + 2 * TICK < life.min && colliders.every(({ response }) => response !== 'kill'))
      return false;
    return this.backends.use((simulation) =>
      this.program.kinds.every((kind) => !findLiving(simulation, log, kind, () => true)),
    );
  }

  /** True when no particle is alive and none is yet to be born. */
  isDead(): boolean {
    return this.clock.isFinished(this.birthsASecond) && this.isEmpty();
  }

  /** Frees what `init` took. The effect goes on, on the CPU, and `init` may be called again. */
  dispose(): void {
    this.drawing?.dispose();
    this.drawing = undefined;
    this.backends.attach(undefined, this.program);
  }

  private get transform(): mat4 | undefined {
    return this.settings.space === 'local' ? this.emitter.transform : undefined;
  }

  private createClock(): Clock {
    const { capacity = Infinity, emit } = this.settings;
    // Each round of a loop has a birth, so after `capacity` rounds all before them have given way.
    const memory = Math.min(this.program.span, (capacity + 1) * (emit.duration ?? Infinity));
    return new Clock(this.settings, this.emitter, memory);
  }

  private snapshotOf(index: number): Snapshot {
    return this.backends.use((simulation) =>
      takeSnapshot(simulation, this.clock.log, this.program.kinds[index], this.transform),
    );
  }

  private childrenOf(parent: ParticleKind): EffectChild[] {
    return this.program.kinds
      .filter((kind) => kind.parent === parent)
      .map((kind) => ({
        snapshot: () => this.snapshotOf(kind.index),
        children: this.childrenOf(kind),
      }));
  }
}

function itself<T>(value: T): T {
  return value;
}
