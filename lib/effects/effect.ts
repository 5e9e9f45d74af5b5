import { checkBoolean, checkChoice, checkKeys, checkNumber } from '../core/check.js';
import { createRandom } from '../core/random.js';
import type { FrameStats, Texture, Vec3, View } from '../core/types.js';
import { toGlsl } from '../kernel/to-glsl.js';
import { toJs } from '../kernel/to-js.js';
import { checkDevice } from '../render/check-device.js';
import type { Device } from '../render/device.js';
import { NOTHING_DRAWN, type ParticleSystem, refuseRender } from '../render/particle-system.js';
import { isFinished } from './births/clock.js';
import type { Emitter, PlayOptions } from './births/emitter.js';
import { compile, withFrames } from './compile/program.js';
import type { EffectDescription } from './description.js';
import { BackendSwitch } from './run/backend-switch.js';
import { type Backend, BACKENDS } from './run/backends/store.js';
import { Drawing } from './run/drawing.js';
import { Emptiness } from './run/emptiness.js';
import { type EffectChild, type EffectLayer, viewOfLayer } from './run/views.js';
import { Playback } from './run/playback.js';
import type { Snapshot } from './run/snapshot.js';
import type { EffectFile } from './schema/version.js';
import { MAX_TIME } from './time.js';

/** What `new Effect` takes beside the description. */
export interface EffectOptions {
  /** Where one is not available the next serves: 'gpu', 'simd', 'js'. Default: 'simd'. */
  backend?: Backend;
  /** The same seed gives the same particles, on every back end. Default: a new one each time. */
  seed?: string | number;
  /** Where the emitter starts. Default: the origin. */
  position?: Vec3;
  /** Whether it starts with an emitter. With false, nothing is born until `play`. Default: true. */
  autoplay?: boolean;
}

/** Runs a description: a clock decides the births of all its emitters, and a back end moves them. */
export class Effect implements ParticleSystem {
  /** One for each entry of the description's `children`. */
  readonly children: readonly EffectChild[];
  /** One for each entry of the description's `layers`. */
  readonly layers: readonly EffectLayer[];

  /** @internal */
  readonly playback: Playback;
  /** @internal */
  readonly backends: BackendSwitch;
  private readonly own: EffectLayer;
  private readonly emptiness: Emptiness[];
  private drawing?: Drawing;

  constructor(description: EffectDescription | EffectFile, options: EffectOptions = {}) {
    checkKeys('Effect options', options, ['backend', 'seed', 'position', 'autoplay']);
    const { backend = 'simd', seed, position = [0, 0, 0], autoplay = true } = options;
    const program = compile(description);
    const bits = Math.floor(createRandom(seed)() * 2 ** 32);
    const playback = (this.playback = new Playback(
      program,
      bits,
      checkBoolean('autoplay', autoplay),
    ));
    playback.home.teleport(position);
    this.backends = new BackendSwitch(checkChoice('backend', backend, BACKENDS), playback, program);
    this.emptiness = program.layers.map((_, i) => new Emptiness(playback, this.backends, i));
    this.own = viewOfLayer(playback, this.backends, 0);
    this.children = this.own.children;
    this.layers = this.own.layers;
  }

  /** The back end that runs. The GPU can only take over once `init` has given it a device. */
  get backend(): Backend {
    return this.backends.backend;
  }

  /** Seconds since the start. */
  get age(): number {
    return this.playback.clock.time;
  }

  /** The first emitter's births a second. */
  get rate(): number {
    return this.playback.steered.rate;
  }

  set rate(rate: number) {
    this.playback.steered.rate = rate;
    this.playback.home.taps[0].rate = rate;
  }

  /** A copy of the first emitter's position. */
  get position(): [number, number, number] {
    return this.playback.steered.position;
  }

  /** The draw calls and bytes of the last `render`. */
  get stats(): FrameStats {
    return this.drawing?.stats ?? NOTHING_DRAWN;
  }

  /** The code that was generated from the description, for reading. */
  get source(): { name: string; js: string; glsl: string }[] {
    return this.playback.program.layers
      .flatMap(({ kinds }) =>
        kinds.flatMap(({ birth, step, parent }) => (parent ? [step()] : [birth(), step()])),
      )
      .map((kernel) => ({ name: kernel.name, js: toJs(kernel), glsl: toGlsl(kernel) }));
  }

  /** Starts one more emitter, with new random numbers. All are stepped and drawn together. */
  play(options: PlayOptions = {}): Emitter {
    return this.playback.play(options);
  }

  /** Ends the births of all emitters, and lets the living finish. */
  stop(): void {
    this.playback.stop();
  }

  /** Changes one of the description's `parameters`. Nothing is compiled. */
  set(name: string, value: number | ArrayLike<number>): void {
    this.playback.set(name, value);
  }

  /** Moves the first emitter during the next `update`, which spreads its births along the way. */
  moveTo(position: Vec3): void {
    this.playback.steer('moveTo', position);
  }

  /** Moves the first emitter at once, with no births in between. */
  teleport(position: Vec3): void {
    this.playback.steer('teleport', position);
  }

  /** Turns the first emitter during the next `update`, to a direction or a quaternion. */
  turnTo(direction: ArrayLike<number>): void {
    this.playback.steer('turnTo', direction);
  }

  /** Turns it at once, so that its velocity's `direction`, or else its +y, points this way. */
  aim(direction: ArrayLike<number>): void {
    this.playback.steer('aim', direction);
  }

  /** Gets ready to draw. A texture, or a list to use as frames, replaces the description's. */
  init(device: Device, texture?: Texture | readonly Texture[]): void {
    const { playback, backends } = this;
    const program = Array.isArray(texture) ? withFrames(playback.program) : playback.program;
    const link = backends.linkTo(checkDevice(device).context, program);
    let drawing;
    try {
      drawing = new Drawing(device, playback, program, !!link && !link.isRefused, texture);
    } catch (error) {
      link?.dispose();
      throw error;
    }
    this.release();
    this.drawing = drawing;
    backends.attach(link, program);
  }

  /** Moves the effect on by `dt` seconds. A long `dt` is split, and skips what dies within it. */
  update(dt: number): void {
    this.playback.advance(checkNumber('dt', dt, 0, MAX_TIME));
    this.backends.update();
  }

  /** Draws the living particles of all emitters, with their layers and children. */
  render(camera: View): void {
    const { drawing } = this;
    if (!drawing) refuseRender();
    drawing.draw(drawing.device.isLost ? undefined : this.backends.current(), camera);
  }

  /** Starts again at age 0, with the same seed. Emitters that still give birth stay as they are. */
  reset(): void {
    this.playback.restart();
  }

  /** Goes to any age, as if the emitters and parameters had always been as they are. */
  seek(time: number): void {
    checkNumber('time', time, 0, MAX_TIME);
    this.reset();
    this.update(time);
  }

  /** The living particles, in order of id. On the GPU this waits for a read-back. */
  snapshot(): Snapshot {
    return this.own.snapshot();
  }

  /** True when no particle is alive, layers and children included. It never waits for the GPU. */
  isEmpty(): boolean {
    return this.emptiness.every(({ isEmpty }) => isEmpty);
  }

  /** True when no particle is alive and none is yet to be born. */
  isDead(): boolean {
    return this.playback.clock.emitting.every(isFinished) && this.isEmpty();
  }

  /** Frees what `init` took. The effect goes on, on the CPU, and `init` may be called again. */
  dispose(): void {
    this.release();
    this.backends.attach(undefined, this.playback.program);
  }

  private release(): void {
    for (const one of this.emptiness) one.dispose();
    this.drawing?.dispose();
    this.drawing = undefined;
  }
}
