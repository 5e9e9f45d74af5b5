import { Object3D, type Texture as ThreeTexture } from 'three';
import { checkKeys, refuse } from '../core/check.js';
import type { Texture } from '../core/types.js';
import type { Emitter, PlayOptions } from '../effects/births/emitter.js';
import { Effect } from '../effects/effect.js';
import { PSystem } from '../systems/psystem.js';
import { EffectDrawing } from './effect-drawing.js';
import { SpriteMesh } from './sprite-mesh.js';

/** What `new Particles` takes beside the system. */
export interface ParticlesOptions {
  /** Replaces the system's picture, as `init`'s does. An `Effect` also takes a list of frames. */
  texture?: Texture | readonly Texture[];
}

/** What `particles.play` takes. */
export interface FollowOptions extends PlayOptions {
  /** What the emitter moves with. The other options are in its space. Default: the `Particles`. */
  follow?: Object3D;
}

/** Which `Particles` shows each effect now. Its emitters can be in one place only. */
const showing = new WeakMap<object, Particles>();

/** An `Effect` or a `PSystem` in a three.js scene. Add it, and call `update` in each frame. */
export class Particles<System extends Effect | PSystem = Effect | PSystem> extends Object3D {
  /** What it shows. Call on it as ever, but for `init`, `render` and `dispose`. */
  readonly system: System;
  readonly #texture: ParticlesOptions['texture'];
  #drawing?: EffectDrawing | SpriteMesh;
  #isInUse = false;
  #sceneDepth: ThreeTexture | null = null;

  constructor(system: System, options: ParticlesOptions = {}) {
    super();
    if (!(system instanceof Effect || system instanceof PSystem)) {
      refuse('system', 'an Effect or a PSystem', system);
    }
    checkKeys('Particles options', options, ['texture']);
    if ([options.texture].flat().some((picture) => Object(picture).isTexture)) {
      throw new RangeError(
        'psystem: texture must be a picture, but is a three.js texture: pass its `image` once that has loaded, or `await loadTexture(url)`',
      );
    }
    this.system = system;
    this.#texture = options.texture;
    this.#start();
  }

  /** For soft particles: the scene's depth, as the `depthTexture` of a target that it was drawn to. */
  get sceneDepth(): ThreeTexture | null {
    return this.#sceneDepth;
  }

  set sceneDepth(depth: ThreeTexture | null) {
    if (depth !== null && !depth?.isTexture)
      refuse('sceneDepth', 'a three.js texture or null', depth);
    this.#sceneDepth = depth;
  }

  /** Moves the system on by `dt` seconds. */
  update(dt: number): void {
    this.#start();
    this.system.update(dt);
    this.#isInUse = true;
  }

  /** Starts one more emitter of an `Effect`. All are drawn together, whatever they follow. */
  play(options: FollowOptions = {}): Emitter {
    const drawing = this.#start();
    if (drawing instanceof EffectDrawing) return drawing.following.play(options);
    throw new Error('psystem: play needs Particles that show an Effect: a PSystem has no emitters');
  }

  /** Frees all that it holds on the GPU. It draws nothing until the next `update` or `play`. */
  override dispose(): void {
    this.#end();
    // Older versions of three.js have none.
    super.dispose?.();
  }

  /** @internal three.js calls this as each `render` begins. */
  override updateMatrixWorld(force?: boolean): void {
    super.updateMatrixWorld(force);
    this.#drawing?.place();
  }

  /** @internal A copy would need a system of its own. */
  override clone(): never {
    throw new Error('psystem: Particles cannot be cloned: make new ones, or play({ follow })');
  }

  #start(): EffectDrawing | SpriteMesh {
    if (this.#drawing) return this.#drawing;
    const { system } = this;
    if (system instanceof PSystem) {
      return (this.#drawing = new SpriteMesh(this, system, this.#texture as Texture));
    }
    // One that was never updated gives way, since React's StrictMode makes two and drops one.
    const other = showing.get(system);
    if (other && other.#isInUse) {
      throw new Error(
        'psystem: other Particles show this Effect: dispose them first, or use play({ follow })',
      );
    }
    if (other) other.#end();
    try {
      this.#drawing = new EffectDrawing(this, system, this.#texture);
    } catch (error) {
      if (other) other.#start();
      throw error;
    }
    showing.set(system, this);
    return this.#drawing;
  }

  #end(): void {
    this.#drawing?.dispose();
    this.#drawing = undefined;
    this.#isInUse = false;
    if (showing.get(this.system) === this) showing.delete(this.system);
  }
}
