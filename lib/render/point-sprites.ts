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
import {
  countWords,
  repeatForCorners,
  type SpriteSource,
  SpriteVertices,
} from './sprite-vertices.js';

export interface SpriteOptions {
  readonly vbSize: number;
  readonly vbBatchSize: number;
  readonly sprites: 'points' | 'quads';
  readonly sort: boolean;
}

/** Draws a list of particles: fill a segment of the buffer, draw it, go on to the next. */
export class PointSprites {
  private readonly buffer: Restorable<SegmentedBuffer>;
  private readonly picture: SpriteTexture;
  private readonly flatSquare: SpriteTexture;
  private readonly props = new SpriteProps();
  private kind?: SpriteKind;
  private command!: DrawCommand;
  private readonly vertices: SpriteVertices;
  private readonly last = { firstOffset: 0, particles: 0, drawCalls: 0, bytesPerParticle: 0 };

  constructor(
    private readonly device: Device,
    texture: Texture | PictureName,
    source: SpriteSource,
    private readonly options: SpriteOptions,
  ) {
    const { context } = checkDevice(device);
    const { vbSize, vbBatchSize } = options;
    this.vertices = new SpriteVertices(source);
    this.picture = createSpriteTexture(context, texture);
    this.flatSquare = createSpriteTexture(context, 'square');
    this.buffer = new Restorable(context, () => new SegmentedBuffer(context, vbSize, vbBatchSize));
  }

  draw(state: RenderState, camera: View): void {
    checkRenderState(state);
    const { pass } = checkDevice(this.device);
    const { last } = this;
    last.particles = last.drawCalls = 0;
    if (!pass.begin(camera)) return;
    try {
      this.vertices.begin(this.options.sort ? pass.view : undefined);
      const { quads } = this.applyState(state);
      const vertexWords = countWords(this.vertices);
      const buffer = this.buffer.get();
      buffer.setFormat(quads ? 4 * vertexWords : vertexWords);
      last.bytesPerParticle = quads ? 16 * vertexWords : 4 * vertexWords;
      this.props.vertices = buffer.buffer;

      for (let count; (count = this.fill(buffer)) > 0;) {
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

  /** Makes the next living particles the buffer's next batch. Returns how many. */
  private fill(buffer: SegmentedBuffer): number {
    const { vertices } = this;
    const { source, next } = vertices;
    if (next === source.count) return 0;
    const isLent =
      vertices.areReady && !this.kind!.quads && buffer.borrow(source.vertexWords, next);
    if (isLent) return vertices.skip(buffer.batchSize);
    return vertices.write(buffer.words, buffer.floats, buffer.batchSize);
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
  private applyState(state: RenderState): SpriteKind {
    const { blend, zWriteEnable: depthWrite, worldSize = false } = state;
    const { ownSize, ownRotation } = this.vertices;
    let { kind } = this;
    // prettier-ignore
    if (kind?.blend !== blend || kind.depthWrite !== depthWrite || kind.worldSize !== worldSize ||
      kind.ownSize !== ownSize || kind.ownRotation !== ownRotation) {
      const quads = this.options.sprites === 'quads';
      kind = { quads, ownSize, ownRotation, worldSize, blend, depthWrite };
      this.command = getSpriteCommand(this.device, kind);
      this.kind = kind;
    }
    const { pass, pixelRatio } = this.device;
    this.props.setSizing(state, pass.area.height, pixelRatio);
    this.props.picture = (state.pointSpriteEnable ? this.picture : this.flatSquare).get();
    pass.setGuardBand(!kind.quads);
    return kind;
  }
}
