// A description and its children, at every depth, turned into kernels.
import { refuse } from '../../core/check.js';
import type { Kernel } from '../../kernel/graph.js';
import { isRandom } from '../../render/looks/look.js';
import type { Child, Particles } from '../description.js';
import { childStep, slotsPerParent } from './children.js';
import { bounces } from './collisions.js';
import { birth, step } from './emitted.js';
import { type Particle, PLANES, writeParticle } from './inputs.js';
import { constantAcceleration } from './motion.js';
import { onTick } from '../time.js';

/** One kind of particle in an effect. */
export interface ParticleKind {
  /** Its place in `Program.kinds`. */
  readonly index: number;
  readonly particles: Particles;
  readonly parent?: ParticleKind;
  /** Its slots for each particle from the emitter. */
  readonly slotsPerRoot: number;
  /** True if its particles differ in look, or take their colour from a parent. */
  readonly hasOwnLook: boolean;
  readonly planeCount: number;
  readonly step: Kernel;
}

export interface Program {
  /** Parents stand before their children. The first comes from the emitter. */
  readonly kinds: readonly ParticleKind[];
  readonly birth: Kernel;
  /** The slots of all kinds, for each particle from the emitter. */
  readonly slotsPerRoot: number;
  /** The longest time from a birth at the emitter to the death of its last descendant. */
  readonly span: number;
  /** True if a step of any length gives the same particles. */
  readonly isExact: boolean;
}

export function compileProgram(root: Particles): Program {
  const kinds: ParticleKind[] = [];
  const add = (particles: Particles, field: string, child?: Child, parent?: ParticleKind): void => {
    checkSense(particles, field);
    const index = kinds.length;
    const hasOwnLook =
      !!child?.inherit.color || (particles.draw.type !== 'none' && isRandom(particles.draw));
    const planeCount = countPlanes(particles, hasOwnLook);
    const slots = child && parent ? slotsPerParent(child, parent.particles) : 0;
    const next =
      child && parent ? childStep(child, parent.particles, [parent.index, index]) : step(particles);
    const kind: ParticleKind = {
      ...{ index, particles, parent, hasOwnLook, planeCount },
      slotsPerRoot: parent ? slots * parent.slotsPerRoot : 1,
      step: toKernel(parent ? `child${index}` : 'step', next, planeCount, slots),
    };
    kinds.push(kind);
    particles.children.forEach((c, i) => add(c.effect, `${field}.children[${i}].effect`, c, kind));
  };
  add(root, 'description');
  return {
    kinds,
    birth: toKernel('birth', birth(root), kinds[0].planeCount, 0),
    slotsPerRoot: kinds.reduce((sum, kind) => sum + kind.slotsPerRoot, 0),
    span: spanOf(root),
    isExact: kinds.every(({ particles }) => isExact(particles)),
  };
}

function toKernel(
  name: string,
  next: Particle,
  planeCount: number,
  slotsPerParent: number,
): Kernel {
  return {
    name,
    planes: PLANES.slice(0, planeCount),
    outputs: writeParticle(next, planeCount),
    slotsPerParent,
  };
}

function countPlanes({ colliders, children }: Particles, hasOwnLook: boolean): number {
  if (colliders.length > 0 && children.some(({ on }) => on !== 'death')) return 4;
  return hasOwnLook || children.some(({ inherit }) => inherit.color) ? 3 : 2;
}

function spanOf({ life, children }: Particles): number {
  return onTick(life.max) + Math.max(0, ...children.map(({ effect }) => spanOf(effect)));
}

function isExact({ forces, colliders }: Particles): boolean {
  const isConstant = forces.every(
    (force) => typeof force !== 'function' && force.type === 'acceleration',
  );
  return isConstant && !bounces(colliders) && (colliders.length === 0 || forces.length === 0);
}

/** Refuses what is legal in its parts but could never show anything. */
function checkSense(particles: Particles, field: string): void {
  const { draw, colliders, children } = particles;
  if (
    draw.type === 'streak' &&
    draw.along === 'acceleration' &&
    !constantAcceleration(particles).some(Boolean)
  ) {
    refuse(
      `${field}.draw.along`,
      '"velocity" where forces has no constant acceleration',
      draw.along,
    );
  }
  children.forEach(({ on, times }, i) => {
    if (on === 'collision' && colliders.length === 0) {
      refuse(`${field}.children[${i}].on`, '"death" or "trail" where there are no colliders', on);
    }
    if (on !== 'collision' && times !== undefined) {
      refuse(`${field}.children[${i}].times`, 'left out unless on is "collision"', times);
    }
  });
}

/** The kernels that run on one kind's particles. */
export function kernelsOf(program: Program, kind: ParticleKind): Kernel[] {
  return kind.parent ? [kind.step] : [program.birth, kind.step];
}
