// Adds up a description's forces, each from the space that it is given in.
import { when } from '../../kernel/control.js';
import { Integer, randomStream } from '../../kernel/integer.js';
import { type Quaternion, rotate, rotateBack } from '../../kernel/quaternion.js';
import { type Scalar, scalar } from '../../kernel/scalar.js';
import { toVector, type Vector, vector } from '../../kernel/vector.js';
import type { Particles } from '../description.js';
import { forces } from '../modules/forces/index.js';
import type { Influence } from '../modules/formulas.js';
import type { Push } from './motion.js';
import type { Particle } from './particle.js';
import type { Recipe } from './recipe.js';
import { isVaried, lookUp, STREAM } from './uniforms.js';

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

function spaceOf(recipe: Recipe, particle: Particle, given?: string, isPlaced = false): Space {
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

/** Adds the forces up where the particle will be half way through, which keeps orbits closed. */
export function sumForces(recipe: Recipe, key: Integer, particle: Particle, h: Scalar): Push {
  const half = h.mul(0.5);
  const midway = particle.position.add(particle.velocity.scale(half)).named('midway');
  let acceleration = vector(0, 0, 0);
  let drag: Scalar | undefined;
  influencesOf(recipe, particle).forEach(([influence, space], i) => {
    if (influence.acceleration) {
      const result = influence.acceleration({
        position: space.point(midway),
        velocity: space.vector(particle.velocity),
        age: particle.age.add(half),
        life: particle.life,
        random: randomStream(key, STREAM.forces + i),
        parameters: recipe.parameters,
      });
      acceleration = acceleration.add(space.back(toVector(result, `the result of forces[${i}]`)));
    }
    const k = influence.drag?.(randomStream(key, STREAM.forces + i));
    if (k) drag = drag?.add(k) ?? k;
  });
  return { acceleration: acceleration.named('acceleration'), drag };
}

/** Where the description's paths carry a particle, and how fast, at each age. */
export function carriage(
  recipe: Recipe,
  particle: Particle,
): ((age: Scalar) => { position: Vector; velocity: Vector }) | undefined {
  const paths = influencesOf(recipe, particle).filter(([{ path }]) => path);
  if (paths.length === 0) return undefined;
  const at = (age: Scalar): Vector =>
    paths
      .map(([{ path }, space]) => space.back(path!(age, particle.life, recipe.parameters)))
      .reduce((a, b) => a.add(b));
  // v(t) ≈ (p(t + δ) - p(t - δ)) / 2δ. A much smaller δ would show float32's rounding.
  const delta = 1 / 128;
  return (age) => ({
    position: at(age),
    velocity: at(age.add(delta))
      .sub(at(age.sub(delta)))
      .scale(1 / (2 * delta)),
  });
}

type Steady = Extract<Particles['forces'][number], { type: 'acceleration' }>;

/** The forces that are the same everywhere. */
export function steadyForces({ forces }: Particles): Steady[] {
  return forces.filter((f): f is Steady => typeof f !== 'function' && f.type === 'acceleration');
}

/** Their sum. */
export function steadyAcceleration(recipe: Recipe, key: Integer, particle: Particle): Vector {
  const particles = { ...recipe.particles, forces: steadyForces(recipe.particles) };
  return sumForces({ ...recipe, particles }, key, particle, scalar(0)).acceleration;
}
