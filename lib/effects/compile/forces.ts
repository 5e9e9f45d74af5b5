// Adds up a description's forces, each from the space that it is given in.
import { when } from '../../kernel/control.js';
import { Integer, randomStream } from '../../kernel/integer.js';
import { type Quaternion, rotate, rotateBack } from '../../kernel/quaternion.js';
import { type Scalar, scalar } from '../../kernel/scalar.js';
import { lookUp } from '../../kernel/table.js';
import { toVector, type Vector, vector } from '../../kernel/vector.js';
import type { Particles } from '../description.js';
import { forces } from '../modules/forces/index.js';
import type { Influence, Seen } from '../modules/formulas.js';
import { factors, type Push, type Travel } from './motion.js';
import type { Particle } from './particle.js';
import type { Recipe } from './recipe.js';
import { isVaried, STREAM } from './uniforms.js';

/** Leads between the particle's space and a force's. */
interface Space {
  point(own: Vector): Vector;
  vector(own: Vector): Vector;
  back(foreign: Vector): Vector;
}

const same = (v: Vector): Vector => v;

/** world = origin + scale × turn(local) */
interface Pose {
  origin: Vector;
  turn: Quaternion;
  scale: Scalar;
}

function spaceOf(recipe: Recipe, particle: Particle, given?: string, isPlaced?: boolean): Space {
  const toWorld = ({ turn, scale }: Pose, v: Vector): Vector => rotate(turn, v).scale(scale);
  const toLocal = ({ turn, scale }: Pose, v: Vector): Vector => rotateBack(turn, v).over(scale);

  if (recipe.isLocal && given === 'world') {
    // Particles that an emitter carries feel the world through the pose that it has now.
    const number = when(isVaried(), () => particle.mark.z, scalar(0));
    const row = Integer.from(number).mul(2);
    const [[origin, scale], [axis, w]] = [lookUp('poses', row), lookUp('poses', row.add(1))];
    const pose = { origin, scale, turn: { axis, w } };
    const turned = (v: Vector): Vector => toWorld(pose, v);
    return { point: (p) => origin.add(turned(p)), vector: turned, back: (v) => toLocal(pose, v) };
  }
  if (!recipe.isLocal && given === 'local') {
    // Particles that it has left behind know the pose that it had at their birth.
    const { origin, scale, turn, turnW } = particle;
    const pose = { origin, scale, turn: { axis: turn, w: turnW } };
    const turned = (v: Vector): Vector => toLocal(pose, v);
    return { point: (p) => turned(p.sub(origin)), vector: turned, back: (v) => toWorld(pose, v) };
  }
  if (given || isPlaced) return { point: same, vector: same, back: same };
  // An emitter of twice the scale gives the same picture, twice as large.
  const shrunk = (v: Vector): Vector => v.over(particle.scale);
  return { point: shrunk, vector: shrunk, back: (v) => v.scale(particle.scale) };
}

function influencesOf(recipe: Recipe, particle: Particle): [Influence, Space][] {
  return recipe.particles.forces.map((force) => {
    const isOwn = typeof force === 'function';
    const influence = isOwn ? { acceleration: force, isPlaced: true } : forces.build(force);
    return [
      influence,
      spaceOf(recipe, particle, isOwn ? undefined : force.space, influence.isPlaced),
    ];
  });
}

/** Gives what each force that has a `part` makes of the particle, which it sees from its own space. */
function gather<Key extends keyof Influence, Result>(
  recipe: Recipe,
  key: Integer,
  particle: Particle,
  part: Key,
  use: (formula: NonNullable<Influence[Key]>, seen: Seen, space: Space, index: number) => Result,
): Result[] {
  return influencesOf(recipe, particle).flatMap(([influence, space], i) => {
    const formula = influence[part];
    if (!formula) return [];
    const { position, velocity, age, life } = particle;
    const seen = {
      ...{ position: space.point(position), velocity: space.vector(velocity), age, life },
      ...{ random: randomStream(key, STREAM.forces + i), parameters: recipe.parameters },
    };
    return [use(formula, seen, space, i)];
  });
}

/** Adds the forces up where the particle will be half way through, which keeps orbits closed. */
export function sumForces(recipe: Recipe, key: Integer, particle: Particle, h: Scalar): Push {
  const half = h.mul(0.5);
  const position = particle.position.add(particle.velocity.scale(half)).named('midway');
  const midway = { ...particle, position, age: particle.age.add(half) };
  const accelerations = gather(recipe, key, midway, 'acceleration', (force, seen, space, i) =>
    space.back(toVector(force(seen), `the result of forces[${i}]`)),
  );
  const drags = gather(recipe, key, midway, 'drag', (drag, seen) => drag(seen));
  return {
    acceleration: accelerations.reduce((a, b) => a.add(b), vector(0, 0, 0)).named('acceleration'),
    drag: drags.length > 0 ? drags.reduce((a, b) => a.add(b)) : undefined,
  };
}

/** How far paths and orbits carry a particle in `h` seconds, and how fast by then. */
export function carriage(
  recipe: Recipe,
  key: Integer,
  particle: Particle,
  h: Scalar,
): Travel | undefined {
  const all = gather(recipe, key, particle, 'carry', (carry, seen, { back }) => {
    const { shift, velocity } = carry(seen, h);
    return { shift: back(shift), velocity: back(velocity) };
  });
  if (all.length === 0) return undefined;
  return all.reduce((a, b) => ({
    shift: a.shift.add(b.shift),
    velocity: a.velocity.add(b.velocity),
  }));
}

/** What multiplies how far its velocity takes a particle. It stays above 0, to be divided by. */
export function paceOf(recipe: Recipe, key: Integer, particle: Particle): Scalar {
  const paces = gather(recipe, key, particle, 'pace', (pace, seen) => pace(seen).max(1e-6));
  return paces.reduce((a, b) => a.mul(b), scalar(1));
}

/** The particle's velocity, after the speed limits have had `h` seconds. */
export function limited(recipe: Recipe, key: Integer, particle: Particle, h: Scalar): Vector {
  const shares = gather(recipe, key, particle, 'limit', (limit, seen) => {
    // |v'| = speed + (|v| - speed) e^(-damping h)
    const { speed, damping } = limit(seen);
    const allowed = speed.div(seen.velocity.length().max(1e-12)).min(1);
    return allowed.mix(1, damping === undefined ? 0 : factors(h, scalar(damping)).decay);
  });
  return shares.reduce((velocity, share) => velocity.scale(share), particle.velocity);
}

type Steady = Extract<Particles['forces'][number], { type: 'acceleration' }>;

/** The forces that are the same everywhere. */
export function steadyForces({ forces }: Particles): Steady[] {
  return forces.filter(
    (f): f is Steady => typeof f !== 'function' && f.type === 'acceleration' && !f.strength,
  );
}

/** Their sum. */
export function steadyAcceleration(recipe: Recipe, key: Integer, particle: Particle): Vector {
  const particles = { ...recipe.particles, forces: steadyForces(recipe.particles) };
  return sumForces({ ...recipe, particles }, key, particle, scalar(0)).acceleration;
}
