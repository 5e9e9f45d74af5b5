import { type Object3D, Vector3 } from 'three';
import { type Program, withFrames } from '../effects/compile/program.js';
import type { Effect } from '../effects/effect.js';
import { findRange, type Visible, visiblesOf } from '../effects/run/looks.js';
import type { Picture } from '../render/looks/look.js';
import type { Found } from './culling.js';
import { Following } from './following.js';
import type { Host } from './host.js';
import { LookMesh } from './look-mesh.js';

/** Draws an effect in a three.js scene: a mesh for each look, for all its emitters. */
export class EffectDrawing {
  readonly following: Following;
  private readonly program: Program;
  private readonly meshes: LookMesh[] = [];
  /** Where the meshes stand among transparent objects. With one place for all, they keep their order. */
  private readonly center = new Vector3();
  private readonly subject = { first: 0, count: 0 } as Found;
  private readonly carriesParticles: boolean;
  private host?: Host;

  constructor(
    owner: Object3D,
    private readonly effect: Effect,
    picture?: Picture,
  ) {
    const { playback, backends } = effect;
    this.program = Array.isArray(picture) ? withFrames(playback.program) : playback.program;
    this.carriesParticles = this.program.layers.some(({ isLocal }) => isLocal);
    try {
      for (const visible of visiblesOf(this.program, picture)) {
        const find = (host: Host): Found | undefined => this.find(host, visible);
        this.meshes.push(new LookMesh(owner, this.center, visible, playback.parameters, find));
      }
    } catch (error) {
      for (const mesh of this.meshes) mesh.dispose();
      throw error;
    }
    this.following = new Following(owner, playback);
    // The renderer is first met when it draws us. With nothing to draw, that is never.
    if (this.meshes.length > 0) backends.expectHost(this.program);
  }

  /** Before a `render`. Particles in local space go with an object that has moved since `update`. */
  place(): void {
    if (this.carriesParticles) this.following.follow();
    this.following.findCenter(this.center);
  }

  dispose(): void {
    for (const mesh of this.meshes) mesh.dispose();
    this.following.dispose();
    this.effect.dispose();
  }

  /** The particles of one look, up to date, if there may be any. */
  private find(host: Host, { layer, kind }: Visible): Found | undefined {
    const { subject, program } = this;
    const { backends, playback } = this.effect;
    if (host !== this.host) backends.attach(backends.linkTo((this.host = host), program), program);
    const simulation = backends.current()[layer];
    if (simulation.log.isEmpty) return undefined;
    subject.source = simulation.stores[kind.index];
    subject.isVaried = simulation.log.isVaried;
    subject.log = simulation.log;
    subject.poses = playback.clock.poses;
    findRange(subject, simulation, kind);
    return subject;
  }
}
