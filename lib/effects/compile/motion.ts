// How a particle moves through one step.
import { type Integer, randomStream } from '../../kernel/integer.js';
import { type Scalar, scalar } from '../../kernel/scalar.js';
import { toVector, type Vector, vector } from '../../kernel/vector.js';
import type { Particles } from '../description.js';
import { forces } from '../modules/forces/index.js';
import type { Influence } from '../modules/formulas.js';
import { STREAM } from './inputs.js';

export interface Body {
  position: Vector;
  velocity: Vector;
}

/** The forces of one step, which are taken to hold throughout it: dv/dt = acceleration - drag v. */
export interface Push {
  acceleration: Vector;
  drag?: Scalar;
}

function influencesOf(particles: Particles): Influence[] {
  return particles.forces.map((force) =>
    typeof force === 'function' ? { acceleration: force } : forces.build(force),
  );
}

/** Adds the forces up where the particle will be half way through, which keeps orbits closed. */
export function sumForces(
  particles: Particles,
  key: Integer,
  { position, velocity, age, life }: Body & { age: Scalar; life: Scalar },
  h: Scalar,
): Push {
  const half = h.mul(0.5);
  const midway = {
    position: position.add(velocity.scale(half)).named('midway'),
    velocity,
    age: age.add(half),
    life,
  };
  let acceleration: Vector | undefined;
  let drag: Scalar | undefined;
  influencesOf(particles).forEach((influence, i) => {
    if (influence.acceleration) {
      const result = influence.acceleration({
        ...midway,
        random: randomStream(key, STREAM.forces + i),
      });
      const a = toVector(result, `the result of forces[${i}]`);
      acceleration = acceleration?.add(a) ?? a;
    }
    const k = influence.drag?.(randomStream(key, STREAM.forces + i));
    if (k) drag = drag?.add(k) ?? k;
  });
  return { acceleration: (acceleration ?? vector(0, 0, 0)).named('acceleration'), drag };
}

/** Where a body is after `h` seconds. It is exact, where Euler's method is off by a t dt / 2. */
export function move({ position, velocity }: Body, { acceleration, drag }: Push, h: Scalar): Body {
  if (!drag) {
    // p' = p + v h + a h² / 2        v' = v + a h
    return {
      position: position.add(velocity.scale(h).add(acceleration.scale(h.mul(h).mul(0.5)))),
      velocity: velocity.add(acceleration.scale(h)),
    };
  }
  // p' = p + v s + a (h - s) / k      v' = v e^(-kh) + a s      with s = (1 - e^(-kh)) / k
  // Writing e^x as its series to x⁴ lets k cancel, so no drag is too weak or too strong.
  const x = drag.mul(h);
  const series = (...terms: number[]): Scalar =>
    terms.map(scalar).reduceRight((rest, term) => rest.mul(x).add(term));
  const decay = scalar(1)
    .div(series(1, 1, 1 / 2, 1 / 6, 1 / 24))
    .named('decay');
  const s = series(1, 1 / 2, 1 / 6, 1 / 24)
    .mul(decay)
    .mul(h);
  const fall = series(1 / 2, 1 / 3, 1 / 8, 1 / 24)
    .mul(decay)
    .mul(h)
    .mul(h);
  return {
    position: position.add(velocity.scale(s).add(acceleration.scale(fall))),
    velocity: velocity.scale(decay).add(acceleration.scale(s)),
  };
}

/** Where the description's paths carry a particle, and how fast, at each age. */
export function carriage(particles: Particles, life: Scalar): ((age: Scalar) => Body) | undefined {
  const paths = influencesOf(particles).flatMap(({ path }) => path ?? []);
  if (paths.length === 0) return undefined;
  const at = (age: Scalar): Vector =>
    paths.map((path) => path(age, life)).reduce((a, b) => a.add(b));
  // v(t) ≈ (p(t + δ) - p(t - δ)) / 2δ. A much smaller δ would show float32's rounding.
  const delta = 1 / 128;
  return (age) => ({
    position: at(age),
    velocity: at(age.add(delta))
      .sub(at(age.sub(delta)))
      .scale(1 / (2 * delta)),
  });
}

/** The sum of the forces that are the same everywhere. */
export function constantAcceleration(particles: Particles): number[] {
  const values = particles.forces.flatMap((force) =>
    typeof force !== 'function' && force.type === 'acceleration' ? [force.value] : [],
  );
  return [0, 1, 2].map((axis) => values.reduce((sum, value) => sum + value[axis], 0));
}
