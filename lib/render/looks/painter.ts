import type { Buffer } from 'regl';
import { Restorable } from '../context.js';
import type { Device } from '../device.js';
import { type ParticleSource, ParticleTextures } from '../particle-textures.js';
import { CHUNK, getQuads } from '../quads.js';
import { createSpriteTexture, type SpriteTexture } from '../sprite-texture.js';
import { type Command, type Props, takeCommand } from './command.js';
import type { Look } from './look.js';
import { type MeshBuffers, uploadMesh } from './mesh-buffers.js';
import { createParticleShader, type ParticleShader } from './particle-shader.js';
import type { Route } from './parts/fetch.js';
import type { Facts } from './parts/part.js';
import { fillRing, routeOf, showingOf, type Subject } from './plan.js';
import { withSceneDepth } from './scene-depth.js';
import { createSheet, type Sheet } from './sheet.js';
import { Sorter } from './sorter.js';
import { bindParameters, PoseSource } from './uniforms.js';

/** A look's shader for one route, linked. */
interface Linked {
  route: Route;
  shader: ParticleShader;
  props: Props;
  command: Command;
  /** The names of each plane's two uniforms, made once. */
  names: { plane: string; texture: string; shift: string }[];
}

/** Draws particles in one look. */
export class Painter {
  /** What the last `draw` sent from the CPU. */
  bytesUploaded = 0;
  private readonly sheet: Sheet;
  private readonly picture: SpriteTexture;
  private readonly mesh?: Restorable<MeshBuffers>;
  private readonly sorter?: Sorter;
  private linked?: Linked;
  private readonly textures = new Map<string, Restorable<ParticleTextures>>();
  private poses?: PoseSource;
  private readonly ring = new Float32Array(4);
  private readonly texelSize = new Float32Array(2);

  /** It links at once, for a source on the GPU or not, so that no frame waits for a compiler. */
  constructor(
    private readonly device: Device,
    private readonly look: Look,
    private readonly facts: Facts,
    private readonly parameters: Float32Array,
    isOnGpu: boolean,
  ) {
    const { context } = device;
    const sheet = (this.sheet = createSheet(look, context.regl.limits.maxTextureSize));
    this.picture = createSpriteTexture(context, sheet.source, showingOf(look, sheet));
    if (look.type === 'mesh') {
      this.mesh = new Restorable(context, () => uploadMesh(context, look.geometry));
    }
    if (look.sort) this.sorter = new Sorter(facts.isLocal);
    if (!context.begin()) return;
    try {
      this.link(isOnGpu);
    } finally {
      context.end();
    }
  }

  /** Within a pass. Returns how many draw calls it took. */
  draw(particles: Subject): number {
    const { context, pass, pixelRatio } = this.device;
    const subject = this.sorter?.sort(particles, pass.view) ?? particles;
    const linked = this.link(!!subject.source.buffer);
    const { props } = linked;
    pass.setGuardBand(linked.shader.geometry === 'point');
    this.bytesUploaded = 0;
    if (subject.count === 0) return 0;
    props.quads = getQuads(context);
    props.mesh = this.mesh?.get();
    props.uniforms.picture = this.picture.get();
    props.uniforms.pixelRatio = pixelRatio;
    props.uniforms.isVaried = subject.isVaried;
    if (this.facts.isLocal) this.setPoses(props, subject);
    return linked.route === 'attributes'
      ? this.drawFromBuffer(linked, subject)
      : this.drawFromTextures(linked, subject);
  }

  dispose(): void {
    this.picture.dispose();
    this.mesh?.dispose();
    for (const textures of this.textures.values()) textures.dispose();
    this.unlink();
  }

  /** As the books do: each particle is a vertex, or an instance. Two draws where the ring wraps. */
  private drawFromBuffer(linked: Linked, { source, first, count }: Subject): number {
    const { props, shader, names } = linked;
    let calls = 0;
    for (let from = first, left = count, part; left > 0; from = 0, left -= part) {
      part = Math.min(left, source.slots - from);
      for (const { plane } of names) {
        const attribute = props.planes[plane];
        attribute.buffer = source.buffer!.handle as Buffer;
        attribute.stride = 16 * source.planes.length;
        attribute.offset = from * attribute.stride + 16 * source.planes.indexOf(plane);
      }
      calls +=
        shader.geometry === 'point'
          ? this.run(linked, part, 1)
          : this.run(linked, props.mesh?.vertexCount ?? 6, part);
    }
    return calls;
  }

  /** One instance is a whole chunk of quads, and the shader goes round the ring: one draw. */
  private drawFromTextures(linked: Linked, subject: Subject): number {
    const { props, shader, names } = linked;
    const { source, count, isVaried } = subject;
    const textures = this.texturesOf('particles', source);
    for (const { plane, texture, shift } of names) {
      // A sampler that is not read must still have some texture.
      const stored = plane === 'emitter' && !isVaried ? 'position' : plane;
      props.uniforms[texture] = textures.get(stored, subject);
      props.uniforms[shift] = textures.shiftOf(stored);
    }
    this.countUploads(textures);
    this.texelSize[0] = 1 / textures.layout.width;
    this.texelSize[1] = 1 / textures.layout.height;

    const instances = fillRing(this.ring, subject, shader.geometry);
    if (!props.mesh)
      return this.run(linked, (shader.geometry === 'point' ? 1 : 6) * this.ring[3], instances);
    // A mesh is an instance for each particle, and only a chunk of instances have numbers.
    let calls = 0;
    for (let done = 0; done < count; done += CHUNK) {
      props.uniforms.firstPlace = done;
      calls += this.run(linked, props.mesh.vertexCount, Math.min(count - done, CHUNK));
    }
    return calls;
  }

  private run({ command, props }: Linked, count: number, instances: number): number {
    props.count = count;
    props.instances = instances;
    const { context, pass, sceneDepth } = this.device;
    const { blend, soft } = this.look;
    if (soft === undefined) return pass.draw(blend, command, props);
    return withSceneDepth(context, sceneDepth, props.uniforms, () =>
      pass.draw(blend, command, props),
    );
  }

  private setPoses({ uniforms }: Props, { poses, isVaried }: Subject): void {
    if (this.poses?.table !== poses.table) this.poses = new PoseSource(poses);
    const textures = this.texturesOf('poses', this.poses);
    uniforms.poses = isVaried ? textures.get('poses', this.poses.all) : uniforms.picture;
    this.countUploads(textures);
    Object.assign(uniforms, this.poses.uniforms);
  }

  private texturesOf(role: string, source: ParticleSource): ParticleTextures {
    const { context } = this.device;
    let held = this.textures.get(role);
    if (held?.get().source !== source) {
      held?.dispose();
      this.textures.set(
        role,
        (held = new Restorable(context, () => new ParticleTextures(context, source))),
      );
    }
    return held.get();
  }

  private countUploads(textures: ParticleTextures): void {
    this.bytesUploaded += textures.bytesUploaded;
    textures.bytesUploaded = 0;
  }

  private link(isOnGpu: boolean): Linked {
    const { device, look, facts, ring, texelSize } = this;
    const route = routeOf(look, isOnGpu, device.instancing);
    if (this.linked?.route === route) return this.linked;

    const shader = createParticleShader(look, facts, this.sheet, route);
    const names = shader.planes.map((plane) => ({
      plane,
      texture: `${plane}Plane`,
      shift: `${plane}Shift`,
    }));
    const props: Props = {
      uniforms: bindParameters(shader.uniforms, this.parameters),
      planes: {},
      count: 0,
      instances: 0,
    };
    const later = [
      'picture',
      'pixelRatio',
      'isVaried',
      'poses',
      'poseTexel',
      'firstOrigin',
      'firstTurn',
      ...(look.soft === undefined ? [] : ['sceneDepth', 'hasDepth']),
    ];
    for (const name of later) props.uniforms[name] = null;
    Object.assign(props.uniforms, { ring, texelSize, firstPlace: 0 });
    for (const { plane, texture, shift } of names) {
      if (route === 'textures') props.uniforms[texture] = props.uniforms[shift] = null;
      else props.planes[plane] = { offset: 0, stride: 0, divisor: look.type === 'point' ? 0 : 1 };
    }
    const command = takeCommand(device, look, shader, props);
    this.unlink();
    return (this.linked = { route, shader, props, command, names });
  }

  private unlink(): void {
    const { context } = this.device;
    const { linked } = this;
    if (linked) context.destroy({ destroy: () => context.programs.giveBack(linked.command) });
    this.linked = undefined;
  }
}
