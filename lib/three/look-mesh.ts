import type { Camera, DataTexture, Object3D, Texture, Vector3 } from 'three';
import type { Visible } from '../effects/run/looks.js';
import type { Look } from '../render/looks/look.js';
import { createParticleShader, type ParticleShader } from '../render/looks/particle-shader.js';
import type { Route } from '../render/looks/parts/fetch.js';
import { fillRing, routeOf, showingOf, type Subject } from '../render/looks/plan.js';
import { createSheet, type Sheet } from '../render/looks/sheet.js';
import { Sorter } from '../render/looks/sorter.js';
import { bindParameters, PoseSource } from '../render/looks/uniforms.js';
import type { ParticleSource } from '../render/particle-textures.js';
import { CHUNK } from '../render/quads.js';
import { Culling, type Found } from './culling.js';
import { Drawable } from './drawable.js';
import { takeGeometry } from './geometry.js';
import type { Host } from './host.js';
import { paintedAs, setBlend } from './material.js';
import { createPicture } from './picture.js';
import { PlaneTextures } from './plane-textures.js';
import { shaderHost } from './shader-host.js';
import { Loans } from './shared.js';
import { sight } from './sight.js';

/** All that the meshes of one look have in common. */
class Surface {
  readonly sheet: Sheet;
  readonly picture: DataTexture;
  readonly shaders: Partial<Record<Route, ParticleShader>> = {};

  constructor(look: Look) {
    this.sheet = createSheet(look);
    this.picture = createPicture(this.sheet.source, showingOf(look, this.sheet));
  }

  dispose(): void {
    this.picture.dispose();
  }
}

/** Draws particles in one look, as `Painter` does on a device. They come in the world's coordinates. */
export class LookMesh extends Drawable {
  private readonly look: Look;
  private readonly surface: Surface;
  private readonly culling: Culling;
  private readonly sorter?: Sorter;
  private route?: Route;
  private shader!: ParticleShader;
  /** The names of each plane's texture or attribute, and of its shift, made once. */
  private names: { plane: string; name: string; shift: string }[] = [];
  private subject?: Subject;
  private readonly textures = new Map<string, PlaneTextures>();
  private poses?: PoseSource;
  private readonly ring = new Float32Array(4);

  constructor(
    owner: Object3D,
    center: Vector3,
    private readonly seen: Visible,
    private readonly parameters: Float32Array,
    private readonly find: (host: Host) => Found | undefined,
  ) {
    const { kind } = seen;
    // A size that is in no pixels is in world units, as a Sprite's is.
    const look =
      seen.look.type === 'point' && seen.look.scale ? { ...seen.look, worldSize: true } : seen.look;
    const loans = new Loans();
    const { draw } = kind.particles;
    const isDescribed = 'texture' in draw && draw.texture === look.texture;
    const surface = loans.take(isDescribed ? kind : look, () => new Surface(look));
    const shape = look.type === 'mesh' ? look.geometry : look.type === 'point' ? 'point' : 'quad';
    super(owner, loans, takeGeometry(loans, shape), shape === 'point');
    this.look = look;
    this.surface = surface;
    this.culling = new Culling({ ...seen, look }, parameters);
    if (look.sort) this.sorter = new Sorter(seen.facts.isLocal);
    this.boundingSphere.center = center;
    this.set('picture', surface.picture);
    this.set('ring', this.ring);
    setBlend(this.material, look.blend, look.depthWrite);
    this.link('textures');
    owner.add(this);
  }

  protected prepare(host: Host, camera: Camera): boolean {
    const found = this.find(host);
    if (!found) return false;
    const pixelRatio = host.renderer.getPixelRatio();
    this.link(routeOf(this.look, !!found.source.buffer, host.instancing));
    if (this.owner.frustumCulled) {
      sight.lookFrom(camera, this.viewportSize, pixelRatio);
      if (!this.culling.mayBeSeen(found)) return false;
    }
    const subject = (this.subject =
      this.sorter?.sort(found, camera.matrixWorldInverse.elements) ?? found);
    if (subject.count === 0) return false;
    if (this.look.soft !== undefined) this.setSceneDepth(host);
    this.set('pixelRatio', pixelRatio);
    this.set('isVaried', subject.isVaried);
    if (this.seen.facts.isLocal) this.setPoses(host, subject);
    if (this.route === 'textures') this.setTextures(host, subject);
    return true;
  }

  protected finish(host: Host): void {
    const subject = this.subject!;
    if (this.route === 'attributes') return this.drawFromBuffer(host, subject);
    // A mesh is an instance for each particle, and only a chunk of instances have numbers.
    for (let done = CHUNK; this.shader.geometry === 'mesh' && done < subject.count; done += CHUNK) {
      this.set('firstPlace', done);
      this.draw(this.geometry.index!.count, Math.min(subject.count - done, CHUNK));
    }
  }

  override dispose(): void {
    super.dispose();
    for (const textures of this.textures.values()) textures.dispose();
  }

  /** Each particle is a vertex, or an instance. Two draws where the ring wraps. */
  private drawFromBuffer(host: Host, { source, first, count }: Subject): void {
    const { gl } = host;
    const isPoint = this.shader.geometry === 'point';
    const stride = 16 * source.planes.length;
    for (let from = first, left = count, part; left > 0; from = 0, left -= part) {
      part = Math.min(left, source.slots - from);
      gl.bindBuffer(gl.ARRAY_BUFFER, source.buffer!.raw);
      for (const { plane, name } of this.names) {
        const offset = from * stride + 16 * source.planes.indexOf(plane);
        host.point(name, 4, gl.FLOAT, stride, offset, isPoint ? 0 : 1);
      }
      if (isPoint) this.draw(part, 1);
      else this.draw(this.verticesEach, part);
    }
  }

  private get verticesEach(): number {
    const { geometry } = this.shader;
    return geometry === 'mesh' ? this.geometry.index!.count : geometry === 'point' ? 1 : 6;
  }

  /** One instance is a whole chunk of quads, and the shader goes round the ring: one draw. */
  private setTextures(host: Host, subject: Subject): void {
    const textures = this.texturesOf('particles', subject.source);
    for (const { plane, name, shift } of this.names) {
      // A sampler that is not read must still have some texture.
      const stored = plane === 'emitter' && !subject.isVaried ? 'position' : plane;
      this.set(name, textures.get(host, stored, subject));
      this.set(shift, textures.shiftOf(stored));
    }
    this.set('texelSize', textures.texelSize);
    this.set('firstPlace', 0);
    const instances = fillRing(this.ring, subject, this.shader.geometry);
    this.setRange(this.verticesEach * this.ring[3], Math.min(instances, CHUNK));
  }

  /** WebGL refuses a draw that reads its own target, as in the pass that fills the depth texture. */
  private setSceneDepth({ renderer }: Host): void {
    const { sceneDepth = null } = this.owner as { sceneDepth?: Texture | null };
    const target = renderer.getRenderTarget();
    const isTarget = target?.depthTexture === sceneDepth || target?.texture === sceneDepth;
    this.set('sceneDepth', isTarget ? null : sceneDepth);
    this.set('hasDepth', !isTarget && !!sceneDepth);
  }

  private setPoses(host: Host, { poses, isVaried }: Subject): void {
    if (this.poses?.table !== poses.table) this.poses = new PoseSource(poses);
    const { all, uniforms } = this.poses;
    this.set(
      'poses',
      isVaried ? this.texturesOf('poses', this.poses).get(host, 'poses', all) : null,
    );
    for (const name in uniforms) this.set(name, uniforms[name]);
  }

  private texturesOf(role: string, source: ParticleSource): PlaneTextures {
    let held = this.textures.get(role);
    if (held?.source !== source) {
      held?.dispose();
      this.textures.set(role, (held = new PlaneTextures(source)));
    }
    return held;
  }

  private link(route: Route): void {
    if (route === this.route) return;
    this.route = route;
    const { shaders, sheet } = this.surface;
    const look = { ...this.look, blend: paintedAs(this.look.blend) };
    shaders[route] ??= createParticleShader(look, this.seen.facts, sheet, route, shaderHost());
    const { vert, frag, planes, uniforms } = (this.shader = shaders[route]);
    this.names = planes.map((plane) => ({ plane, name: `${plane}Plane`, shift: `${plane}Shift` }));
    const bound = bindParameters(uniforms, this.parameters);
    for (const name in bound) {
      this.material.uniforms[name] = { get value() { return bound[name]; } }; // prettier-ignore
    }
    this.setShaders(vert, frag);
  }
}
