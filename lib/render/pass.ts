import type { BlendingOptions, DrawCommand, DrawConfig, Regl } from 'regl';
import { Camera, checkView } from '../core/camera.js';
import type { Blend, View } from '../core/types.js';
import type { Context } from './context.js';
import { mayHoldNegatives } from './webgl.js';

// Shaders give colours that are already multiplied by alpha, so no source factor holds it.
export const BLENDING: Record<Blend, BlendingOptions> = {
  // screen = particle + (1 - alpha) screen
  alpha: { enable: true, equation: 'add', func: { src: 1, dst: 'one minus src alpha' } },
  // screen = screen + particle
  additive: { enable: true, equation: 'add', func: { src: 1, dst: 1 } },
  // screen = screen - particle, with the screen's alpha left alone
  subtract: {
    enable: true,
    equation: { rgb: 'reverse subtract', alpha: 'add' },
    func: { srcRGB: 1, dstRGB: 1, srcAlpha: 0, dstAlpha: 1 },
  },
  none: { enable: false },
  // screen = screen × particle + (1 - alpha) screen, with the screen's alpha left alone
  multiply: {
    enable: true,
    equation: 'add',
    func: { srcRGB: 'dst color', dstRGB: 'one minus src alpha', srcAlpha: 0, dstAlpha: 1 },
  },
  // 1 - screen = (1 - particle) (1 - screen)
  screen: { enable: true, equation: 'add', func: { src: 1, dst: 'one minus src color' } },
};

// screen = max(screen, 0), where the shader gives 0
const FLOOR = { rgb: 'max', alpha: 'add' } as const;

/** What every draw of one `render` call shares: the camera, the viewport and the fixed states. */
export class Pass {
  readonly view = new Float32Array(16);
  private readonly projection = new Float32Array(16);
  /** The part of the framebuffer that is drawn in. */
  readonly area = { x: 0, y: 0, width: 1, height: 1 };
  private readonly areaSize = new Float32Array(2);
  /** `area` with the guard band around it, and how much smaller `area` is. */
  private readonly viewport = { ...this.area };
  private readonly guardScale = new Float32Array(2);
  /** The host's scissor box as x, y, width and height, if its test is on. */
  hostScissor?: Int32Array;
  /** The part of `area` that is within it. */
  private readonly scissor = { ...this.area };
  /** Whether the target can go below 0. It is asked once a pass or batch, and only if something subtracts. */
  private isSigned?: boolean;
  private isFlooring = false;
  /** True within a guest's batch, when the state on the context is ours and not the host's. */
  isBatching = false;
  private applyHostScope?: DrawCommand;
  private hostWatch?: { cancel(): void };

  constructor(
    private readonly context: Context,
    private readonly host?: Regl,
  ) {
    // A host that is destroyed takes our command with it.
    this.hostWatch = host?.on('destroy', () => (this.applyHostScope = undefined));
  }

  /** `context.begin`, with the right framebuffer bound. */
  enter(restore = true): boolean {
    if (this.context.isLost) return false;
    if (this.isBatching) return this.context.begin();
    // A regl host binds its framebuffer and viewport only when it draws, so it draws nothing.
    this.applyHostScope ??= this.host?.({
      vert: 'void main() { gl_Position = vec4(0.0); } // psystem',
      frag: 'void main() { gl_FragColor = vec4(0.0); } // psystem',
      count: 0,
    });
    this.applyHostScope?.();
    const { area } = this;
    const { gl, isGuest } = this.context;
    if (!isGuest) this.context.poll();
    const isClipped = isGuest && gl.isEnabled(gl.SCISSOR_TEST);
    this.hostScissor = isClipped ? gl.getParameter(gl.SCISSOR_BOX) : undefined;
    if (isGuest) [area.x, area.y, area.width, area.height] = gl.getParameter(gl.VIEWPORT);
    this.isSigned = undefined;
    return this.context.begin(restore);
  }

  /** Enters once for all of `work`. A canvas that we own has no host, and so nothing to save. */
  batch(work: () => void, restore: boolean): void {
    if (!this.context.isGuest || this.isBatching || !this.enter(restore)) return work();
    this.isBatching = true;
    try {
      work();
    } finally {
      this.isBatching = false;
      this.applyHostScissor();
      this.end();
    }
  }

  /** Puts the host's scissor in the place of the one that our last draw left. */
  applyHostScissor(): void {
    const { gl } = this.context;
    if (!this.hostScissor) return gl.disable(gl.SCISSOR_TEST);
    const [x, y, width, height] = this.hostScissor;
    gl.enable(gl.SCISSOR_TEST);
    gl.scissor(x, y, width, height);
  }

  /** Starts drawing. Returns false, and needs no `end`, when there is nowhere to draw. */
  begin(camera: View): boolean {
    checkView(camera);
    if (!this.enter()) return false;
    const { area, context } = this;
    const { gl } = context;
    if (!context.isGuest) {
      area.width = gl.drawingBufferWidth;
      area.height = gl.drawingBufferHeight;
    }
    this.fitScissor();
    this.areaSize[0] = area.width;
    this.areaSize[1] = area.height;
    if (camera instanceof Camera) camera.fitViewport(area.width || 1, area.height || 1);
    this.view.set(camera.view);
    this.projection.set(camera.projection);
    return true;
  }

  end(): void {
    this.context.end();
  }

  private fitScissor(): void {
    const { area, hostScissor } = this;
    const box = Object.assign(this.scissor, area);
    if (!hostScissor) return;
    const [x, y, width, height] = hostScissor;
    box.x = Math.max(area.x, x);
    box.y = Math.max(area.y, y);
    box.width = Math.max(Math.min(area.x + area.width, x + width) - box.x, 0);
    box.height = Math.max(Math.min(area.y + area.height, y + height) - box.y, 0);
  }

  /** A target of bytes stops at 0 by itself. On floats it takes a second draw, of the same pixels. */
  needsFloor(blend: Blend): boolean {
    if (blend !== 'subtract') return false;
    const { gl, regl } = this.context;
    return (this.isSigned ??= regl.hasExtension('ext_blend_minmax') && mayHoldNegatives(gl));
  }

  /** Runs a command that `describe` completed. Returns how many draw calls that took. */
  draw(blend: Blend, command: DrawCommand, props: object): number {
    command(props);
    if (!this.needsFloor(blend)) return 1;
    this.isFlooring = true;
    command(props);
    this.isFlooring = false;
    return 2;
  }

  /**
   * Some drivers drop a point as soon as its centre leaves the viewport, so it pops at the edge.
   * For points, the viewport is widened by the largest radius, and the scissor cuts it back.
   */
  setGuardBand(forPoints: boolean): void {
    const { area, viewport, guardScale } = this;
    const { pointSizeDims, maxViewportDims } = this.context.regl.limits;
    const room = Math.min(maxViewportDims[0] - area.width, maxViewportDims[1] - area.height);
    const band = forPoints ? Math.max(Math.min(pointSizeDims[1] + 1, room), 0) >> 1 : 0;
    viewport.x = area.x - band;
    viewport.y = area.y - band;
    viewport.width = area.width + 2 * band;
    viewport.height = area.height + 2 * band;
    guardScale[0] = area.width / viewport.width;
    guardScale[1] = area.height / viewport.height;
  }

  /** Completes a command. It sets every state that it depends on, since a host may have changed it. */
  describe(blend: Blend, depthWrite: boolean, config: DrawConfig): DrawConfig {
    const equation = (): unknown => (this.isFlooring ? FLOOR : BLENDING.subtract.equation);
    return {
      ...config,
      uniforms: {
        view: () => this.view,
        projection: () => this.projection,
        viewportSize: () => this.areaSize,
        guardScale: () => this.guardScale,
        isFlooring: () => this.isFlooring,
        ...config.uniforms,
      },
      viewport: () => this.viewport,
      scissor: { enable: true, box: () => this.scissor },
      depth: { enable: true, func: 'lequal', mask: depthWrite },
      colorMask: [true, true, true, true],
      blend:
        blend === 'subtract' ? ({ ...BLENDING.subtract, equation } as object) : BLENDING[blend],
    };
  }

  dispose(): void {
    this.hostWatch?.cancel();
    (this.applyHostScope as { destroy?(): void } | undefined)?.destroy?.();
    this.applyHostScope = undefined;
  }
}
