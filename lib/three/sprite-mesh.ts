import type { Camera, DataTexture, Matrix4, Object3D } from 'three';
import type { Texture } from '../core/types.js';
import type { GpuBuffer } from '../render/gpu-host.js';
import { CHUNK } from '../render/quads.js';
import { checkRenderState, createRenderState, freshen } from '../render/render-state.js';
import { fragmentHeader, vertexHeader } from '../render/shader-headers.js';
import { fragmentShader, SpriteSizing, vertexShader } from '../render/sprite-shader.js';
import { countWords, repeatForCorners, SpriteVertices } from '../render/sprite-vertices.js';
import { PSystem } from '../systems/psystem.js';
import { Drawable } from './drawable.js';
import { takeGeometry } from './geometry.js';
import type { Host } from './host.js';
import { paintedAs, setBlend } from './material.js';
import { createPicture } from './picture.js';
import { shaderHost } from './shader-host.js';
import { Loans } from './shared.js';
import { aspectOf, sight } from './sight.js';

/** How long a unit is in eye space, up the screen: `viewScale().y` in the shader. */
function unitHeight({ elements: m }: Matrix4): number {
  return Math.sqrt(m[1] * m[1] + m[5] * m[5] + m[9] * m[9]);
}

/** Draws a `PSystem`, as `PointSprites` does on a device. Its particles are in its owner's space. */
export class SpriteMesh extends Drawable {
  private readonly picture: DataTexture;
  private readonly flatSquare: DataTexture;
  private readonly vertices: SpriteVertices;
  private readonly quads: boolean;
  private readonly sorts: boolean;
  private readonly state = createRenderState();
  private readonly sizing = new SpriteSizing();
  /** Stands for the shaders that the material has. */
  private kind = '';
  private words = new Int32Array(0);
  private floats = new Float32Array(0);
  private held?: { host: Host; generation: number; buffer: GpuBuffer };

  constructor(
    owner: Object3D,
    private readonly system: PSystem,
    texture?: Texture,
  ) {
    const { picture, sprites, sort } = PSystem.drawingOptionsOf(system);
    const loans = new Loans();
    // A user's picture may be changed between one use and the next, so it is not shared.
    const own = loans.take(texture === undefined ? picture : {}, () =>
      createPicture(texture ?? picture, 'whole'),
    );
    super(
      owner,
      loans,
      takeGeometry(loans, sprites === 'quads' ? 'quad' : 'point'),
      sprites === 'points',
    );
    this.picture = own;
    this.flatSquare = loans.take('square', () => createPicture('square', 'whole'));
    this.vertices = new SpriteVertices(system.particles.columns);
    this.quads = sprites === 'quads';
    this.sorts = sort;
    this.matrixWorld = owner.matrixWorld;
    this.set('sizing', this.sizing.sizing);
    this.set('falloff', this.sizing.falloff);
    this.set('picture', own);
    this.applyState();
    owner.add(this);
  }

  /** Before a `render`. Among transparent objects it stands at the system's origin. */
  place(): void {
    this.boundingSphere.center.fromArray(this.system.origin);
  }

  protected prepare({ renderer }: Host, camera: Camera): boolean {
    const { system, state, vertices, viewportSize } = this;
    system.preRender(freshen(state, system.size));
    checkRenderState(state);
    // Unless a system has a fall-off of its own, a size is in world units, as a Sprite's is.
    const { pointScaleA: a, pointScaleB: b, pointScaleC: c } = state;
    state.worldSize ??= state.pointScaleEnable && a === 0 && b === 0 && c === 1;
    // Such a quad is square in the world, even where the pixels of a render target are not.
    if (this.quads && state.worldSize) viewportSize[0] = viewportSize[1] * aspectOf(camera);

    const view = this.modelViewMatrix.multiplyMatrices(camera.matrixWorldInverse, this.matrixWorld);
    sight.lookFrom(camera, viewportSize, renderer.getPixelRatio(), this.matrixWorld);
    if (this.owner.frustumCulled && !this.mayBeSeen(camera)) {
      system.postRender();
      return false;
    }
    vertices.begin(this.sorts ? view.elements : undefined);
    this.applyState();
    this.sizing.setSizing(state, viewportSize[1], renderer.getPixelRatio());
    this.set('picture', state.pointSpriteEnable ? this.picture : this.flatSquare);
    return true;
  }

  protected finish(host: Host): void {
    const { gl } = host;
    const { vertices, quads } = this;
    const count = this.upload(host);
    const stride = 4 * countWords(vertices);
    // Points take one draw, and quads one for each chunk.
    for (let done = 0; done < count; done += quads ? CHUNK : count) {
      const at = 4 * done * stride;
      gl.bindBuffer(gl.ARRAY_BUFFER, this.held!.buffer.raw);
      host.point('ownPosition', 3, gl.FLOAT, stride, at);
      host.point('color', 4, gl.UNSIGNED_BYTE, stride, at + 12);
      host.point('ownSize', 1, gl.FLOAT, stride, at + 16);
      host.point('rotation', 1, gl.FLOAT, stride, at + stride - 4);
      this.draw(quads ? 6 * Math.min(count - done, CHUNK) : count, 1);
    }
    this.system.postRender();
  }

  override dispose(): void {
    super.dispose();
    this.held?.buffer.destroy();
  }

  /** It stops at the first particle in view. */
  private mayBeSeen(camera: Camera): boolean {
    const { vertex, size, isAlive, count } = this.vertices.source;
    const { worldSize, pointScaleEnable, pointSize, pointSizeMin, pointSizeMax } = this.state;
    const scale = unitHeight(this.modelViewMatrix) / unitHeight(camera.matrixWorldInverse);
    for (let i = 0; i < count; i++) {
      if (!isAlive[i]) continue;
      const side = size && size[i] >= 0 ? size[i] : pointSize;
      const ownPixels = worldSize ? 0 : pointScaleEnable ? Math.min(pointSizeMax, 1e6) : side;
      const radius = worldSize ? Math.SQRT1_2 * side * scale : 0;
      const pixels = Math.SQRT1_2 * Math.max(ownPixels, pointSizeMin);
      if (sight.sees(vertex[4 * i], vertex[4 * i + 1], vertex[4 * i + 2], radius, pixels))
        return true;
    }
    return false;
  }

  /** All in one call, to new storage, so that no draw of the last frame is waited for. */
  private upload(host: Host): number {
    const { gl, generation } = host;
    const { vertices, quads } = this;
    const vertexWords = countWords(vertices);
    const wordsEach = quads ? 4 * vertexWords : vertexWords;
    let { count, vertexWords: words } = vertices.source;
    if (quads || !vertices.areReady) {
      if (this.words.length < count * wordsEach) {
        this.words = new Int32Array(2 * count * wordsEach);
        this.floats = new Float32Array(this.words.buffer);
      }
      count = vertices.write((words = this.words), this.floats, count);
      if (quads) repeatForCorners(words, count, vertexWords);
    }
    if (this.held?.host !== host || this.held.generation !== generation) {
      this.held?.buffer.destroy();
      this.held = { host, generation, buffer: host.createBuffer() };
    }
    gl.bindBuffer(gl.ARRAY_BUFFER, this.held.buffer.raw);
    if (count > 0) gl.bufferData(gl.ARRAY_BUFFER, words, gl.STREAM_DRAW, 0, count * wordsEach);
    return count;
  }

  /** Turns the render states into the material's shaders and blending. */
  private applyState(): void {
    const { blend, zWriteEnable, worldSize = false } = this.state;
    const { ownSize, ownRotation } = this.vertices;
    const kind = [blend, zWriteEnable, worldSize, ownSize, ownRotation].join();
    if (kind === this.kind) return;
    this.kind = kind;
    const shape = { quads: this.quads, ownSize, ownRotation, worldSize };
    const host = shaderHost();
    this.setShaders(
      vertexHeader(host) + vertexShader(shape),
      fragmentHeader(paintedAs(blend), zWriteEnable, host) + fragmentShader(shape),
    );
    setBlend(this.material, blend, zWriteEnable);
    // three.js has chosen its list before `preRender` tells the blend, so it is always the same one.
    this.material.transparent = true;
  }
}
