import type { DrawCommand } from 'regl';
import type { Batch, FrameStats, Texture, View } from '../core/types.js';
import { Restorable } from './context.js';
import { checkDevice } from './check-device.js';
import type { Device } from './device.js';
import type { PictureName } from './pictures.js';
import { CHUNK, getQuads } from './quads.js';
import { checkRenderState, type RenderState } from './render-state.js';
import { SegmentedBuffer } from './segmented-buffer.js';
import { getSpriteCommand, type SpriteKind, SpriteProps } from './sprite-command.js';
import { createSpriteTexture, type SpriteTexture } from './sprite-texture.js';

/** The columns that a vertex is made from. */
interface SpriteSource {
  /** x, y, z and a packed colour for each particle. */
  readonly vertexWords: Int32Array;
  readonly size: Float32Array;
  readonly isAlive: Uint8Array;
  readonly hasSize: boolean;
  readonly mayHaveDead: boolean;
}

interface SpriteOptions {
  readonly vbSize: number;
  readonly vbBatchSize: number;
  readonly sprites: 'points' | 'quads';
}

/** Draws a list of particles: fill a segment of the buffer, draw it, go on to the next. */
export class PointSprites {
  private readonly buffer: Restorable<SegmentedBuffer>;
  private readonly picture: SpriteTexture;
  private readonly flatSquare: SpriteTexture;
  private readonly props = new SpriteProps();
  private kind?: SpriteKind;
  private command!: DrawCommand;
  /** The next particle to look at, within a frame. */
  private next = 0;
  private readonly last = { firstOffset: 0, particles: 0, drawCalls: 0, bytesPerParticle: 0 };

  constructor(
    private readonly device: Device,
    texture: Texture | PictureName,
    private readonly options: SpriteOptions,
  ) {
    const { context } = checkDevice(device);
    const { vbSize, vbBatchSize } = options;
    this.picture = createSpriteTexture(context, texture);
    this.flatSquare = createSpriteTexture(context, 'square');
    this.buffer = new Restorable(context, () => new SegmentedBuffer(context, vbSize, vbBatchSize));
  }

  draw(source: SpriteSource, length: number, state: RenderState, camera: View): void {
    checkRenderState(state);
    const { pass } = checkDevice(this.device);
    const { last } = this;
    last.particles = last.drawCalls = 0;
    if (!pass.begin(camera)) return;
    try {
      const { quads } = this.applyState(state, source.hasSize);
      const vertexWords = source.hasSize ? 5 : 4;
      const buffer = this.buffer.get();
      buffer.setFormat(quads ? 4 * vertexWords : vertexWords);
      last.bytesPerParticle = quads ? 16 * vertexWords : 4 * vertexWords;
      this.props.vertices = buffer.buffer;

      this.next = 0;
      for (let count; (count = this.fill(buffer, source, length)) > 0;) {
        if (quads) repeatForCorners(buffer.words, count, vertexWords);
        const offset = buffer.upload(count);
        if (quads) this.drawQuads(offset, count);
        else this.drawPoints(offset, count);
        if (last.particles === 0) last.firstOffset = offset;
        last.particles += count;
      }
    } finally {
      pass.end();
    }
  }

  /** Every batch but the last is full, so the first offset and the total tell the whole frame. */
  get stats(): FrameStats {
    const { firstOffset, particles, drawCalls, bytesPerParticle } = this.last;
    const { vbSize, vbBatchSize } = this.options;
    const batches: Batch[] = [];
    for (let done = 0; done < particles; done += vbBatchSize) {
      const offset = (firstOffset + done) % vbSize;
      const count = Math.min(particles - done, vbBatchSize);
      batches.push({ offset, count, lock: offset === 0 ? 'discard' : 'no-overwrite' });
    }
    return { drawCalls, bytesUploaded: particles * bytesPerParticle, batches };
  }

  dispose(): void {
    this.buffer.dispose();
    this.picture.dispose();
  }

  /** Writes the next living particles as vertices, up to one batch. Returns how many. */
  private fill(buffer: SegmentedBuffer, source: SpriteSource, length: number): number {
    const { floats, words, batchSize } = buffer;
    const { vertexWords, size, isAlive, hasSize, mayHaveDead } = source;
    if (this.next === length) return 0;

    // With no dead to leave out and no sizes to add, the list already is the vertices.
    if (!mayHaveDead && !hasSize && !this.kind!.quads && buffer.borrow(vertexWords, this.next)) {
      const count = Math.min(length - this.next, batchSize);
      this.next += count;
      return count;
    }

    let count = 0;
    let i = this.next;
    for (let at = 0; i < length && count < batchSize; i++) {
      if (isAlive[i] === 0) continue;
      words[at++] = vertexWords[4 * i];
      words[at++] = vertexWords[4 * i + 1];
      words[at++] = vertexWords[4 * i + 2];
      words[at++] = vertexWords[4 * i + 3];
      if (hasSize) floats[at++] = size[i];
      count++;
    }
    this.next = i;
    return count;
  }

  private drawPoints(offset: number, count: number): void {
    const { gl, pass } = this.device;
    const { blend } = this.kind!;
    this.props.first = offset;
    this.props.count = count;
    // regl sets up the first batch. The others differ only in their range, and its 40 calls
    // would cost more than filling the batch does.
    if (this.last.drawCalls === 0 || pass.needsFloor(blend)) {
      this.last.drawCalls += pass.draw(blend, this.command, this.props);
    } else {
      gl.drawArrays(gl.POINTS, offset, count);
      this.last.drawCalls++;
    }
  }

  private drawQuads(offset: number, count: number): void {
    const { props, last } = this;
    const { corners, triangles } = getQuads(this.device.context);
    props.corners = corners;
    props.triangles = triangles;
    for (let done = 0; done < count; done += CHUNK) {
      props.byteOffset = (offset + done) * last.bytesPerParticle;
      props.count = 6 * Math.min(count - done, CHUNK);
      last.drawCalls += this.device.pass.draw(this.kind!.blend, this.command, props);
    }
  }

  /** Turns the render states into a command and its uniforms. */
  private applyState(state: RenderState, ownSize: boolean): SpriteKind {
    const { blend, zWriteEnable: depthWrite, pointScaleEnable: scaled, worldSize = false } = state;
    let { kind } = this;
    if (
      kind?.blend !== blend ||
      kind.depthWrite !== depthWrite ||
      kind.ownSize !== ownSize ||
      kind.worldSize !== worldSize
    ) {
      kind = { quads: this.options.sprites === 'quads', ownSize, worldSize, blend, depthWrite };
      this.command = getSpriteCommand(this.device, kind);
      this.kind = kind;
    }
    const { pass, pixelRatio } = this.device;
    const { sizing, falloff } = this.props;
    sizing[0] = state.pointSize;
    sizing[1] = scaled ? pass.area.height : pixelRatio;
    sizing[2] = state.pointSizeMin * pixelRatio;
    sizing[3] = Math.min(state.pointSizeMax * pixelRatio, 1e6);
    falloff[0] = scaled ? state.pointScaleA : 1;
    falloff[1] = scaled ? state.pointScaleB : 0;
    falloff[2] = scaled ? state.pointScaleC : 0;
    this.props.picture = (state.pointSpriteEnable ? this.picture : this.flatSquare).get();
    pass.setGuardBand(!kind.quads);
    return kind;
  }
}

/** Makes four vertices of each, in place: from the last, so that none is lost before it is read. */
function repeatForCorners(words: Int32Array, count: number, vertexWords: number): void {
  for (let vertex = 4 * count - 1; vertex > 0; vertex--) {
    const from = (vertex >> 2) * vertexWords;
    for (let word = 0; word < vertexWords; word++) {
      words[vertex * vertexWords + word] = words[from + word];
    }
  }
}
