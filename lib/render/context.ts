import type { DrawCommand, DrawConfig, Regl } from 'regl';
import { drawingState, enter, leave, type Piece, startingState } from './gl-state.js';
import type { GpuBuffer, GpuHost } from './gpu-host.js';
import { ProgramCache } from './program-cache.js';
import { checkLinking, type GL, lendExtensions, rawBuffer } from './webgl.js';

/** Of the devices that own one canvas, the one whose regl last set its state. */
const lastUsers = new WeakMap<GL, Context>();

/**
 * A GL context with our regl on it. All GL work stands between `begin` and `end`, which skip it
 * while the context is lost and, for a guest, leave the host's state as it was found.
 */
export class Context implements GpuHost {
  readonly regl: Regl;
  /** The programs of effects, of which there can be any number. */
  readonly programs = new ProgramCache();
  /** Goes up when a lost context comes back, and all that it held is empty. */
  generation = 0;
  disposed = false;

  private awaitingRestore = false;
  private hostState: Piece[] = [];
  private entered: Piece[] = [];
  private depth = 0;
  private finishRestore?: () => void;
  private readonly commands = new Map<string, DrawCommand | Error>();
  private readonly resources = new Map<string, Restorable<Resource>>();

  constructor(
    readonly gl: GL,
    readonly isGuest: boolean,
    startRegl: (gl: GL) => Regl,
  ) {
    if (gl.isContextLost()) throw new Error('psystem: the WebGL context is lost');
    // Added before regl adds its own listener, so that this one runs first.
    gl.canvas.addEventListener('webglcontextrestored', this.beforeRestore);
    let done;
    try {
      done = this.shieldHost();
      this.regl = startRegl(gl);
    } catch (error) {
      done?.();
      this.leaveCanvas();
      throw error;
    }
    done();
    if (!isGuest) lastUsers.set(gl, this);
    this.regl.on('lost', () => (this.awaitingRestore = true));
    this.regl.on('restore', () => {
      this.finishRestore?.();
      this.awaitingRestore = false;
      this.generation++;
      // The new context may be another driver's.
      for (const [key, command] of this.commands) {
        if (command instanceof Error) this.commands.delete(key);
      }
      if (!isGuest) lastUsers.set(gl, this);
    });
  }

  get isLost(): boolean {
    return this.disposed || this.awaitingRestore || this.gl.isContextLost();
  }

  /** Returns false, and needs no `end`, when there is no context to work on. */
  begin(restore = true): boolean {
    if (this.isLost) return false;
    this.claim();
    if (this.depth++ === 0) this.entered = enter(this.hostState, restore);
    return true;
  }

  end(): void {
    if (--this.depth === 0) leave(this.entered);
  }

  /** Brings the state of a canvas that we own up to date with its size and regl's scopes. */
  poll(): void {
    this.claim();
    this.regl.poll();
  }

  /** regl skips the calls that it thinks would change nothing. Another regl makes it think wrong. */
  private claim(): void {
    if (this.isGuest || lastUsers.get(this.gl) === this) return;
    lastUsers.set(this.gl, this);
    this.regl._refresh();
  }

  /**
   * A draw command, compiled once for all systems that ask with the same key. If the driver refuses
   * its shaders, the error is kept and thrown each time, so that no later frame waits for a compiler.
   */
  command(key: string, describe: () => DrawConfig): DrawCommand {
    let command = this.commands.get(key);
    if (!command) {
      try {
        command = checkLinking(this.gl, () => this.regl(describe()));
      } catch (error) {
        command = error as Error;
      }
      this.commands.set(key, command);
    }
    if (command instanceof Error) throw command;
    return command;
  }

  /** A buffer or texture, made once for all systems that ask with the same key. */
  shared<T extends Resource>(key: string, make: (context: Context) => T): T {
    if (!this.resources.has(key)) this.resources.set(key, new Restorable(this, make));
    return this.resources.get(key)!.get() as T;
  }

  createBuffer(): GpuBuffer {
    const handle = this.regl.buffer({ type: 'float', length: 0 });
    return { raw: rawBuffer(handle), handle, destroy: () => handle.destroy() };
  }

  /** Frees a resource, at any time. A disposed context has already freed all that regl made. */
  destroy(resource: Resource): void {
    if (this.disposed) return;
    const began = this.begin();
    resource.destroy();
    if (began) this.end();
  }

  dispose(): void {
    if (this.disposed) return;
    const done = this.isLost ? undefined : this.shield(this.hostState);
    this.programs.dispose();
    this.regl.destroy();
    if (!this.isGuest) lastUsers.delete(this.gl);
    done?.();
    this.leaveCanvas();
    this.disposed = true;
  }

  private leaveCanvas(): void {
    this.gl.canvas.removeEventListener('webglcontextrestored', this.beforeRestore);
    for (const piece of this.hostState) piece.destroy?.();
  }

  private readonly beforeRestore = (): void => {
    const endLoan = lendExtensions(this.gl);
    const done = this.shieldHost();
    this.finishRestore = () => {
      done();
      endLoan();
    };
  };

  private shieldHost(): () => void {
    if (this.isGuest) this.hostState = drawingState(this.gl);
    return this.shield(this.hostState);
  }

  /** Saves all that regl resets when it starts or stops. Returns the function that restores it. */
  private shield(pieces: Piece[]): () => void {
    const all = this.isGuest ? [...pieces, ...startingState(this.gl)] : [];
    enter(all);
    return () => leave(all);
  }
}

export interface Resource {
  destroy(): void;
}

/** GL objects that are made when first needed, and made again after a context loss. */
export class Restorable<T extends Resource> {
  private value?: T;
  private generation = -1;

  constructor(
    private readonly context: Context,
    private readonly make: (context: Context) => T,
  ) {}

  /** Only between `begin` and `end`. */
  get(): T {
    if (this.generation !== this.context.generation) this.dispose();
    this.generation = this.context.generation;
    return (this.value ??= this.make(this.context));
  }

  dispose(): void {
    if (this.value) this.context.destroy(this.value);
    this.value = undefined;
  }
}
