// What is stored of a particle, and in which planes.
import { readRow, type Write } from '../../kernel/graph.js';
import { Scalar, scalar } from '../../kernel/scalar.js';
import { Vector, vector } from '../../kernel/vector.js';

/** One particle. It is alive while 0 ≤ age < life. An unborn child has age -1 and life 0. */
export interface Particle {
  position: Vector;
  /** It goes on counting after death, so that a child can tell how long ago that was. */
  age: Scalar;
  velocity: Vector;
  /** A collider kills by cutting it short. */
  life: Scalar;
  /** What chance decided about its look, packed: see look.ts. */
  look: Vector;
  /** How many collisions it has had, and where and at what age it had the last. */
  hits: Scalar;
  hitPosition: Vector;
  hitAge: Scalar;
  /** Its emitter's red, green and blue as three bytes; its alpha; and its number. */
  mark: Vector;
  scale: Scalar;
  /** Where its emitter was at its birth, and how it was turned, as a quaternion. */
  origin: Vector;
  spare: Scalar;
  turn: Vector;
  turnW: Scalar;
  /** The part of its velocity that paths and orbits gave it, and how far it has gone in all. */
  drift: Vector;
  travelled: Scalar;
  /**
   * For a ribbon. From an emitter, `link` is how many places back that emitter's last birth is.
   * In a child, `head` is where its parent is, and `link` how long the parent has been dead.
   */
  head: Vector;
  link: Scalar;
}

/** A particle has the first two planes, and those of the others that its description needs. */
const PLANES = {
  position: ['position', 'age'],
  velocity: ['velocity', 'life'],
  look: ['look', 'hits'],
  hit: ['hitPosition', 'hitAge'],
  emitter: ['mark', 'scale'],
  origin: ['origin', 'spare'],
  turn: ['turn', 'turnW'],
  drift: ['drift', 'travelled'],
  link: ['head', 'link'],
} as const;

export type Plane = keyof typeof PLANES;

export const WHITE = 0xffffff;

/** The emitter plane of a particle whose emitter is white, is the first, and has a scale of 1. */
export const PLAIN_EMITTER = [WHITE, 1, 0, 1];

/** What stands for the planes that a particle does not have. */
export function blankParticle(): Particle {
  const [zero, none] = [scalar(0), vector(0, 0, 0)];
  return {
    ...{ position: none, age: zero, velocity: none, life: zero },
    ...{ look: vector(WHITE, 0, 0), hits: zero, hitPosition: none, hitAge: zero },
    ...{ mark: vector(WHITE, 1, 0), scale: scalar(1), origin: none, spare: zero },
    ...{ turn: none, turnW: scalar(1), drift: none, travelled: zero },
    ...{ head: none, link: zero },
  };
}

export function readParticle(whose: 'own' | 'parent', planes: readonly Plane[]): Particle {
  const particle = blankParticle();
  for (const plane of planes) {
    const [three, one] = PLANES[plane];
    const [x, y, z, w] = readRow(plane, whose).map((node) => new Scalar(node));
    const prefix = (name: string): string => (whose === 'own' ? name : `${name}OfParent`);
    particle[three] = new Vector(x, y, z).named(prefix(three));
    particle[one] = w.named(prefix(one));
  }
  return particle;
}

/** The writes that turn one state of a particle into the next. Planes that stay have none. */
export function changes(before: Particle, after: Particle, planes: readonly Plane[]): Write[] {
  const nodesOf = (particle: Particle, plane: Plane): Write['before'] => {
    const [three, one] = PLANES[plane];
    const { x, y, z } = particle[three];
    return [x.node, y.node, z.node, particle[one].node];
  };
  return planes
    .map((plane) => ({ plane, before: nodesOf(before, plane), after: nodesOf(after, plane) }))
    .filter((write) => write.after.some((node, part) => node !== write.before[part]));
}
