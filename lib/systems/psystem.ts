import type { vec3 } from 'gl-matrix';
import type { BoundingBox } from '../core/bounding-box.js';
import { checkInteger, checkNumber } from '../core/check.js';
import { MAX_PARTICLES } from '../core/limits.js';
import type { FrameStats, Random, Texture, View } from '../core/types.js';
import type { Device } from '../render/device.js';
import { NOTHING_DRAWN, type ParticleSystem, refuseRender } from '../render/particle-system.js';
import type { PictureName } from '../render/pictures.js';
import { PointSprites, type SpriteOptions } from '../render/point-sprites.js';
import { createRenderState, freshen, type RenderState } from '../render/render-state.js';
import { AttributeList } from './attribute-list.js';
import type { Attribute, ParticleValues } from './attribute.js';
import { Emitter } from './emitter.js';
import { type PSystemOptions, readOptions } from './options.js';

/** A symbol, so that no member of a subclass can clash with it. */
const emitter = Symbol('emitter');

/**
 * A list of particles on the CPU, drawn as point sprites.
 * A subclass says how a particle starts (`resetParticle`) and how it changes (`update`).
 * `Fields` is the type of the option `fields`.
 */
export abstract class PSystem<Fields = object> implements ParticleSystem {
  /** The attribute list. */
  readonly particles: AttributeList<Fields>;
  /** For a subclass to start particles at. It may be changed in place. */
  readonly origin: vec3;
  /** For a subclass to keep particles in. */
  readonly boundingBox: BoundingBox;
  /** The system's own numbers in [0, 1). Use it for all chance, so that a seed repeats. */
  readonly random: Random;

  /** @internal The built-in picture that serves when `init` is given none. */
  protected picture: PictureName = 'disc';
  private readonly settings: ReturnType<typeof readOptions>;
  private readonly state = createRenderState();
  private sprites?: PointSprites;
  /** @internal */
  private readonly [emitter] = new Emitter();

  constructor(options: PSystemOptions<Fields> = {}) {
    this.settings = readOptions(options);
    this.particles = new AttributeList(options.fields);
    this.origin = Float32Array.from(this.settings.origin);
    this.boundingBox = this.settings.boundingBox;
    this.random = this.settings.random;
  }

  /** @internal For another renderer. Static, so that no member of a subclass can clash with it. */
  static drawingOptionsOf({
    picture,
    settings,
  }: PSystem): SpriteOptions & { picture: PictureName } {
    return { ...settings, picture };
  }

  /** Sets a particle up as new. */
  abstract resetParticle(attribute: Attribute & Fields): void;

  /** Moves the system on by `dt` seconds. */
  abstract update(dt: number): void;

  /** The size of every particle that has none of its own. */
  get size(): number {
    return this.settings.size;
  }

  set size(size: number) {
    this.settings.size = checkNumber('size', size, 0);
  }

  /** Particles added each second by `emit`. */
  get emitRate(): number {
    return this.settings.emitRate;
  }

  set emitRate(rate: number) {
    this.settings.emitRate = checkNumber('emitRate', rate, 0);
  }

  /** The most that the list may hold. */
  get maxParticles(): number {
    return this.settings.maxParticles;
  }

  /** The batches, bytes and draw calls of the last `render`. */
  get stats(): FrameStats {
    return this.sprites?.stats ?? NOTHING_DRAWN;
  }

  /** Gets ready to draw. Simulating needs no `init`. */
  init(device: Device, texture?: Texture): void {
    const sprites = new PointSprites(
      device,
      texture ?? this.picture,
      this.particles.columns,
      this.settings,
    );
    this.sprites?.dispose();
    this.sprites = sprites;
  }

  /**
   * Appends one particle, set up by `resetParticle` and then by `values`, unless the list holds
   * `maxParticles`.
   */
  addParticle<Values extends ParticleValues<Fields>>(values?: Values): void;
  /** As an event handler, it ignores the event. */
  addParticle(): void;
  addParticle(values?: unknown): void {
    const { particles } = this;
    const { fields } = particles;
    const checked = fields.areValues(values) ? fields.checkValues(values) : undefined;
    if (particles.length < this.maxParticles) particles.add(this.respawn, checked);
  }

  /** Runs `resetParticle` on every particle. */
  reset(): void {
    this[emitter].reset();
    this.particles.forEach((attribute) => {
      this.resetParticle(attribute);
      this.particles.fields.checkAttribute(attribute);
    });
  }

  /** Takes the dead off the list, and keeps the order of the rest. */
  removeDeadParticles(): void {
    this.particles.removeDead();
  }

  /** True when the list holds no particle. */
  isEmpty(): boolean {
    return this.particles.length === 0;
  }

  /** True when no particle is alive. */
  isDead(): boolean {
    return this.particles.countAlive() === 0;
  }

  /** Chooses the states to draw with. A subclass calls this first, then changes what it needs. */
  preRender(state: RenderState): void {
    state.pointSpriteEnable = true;
    state.pointScaleEnable = true;
    state.pointSize = this.size;
    state.pointSizeMin = 0;
    // pixels = viewportHeight size / sqrt(A + B d + C d²), so these make it fall off as 1 / d
    state.pointScaleA = 0;
    state.pointScaleB = 0;
    state.pointScaleC = 1;
    state.blend = 'alpha';
  }

  /** Draws the living particles. */
  render(camera: View): void {
    if (!this.sprites) refuseRender();
    this.preRender(freshen(this.state, this.size));
    this.sprites.draw(this.state, camera);
    this.postRender();
  }

  /** Runs after drawing. There is nothing to undo here, because no state outlasts its frame. */
  postRender(): void {}

  /** Frees what `init` took. The particles stay, and `init` may be called again. */
  dispose(): void {
    this.sprites?.dispose();
    this.sprites = undefined;
  }

  /** `resetParticle` as a callback, made once so that a frame allocates nothing. */
  protected readonly respawn = (attribute: Attribute): void =>
    this.resetParticle(attribute as Attribute & Fields);

  /** Adds `count` particles at once, or as many as `maxParticles` has room for. */
  protected addParticles(count: number): void {
    const room = this.maxParticles - this.particles.length;
    const births = Math.min(checkInteger('count', count, 0, MAX_PARTICLES), room);
    if (this.isEmpty()) this.particles.columns.reserve(births);
    for (let i = 0; i < births; i++) this.addParticle();
  }

  /** Adds the particles that `emitRate` calls for in `dt`. Call it after moving the others. */
  protected emit(dt: number): void {
    this[emitter].emit(this, dt);
  }
}
