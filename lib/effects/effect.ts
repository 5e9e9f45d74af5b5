import type { mat4 } from 'gl-matrix';
import { checkChoice, checkKeys, checkNumber, checkNumbers, refuse } from '../core/check.js';
import { createRandom } from '../core/random.js';
import type { FrameStats, Texture, Vec3, View } from '../core/types.js';
import { toGlsl } from '../kernel/to-glsl.js';
import { toJs } from '../kernel/to-js.js';
import type { Device } from '../render/device.js';
import { NOTHING_DRAWN, type ParticleSystem, refuseRender } from '../render/particle-system.js';
import { type Backend, BACKENDS } from './backends/store.js';
import { capacityFor, mostCapacity } from './capacity.js';
import { Clock } from './clock.js';
import { type EffectDescription, readDescription, type Settings } from './description.js';
import { Drawing } from './drawing.js';
import { Emitter } from './emitter.js';
import { Engine } from './engine.js';
import { createFamily, type Family, kernelsOf, type Member } from './family.js';
import { DIRECTION, isDirection } from './schema/fields.js';
import { findLiving, type Snapshot, takeSnapshot } from './snapshot.js';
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
  private readonly engine: Engine;
  private readonly family: Family;
  private clock: Clock;
  private birthsASecond: number;
  private drawing?: Drawing;

  constructor(description: EffectDescription, options: EffectOptions = {}) {
    checkKeys('Effect options', options, ['backend', 'seed', 'position']);
    const { backend = 'simd', seed, position = [0, 0, 0] } = options;
    const settings = (this.settings = readDescription(description));
    this.family = createFamily(settings);
    this.birthsASecond = settings.emit.rate ?? 0;
    this.emitter = new Emitter(
      'direction' in settings.velocity ? settings.velocity.direction : [0, 1, 0],
    );
    this.teleport(position);
    this.clock = this.createClock();
    this.engine = new Engine(
      checkChoice('backend', backend, BACKENDS),
      Math.floor(createRandom(seed)() * 2 ** 32),
      this.family,
      this.clock,
      capacityFor(settings, this.family, this.birthsASecond),
    );
    this.children = this.childrenOf(this.family.members[0]);
  }

  /** The back end that runs. The GPU can only take over once `init` has given it a device. */
  get backend(): Backend {
    return this.engine.backend;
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
    capacityFor(this.settings, this.family, checkNumber('rate', rate, 0, MAX_RATE));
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
    const kernels = this.family.members.flatMap((member) => kernelsOf(this.family, member));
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
    const family = Array.isArray(texture)
      ? createFamily({ ...settings, draw: { ...settings.draw, texture } as Settings['draw'] })
      : this.family;
    const drawing = new Drawing(device, family, this.engine.capacity, texture);
    this.drawing?.dispose();
    this.drawing = drawing;
    this.engine.attach(device.context, family);
  }

  /** Moves the effect on by `dt` seconds. A long `dt` is split, and skips what dies within it. */
  update(dt: number): void {
    const { clock, engine, family } = this;
    const { log } = clock;
    clock.advance(checkNumber('dt', dt, 0, MAX_TIME), this.birthsASecond);

    // A capacity that was not given grows, so that a raised rate or a fast emitter loses nothing.
    const most = this.settings.capacity ?? mostCapacity(family);
    log.expire(clock.now - family.span, most);
    const needed = log.nextId - log.oldestId;
    if (needed > engine.capacity) engine.capacity = Math.min(Math.ceil(1.5 * needed), most);
    engine.update();
  }

  /** Draws the living particles, and their children. */
  render(camera: View): void {
    const { drawing } = this;
    if (!drawing) refuseRender();
    const simulation = drawing.device.isLost ? undefined : this.engine.use(itself);
    drawing.draw(simulation, this.clock.log, camera, this.transform);
  }

  /** Starts again at age 0, with the same seed. The emitter and the rate stay as they are. */
  reset(): void {
    this.emitter.settle();
    this.engine.restart((this.clock = this.createClock()));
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
    return this.engine.use((simulation) =>
      this.family.members.every((member) => !findLiving(simulation, log, member, () => true)),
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
    this.engine.attach(undefined, this.family);
  }

  private get transform(): mat4 | undefined {
    return this.settings.space === 'local' ? this.emitter.transform : undefined;
  }

  private createClock(): Clock {
    const { capacity = Infinity, emit } = this.settings;
    // Each round of a loop has a birth, so after `capacity` rounds all before them have given way.
    const memory = Math.min(this.family.span, (capacity + 1) * (emit.duration ?? Infinity));
    return new Clock(this.settings, this.emitter, memory);
  }

  private snapshotOf(index: number): Snapshot {
    return this.engine.use((simulation) =>
      takeSnapshot(simulation, this.clock.log, this.family.members[index], this.transform),
    );
  }

  private childrenOf(parent: Member): EffectChild[] {
    return this.family.members
      .filter((member) => member.parent === parent)
      .map((member) => ({
        snapshot: () => this.snapshotOf(member.index),
        children: this.childrenOf(member),
      }));
  }
}

function itself<T>(value: T): T {
  return value;
}
