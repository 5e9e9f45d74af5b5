import { mat4 } from 'gl-matrix';
import type { DrawCommand, Texture2D } from 'regl';
import { type Context, Restorable } from '../context.js';
import type { Device } from '../device.js';
import type { Layout } from '../particle-textures.js';
import { CHUNK, getQuads } from '../quads.js';
import { createSpriteTexture, type SpriteTexture } from '../sprite-texture.js';
import { billboard, point, streak } from './flat-shapes.js';
import type { Look } from './look.js';
import { mesh, type MeshBuffers, uploadMesh } from './mesh.js';
import {
  createParticleShader,
  type Facts,
  type ParticleShader,
  type Shape,
} from './particle-shader.js';
import { createSheet, type Sheet } from './sheet.js';

/** Particles that a shader can fetch. Which back end worked them out makes no difference here. */
export interface ParticleSource {
  readonly layout: Layout;
  /** Counts up what `texture` sends from the CPU. */
  bytesUploaded: number;
  texture(context: Context, plane: number): Texture2D;
}

const PLANE_NAMES = ['plane0', 'plane1', 'plane2'];

/** Draws particles in one look. */
export class Painter {
  private readonly sheet: Sheet;
  private readonly picture: SpriteTexture;
  private readonly mesh?: Restorable<MeshBuffers>;
  private readonly shader: ParticleShader;
  private command?: DrawCommand;
  private readonly modelView = mat4.create();
  private readonly texelSize = new Float32Array(2);
  /** A frame's width and height, and half a texel, as shares of the sheet. */
  private readonly cellBox = new Float32Array(4);
  /** The values of the command's uniforms. */
  private readonly uniforms: Record<string, unknown>;
  private readonly props: Record<string, unknown>;

  constructor(
    private readonly device: Device,
    private readonly look: Look,
    facts: Facts,
  ) {
    const { context } = device;
    const { columns, rows, count, source } = (this.sheet = createSheet(
      look,
      context.regl.limits.maxTextureSize,
    ));
    // The plain square has no pattern to keep, and so is spared the slower filter.
    const isStretched = look.type === 'streak' && source !== 'square';
    const showing = count > 1 ? 'frames' : isStretched ? 'stretched' : 'whole';
    this.picture = createSpriteTexture(context, source, showing);
    if (look.type === 'mesh')
      this.mesh = new Restorable(context, () => uploadMesh(context, look.geometry));
    this.shader = createParticleShader(look, facts, shapeOf(look, facts), count);
    const { modelView, texelSize, cellBox } = this;
    this.uniforms = {
      ...this.shader.uniforms,
      ...{
        modelView,
        texelSize,
        cellBox,
        sheet: [columns, rows, count],
        firstSlot: 0,
        pixelRatio: 1,
      },
      ...{ picture: null, plane0: null, plane1: null, plane2: null },
    };
    this.props = { uniforms: this.uniforms, count: 0, instances: 0 };
  }

  /** Sets up for `draw`, within a pass. `transform` leads from the particles' space to the world's. */
  prepare(source: ParticleSource, transform?: mat4): void {
    const { uniforms, props, cellBox, sheet } = this;
    const { context, pass, pixelRatio } = this.device;
    pass.setGuardBand(this.look.type === 'point');
    if (transform) mat4.multiply(this.modelView, pass.view, transform);
    else mat4.copy(this.modelView, pass.view);

    for (const plane of this.shader.planes)
      uniforms[PLANE_NAMES[plane]] = source.texture(context, plane);
    this.texelSize[0] = 1 / source.layout.width;
    this.texelSize[1] = 1 / source.layout.height;
    const picture = (uniforms.picture = this.picture.get());
    cellBox[0] = sheet.filled[0] / sheet.columns;
    cellBox[1] = sheet.filled[1] / sheet.rows;
    cellBox[2] = 0.5 / picture.width;
    cellBox[3] = 0.5 / picture.height;
    uniforms.pixelRatio = pixelRatio;
    props.quads = getQuads(context);
    props.mesh = this.mesh?.get();
    this.command ??= this.compile();
  }

  /** Draws `count` slots from `first` on. Returns how many draw calls that took. */
  draw(first: number, count: number): number {
    const geometry = this.mesh?.get();
    let calls = 0;
    if (geometry) {
      for (let done = 0; done < count; done += CHUNK) {
        calls += this.drawInstances(
          first + done,
          geometry.vertexCount,
          Math.min(count - done, CHUNK),
        );
      }
      return calls;
    }
    // All whole chunks in one call and the rest in another, however many particles there are.
    const vertices = this.look.type === 'point' ? 1 : 6;
    const rest = count % CHUNK;
    calls += this.drawInstances(first, vertices * CHUNK, (count - rest) / CHUNK);
    return calls + this.drawInstances(first + count - rest, vertices * rest, 1);
  }

  dispose(): void {
    this.picture.dispose();
    this.mesh?.dispose();
  }

  private drawInstances(firstSlot: number, vertices: number, instances: number): number {
    if (vertices === 0 || instances === 0) return 0;
    this.uniforms.firstSlot = firstSlot;
    this.props.count = vertices;
    this.props.instances = instances;
    return this.device.pass.draw(this.look.blend, this.command!, this.props);
  }

  private compile(): DrawCommand {
    const { context, pass } = this.device;
    const { type, blend, depthWrite } = this.look;
    const { vert, frag } = this.shader;
    const prop = (path: string): unknown => context.regl.prop(path as never);
    const names = Object.keys(this.uniforms);
    return context.command([blend, depthWrite, vert, frag].join(), () =>
      pass.describe(blend, depthWrite, {
        vert,
        frag,
        uniforms: Object.fromEntries(names.map((name) => [name, prop(`uniforms.${name}`)])),
        attributes: {
          // A point takes the first corner of each quad. The quads' numbers also count instances.
          corner: { buffer: prop('quads.corners'), stride: type === 'point' ? 48 : 12 },
          instance: { buffer: prop('quads.corners'), stride: 48, offset: 8, divisor: 1 },
          vertex: prop('mesh.vertex'),
          normal: prop('mesh.normal'),
          vertexUv: prop('mesh.vertexUv'),
        },
        ...(type === 'point'
          ? { primitive: 'points' }
          : { elements: prop(type === 'mesh' ? 'mesh.triangles' : 'quads.triangles') }),
        count: prop('count'),
        instances: prop('instances'),
      } as object),
    );
  }
}

function shapeOf(look: Look, facts: Facts): Shape {
  switch (look.type) {
    case 'billboard':
      return billboard(look);
    case 'point':
      return point(look);
    case 'streak':
      return streak(look, facts);
    case 'mesh':
      return mesh(look);
  }
}
