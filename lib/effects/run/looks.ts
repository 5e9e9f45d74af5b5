// What a renderer must know to draw each kind of particle, whichever renderer it is.
import type { Look, Picture } from '../../render/looks/look.js';
import type { Facts } from '../../render/looks/parts/part.js';
import type { Range } from '../../render/particle-textures.js';
import { steadyForces } from '../compile/forces.js';
import type { ParticleKind, Program } from '../compile/program.js';
import { onTick } from '../time.js';
import type { Simulation } from './simulation.js';

/** One kind of particle that is seen. */
export interface Visible {
  readonly layer: number;
  readonly kind: ParticleKind;
  readonly look: Look;
  readonly facts: Facts;
}

/** In the order of drawing: layer by layer, parents first. `picture` replaces the first's texture. */
export function visiblesOf({ layers }: Program, picture?: Picture): Visible[] {
  return layers.flatMap(({ kinds }, layer) =>
    kinds.flatMap((kind) => {
      const { draw } = kind.particles;
      if (draw.type === 'none') return [];
      const texture = layer === 0 && !kind.parent ? (picture ?? draw.texture) : draw.texture;
      return [{ layer, kind, look: { ...draw, texture }, facts: factsOf(kind) }];
    }),
  );
}

/** Sorting reads the particles, so they must be on the CPU. */
export function sortsAny(program: Program): boolean {
  return visiblesOf(program).some(({ look }) => look.sort);
}

function factsOf(kind: ParticleKind): Facts {
  const { particles, hasOwnLook, isLocal, parent, child } = kind;
  const { life, colliders } = particles;
  const isFixed = life.min === life.max && colliders.every(({ response }) => response !== 'kill');
  const ownSpace = isLocal ? 'local' : 'world';
  const pulls = steadyForces(particles).filter(({ space = ownSpace }) => space === ownSpace);
  return {
    ...{ hasOwnLook, isLocal, life: isFixed ? onTick(life.max) : undefined },
    accelerations: pulls.map(({ value }) => value),
    siblings: parent && {
      count: kind.slotsPerRoot / parent.slotsPerRoot,
      followParent: child!.on !== 'death' && child!.on !== 'collision',
    },
  };
}

/** Fills in the slots of a kind that may be alive. */
export function findRange(range: Range, { log, capacity }: Simulation, kind: ParticleKind): Range {
  range.first = (log.oldestId % capacity) * kind.slotsPerRoot;
  range.count = (log.nextId - log.oldestId) * kind.slotsPerRoot;
  return range;
}
