import type { Regl } from 'regl';
import * as check from '../core/check.js';
import type { Color } from '../core/types.js';
import { type Canvas, CanvasFitter, isOnPage, openContext } from './canvas.js';
import { checkDevice } from './check-device.js';
import { Context } from './context.js';
import { clearingState, enter, leave } from './gl-state.js';
import { checkSceneDepth, type SceneDepth } from './looks/scene-depth.js';
import { Pass } from './pass.js';
import { startRegl } from './start-regl.js';
import { type GL, isSwiftShader } from './webgl.js';

/** What `createDevice` takes. All but `instancing` are for a canvas: a guest uses the context as it is. */
export interface DeviceOptions {
  /** Which WebGL to use. Default: 2, or 1 where there is no 2. */
  webgl?: 1 | 2;
  /** Smooths the edges of meshes and streaks, at a cost in fill rate. Default: false. */
  antialias?: boolean;
  /** Device pixels for each CSS pixel. Default: the screen's. */
  pixelRatio?: number;
  /**
   * Whether the gpu back end draws quads as instances, straight from its buffers. Without, it goes
   * through a texture. Default: true, except on SwiftShader, where instances are many times slower.
   */
  instancing?: boolean;
}

/** The longest `dt` that `frame` hands out, so that a stall is a pause and not a jump. */
const LONGEST_FRAME = 0.25;
const BLACK = [0, 0, 0, 1];

/** Where systems are drawn. Get one from `createDevice`. */
export class Device {
  /** The context that is drawn on. */
  readonly gl: WebGLRenderingContext | WebGL2RenderingContext;
  /** The driver's cap on a point sprite, in device pixels. `sprites: 'quads'` has none. */
  readonly maxPointSize: number;
  /** @internal */
  readonly context: Context;
  /** @internal */
  readonly pass: Pass;
  /** @internal */
  readonly instancing: boolean;

  private readonly host?: Regl;
  private readonly fixedRatio?: number;
  private ratio = 1;
  private depth?: SceneDepth;
  private readonly fitter = new CanvasFitter();
  private readonly loops = new Set<() => void>();

  /** @internal */
  constructor(gl: GL, isGuest: boolean, { pixelRatio, instancing }: DeviceOptions, host?: Regl) {
    this.gl = gl;
    this.host = host;
    this.fixedRatio = pixelRatio;
    this.context = new Context(gl, isGuest, startRegl);
    this.maxPointSize = this.context.regl.limits.pointSizeDims[1];
    this.instancing = instancing ?? !isSwiftShader(gl);
    this.pass = new Pass(this.context, host);
    this.resize();
  }

  /** For drawing a scene of your own: the device's regl, or the one that it was given. */
  get regl(): Regl {
    if (!this.context.isGuest) return this.context.regl;
    if (this.host) return this.host;
    throw new Error('psystem: a device that was made from a bare context has no regl to share');
  }

  /** The width of the drawing buffer, in device pixels. */
  get width(): number {
    return this.gl.drawingBufferWidth;
  }

  /** The height of the drawing buffer, in device pixels. */
  get height(): number {
    return this.gl.drawingBufferHeight;
  }

  /** Device pixels for each pixel of a sprite's size or a streak's width. 1 for a guest. */
  get pixelRatio(): number {
    return this.ratio;
  }

  /** For soft particles: a texture over the viewport whose red is the scene's depth. */
  get sceneDepth(): SceneDepth | undefined {
    return this.depth;
  }

  set sceneDepth(depth: SceneDepth | undefined) {
    checkSceneDepth(depth);
    this.depth = depth;
  }

  /** True while the context is lost. Systems then skip drawing; a scene of your own must too. */
  get isLost(): boolean {
    return this.context.isLost;
  }

  /** Clears the colour, to opaque black by default, and the depth. */
  clear(color: Color = BLACK): void {
    check.checkNumbers('color', color, 4);
    checkDevice(this).resize();
    const { gl, context } = this;
    if (!this.pass.enter()) return;
    const hostState = context.isGuest ? clearingState(gl) : undefined;
    if (hostState) enter(hostState);
    if (context.isGuest) this.pass.applyHostScissor();
    // The page takes the canvas's colours as already multiplied by alpha.
    gl.clearColor(color[0] * color[3], color[1] * color[3], color[2] * color[3], color[3]);
    gl.clearDepth(1);
    gl.colorMask(true, true, true, true);
    gl.depthMask(true);
    gl.clear(gl.COLOR_BUFFER_BIT | gl.DEPTH_BUFFER_BIT);
    if (hostState) leave(hostState);
    context.end();
  }

  /**
   * Runs `work`, which updates and renders any number of this device's systems, for one saving of a
   * host's GL state. `restore: false` is for a host that resets its own. The host must not draw in it.
   */
  batch(work: () => void, options: { restore?: boolean } = {}): void {
    check.checkFunction('work', work);
    check.checkKeys('batch options', options, ['restore']);
    const { restore = true } = options;
    checkDevice(this).pass.batch(work, check.checkBoolean('restore', restore));
  }

  /** Calls `draw` for each frame with the seconds since the last. Returns a function to stop it. */
  frame(draw: (dt: number) => void): () => void {
    check.checkFunction('draw', draw);
    checkDevice(this);
    let last: number | undefined;
    const tick = (now: number): void => {
      const dt = Math.min(Math.max(now - (last ?? now), 0) / 1000, LONGEST_FRAME);
      last = now;
      this.resize();
      // A throw ends the loop, so that it is reported once and not sixty times a second.
      if (!this.isLost) draw(dt);
      if (this.loops.has(stop)) request = requestAnimationFrame(tick);
    };
    const stop = (): void => {
      cancelAnimationFrame(request);
      this.loops.delete(stop);
    };
    let request = requestAnimationFrame(tick);
    this.loops.add(stop);
    return stop;
  }

  /** Stops the frame loops and frees all that the device made. The context itself stays. */
  dispose(): void {
    if (this.pass.isBatching) throw new Error('psystem: dispose of a device after its batch ends');
    for (const stop of this.loops) stop();
    this.pass.dispose();
    this.context.dispose();
  }

  private resize(): void {
    if (this.context.isGuest || this.isLost) return;
    const { canvas } = this.gl;
    const onPage = isOnPage(canvas);
    this.ratio = this.fixedRatio ?? (onPage ? devicePixelRatio : 1);
    if (onPage) this.fitter.fit(canvas, this.ratio);
    this.context.poll();
  }
}

/**
 * Given a canvas, the device owns its size, pixel ratio and frame loop. Given a context or a regl
 * instance, it is a guest: it draws into the host's framebuffer and leaves its state as it was.
 */
export function createDevice(
  target: Canvas | WebGLRenderingContext | WebGL2RenderingContext | Regl,
  options: DeviceOptions = {},
): Device {
  check.checkKeys('createDevice options', options, [
    'webgl',
    'antialias',
    'pixelRatio',
    'instancing',
  ]);
  const { webgl, antialias = false, pixelRatio, instancing } = options;
  if (instancing !== undefined) check.checkBoolean('instancing', instancing);
  const has = (key: string): boolean => key in Object(target);

  if (has('getContext')) {
    if (webgl !== undefined) check.checkChoice('webgl', webgl, [1, 2]);
    if (pixelRatio !== undefined) check.checkPositive('pixelRatio', pixelRatio);
    check.checkBoolean('antialias', antialias);
    return new Device(openContext(target as Canvas, webgl, antialias), false, options);
  }
  if (!has('_gl') && !has('drawArrays')) {
    check.refuse('target', 'a canvas, a WebGL context or a regl instance', target);
  }
  if ([webgl, options.antialias, pixelRatio].some((value) => value !== undefined)) {
    check.refuse('createDevice options', 'left out for a context or a regl instance', options);
  }
  const host = has('_gl') ? (target as Regl) : undefined;
  return new Device(host?._gl ?? (target as GL), true, options, host);
}
