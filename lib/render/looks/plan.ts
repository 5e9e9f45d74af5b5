// The choices that go into drawing a look, whichever renderer then draws it.
import type { ParticleSource, Range } from '../particle-textures.js';
import { CHUNK } from '../quads.js';
import type { Showing } from '../sprite-texture.js';
import type { Look } from './look.js';
import type { Route } from './parts/fetch.js';
import type { Shape } from './shapes/shape.js';
import type { Sheet } from './sheet.js';
import type { PoseTable } from './uniforms.js';

/** The particles to draw. Which back end worked them out makes no difference here. */
export interface Subject extends Range {
  source: ParticleSource;
  /** True if they must be told apart by their emitter plane. */
  isVaried: boolean;
  poses: PoseTable;
}

/** `instancing` is false where quads are slow as instances. */
export function routeOf(look: Look, isOnGpu: boolean, instancing: boolean): Route {
  // A ribbon reads its neighbours, which an attribute cannot.
  if (look.type === 'ribbon') return 'textures';
  const isQuad = look.type !== 'point' && look.type !== 'mesh';
  return isOnGpu && (instancing || !isQuad) ? 'attributes' : 'textures';
}

export function showingOf(look: Look, { count, source }: Sheet): Showing {
  const isLong =
    look.type === 'streak' || look.type === 'ribbon' || ('stretch' in look && !!look.stretch);
  // The plain square has no pattern to keep, and so is spared the slower filter.
  const isStretched = isLong && source !== 'square';
  return count > 1 ? 'frames' : isStretched ? 'stretched' : 'whole';
}

/** Fills in the uniform `ring` of the texture route. Returns how many instances it then takes. */
export function fillRing(
  ring: Float32Array,
  { source, first, count }: Subject,
  geometry: Shape['geometry'],
): number {
  const instances = geometry === 'mesh' ? count : Math.ceil(count / CHUNK);
  ring[0] = first;
  ring[1] = count;
  ring[2] = source.slots;
  ring[3] = Math.ceil(count / instances);
  return instances;
}
