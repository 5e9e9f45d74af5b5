import { DataTexture, FloatType, RGBAFormat } from 'three';
import { refuse } from '../core/check.js';
import { PlaneLayout, type Range } from '../render/particle-textures.js';
import type { Host } from './host.js';

interface Held {
  texture: DataTexture;
  /** The GL texture that was last filled, which differs on another renderer. */
  raw?: WebGLTexture;
  version: number;
  /** True once its context has been lost. Disposing it would then be a GL error. */
  isGone(): boolean;
}

/**
 * A source's planes as float textures. three.js makes and binds them, but we fill them: it would
 * upload the slots that are not in use too, and cannot copy from a buffer.
 */
export class PlaneTextures extends PlaneLayout {
  /** The width and height of a slot, as shares of a texture's. */
  readonly texelSize = [1 / this.layout.width, 1 / this.layout.height];
  private readonly textures = new Map<string, Held>();

  /** The texture of a plane, with the rows that hold a range up to date. */
  get(host: Host, plane: string, range: Range): DataTexture {
    const { gl, renderer } = host;
    const { buffer, version } = this.source;
    const key = buffer ? '' : plane;
    let held = this.textures.get(key);
    if (!held || held.isGone()) this.textures.set(key, (held = this.create(host)));
    const known = renderer.properties.get(held.texture) as { __webglTexture?: WebGLTexture };
    if (!known.__webglTexture) renderer.initTexture(held.texture);
    if (held.version === version && held.raw === known.__webglTexture) return held.texture;

    held.version = version;
    held.raw = known.__webglTexture;
    renderer.state.activeTexture(gl.TEXTURE0);
    renderer.state.bindTexture(gl.TEXTURE_2D, held.raw!);
    host.beforeUpload();
    this.upload(gl, plane, range);
    return held.texture;
  }

  dispose(): void {
    for (const { texture, isGone } of this.textures.values()) if (!isGone()) texture.dispose();
  }

  private create(host: Host): Held {
    const { renderer, generation } = host;
    const { width, height } = this.size;
    const [side, most] = [Math.max(width, height), renderer.capabilities.maxTextureSize];
    if (side > most) {
      refuse('the side of the texture that holds the particles', `at most ${most} here`, side);
    }
    const texture = new DataTexture(null, width, height, RGBAFormat, FloatType);
    texture.source.dataReady = false;
    texture.needsUpdate = true;
    return { texture, version: -1, isGone: () => host.generation !== generation };
  }
}
