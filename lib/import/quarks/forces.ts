// The behaviours that move particles.
import { vec3 } from 'gl-matrix';
import { show } from '../../core/check.js';
import { clamp } from '../values.js';
import type { Entry, Triple } from './entry.js';
import { FPS, isEven, meanScale, type Particles, type Source, turned, valueOf } from './source.js';
import { meanOf } from './timing.js';
import {
  atLeast,
  between,
  boundsOf,
  isFixed,
  isZero,
  product,
  scaled,
  toRange,
  toVarying,
  type Value,
} from './values.js';

type Force = NonNullable<Particles['forces']>[number];

const MAX_FORCES = 16;
/** These are converted with the look, the launch or the children. */
const ELSEWHERE = new Set([
  ...['ColorOverLife', 'ColorBySpeed', 'SizeOverLife', 'SizeBySpeed', 'FrameOverLife'],
  ...['RotationOverLife', 'RotationBySpeed', 'Rotation3DOverLife', 'WidthOverLength'],
  ...['ChangeEmitDirection', 'EmitSubParticleSystem'],
]);

/** These make our wander as wide and as quick as the simplex noise of three.quarks. */
const NOISE = { amount: 0.62, frequency: 3.75 };

export function toForces(source: Source): Force[] {
  const pace = source.behaviors.findLast(({ type }) => type === 'SpeedOverLife');
  const forces = source.behaviors
    .filter((one) => !ELSEWHERE.has(one.type) && (one.type !== 'SpeedOverLife' || one === pace))
    .flatMap((one) => convert(one, source));
  if (forces.length > MAX_FORCES) source.note(`keeps only ${MAX_FORCES} of its forces`);
  return forces.slice(0, MAX_FORCES);
}

function convert(behavior: Entry, source: Source): Force[] {
  const { placement, isWorld, note } = source;
  const value = (key: string, fallback = 0): Value => valueOf(source, behavior.get(key), fallback);

  // Without worldSpace, particles move within their object, whose matrix is applied afterwards.
  const scale = isWorld ? 1 : meanScale(placement);
  const vector = (v: Triple): Triple =>
    isWorld
      ? v
      : turned(vec3.multiply([0, 0, 0], v, placement.scale) as Triple, placement.rotation);
  const origin: Triple = isWorld ? [0, 0, 0] : placement.position;
  /** For what is round in the object, and would be oval outside it. */
  function round(force: Force): Force[] {
    if (!isWorld && !isEven(placement.scale)) note(`is stretched, but its ${behavior.type} is not`);
    return [force];
  }
  // A centre goes with the effect, wherever that is played.
  const space = isWorld ? 'local' : undefined;

  switch (behavior.type) {
    case 'ApplyForce': {
      const strength = valueOf(source, behavior.get('magnitude').or(behavior.get('force')));
      return acceleration(vector(behavior.get('direction').vector()), strength, source);
    }
    case 'ForceOverLife': {
      // It is given in the world's axes, whichever way the emitter is turned.
      const parts = ['x', 'y', 'z'].map((key) => value(key));
      const steady = parts.map((part) => (isFixed(part) ? part.min : 0)) as Triple;
      const along = (axis: number): Triple => [0, 1, 2].map((i) => Number(i === axis)) as Triple;
      return [
        ...acceleration(steady, between(1), source),
        ...parts.flatMap((part, i) => (isFixed(part) ? [] : acceleration(along(i), part, source))),
      ].map((force) => ({ ...force, space: isWorld ? undefined : 'world' }) as Force);
    }
    case 'GravityForce': {
      const center = vec3.add([0, 0, 0], origin, vector(behavior.get('center').vector()));
      const strength = behavior.get('magnitude').number(0) * scale ** 3;
      const radius = Math.max(0.05 * scale, 0.001);
      return strength ? round({ type: 'attractor', center, strength, radius, space }) : [];
    }
    case 'OrbitOverLife': {
      const given = behavior.get('axis').vector([0, 1, 0]);
      // A mirror image turns the other way.
      const hand = isWorld ? 1 : Math.sign(placement.scale[0]);
      const [axis, turns] = [vector(given), scaled(value('orbitSpeed'), hand * vec3.length(given))];
      if (isZero(turns) || vec3.length(axis) < 1e-6) return [];
      return round({ type: 'orbit', center: origin, axis, speed: toVarying(turns, note), space });
    }
    case 'SpeedOverLife': {
      const factor = value('speed', 1);
      if (boundsOf(factor).min < -0.05) note('has a speed over life below 0, and stops instead');
      if (isFixed(factor) && factor.min === 1) return [];
      return [{ type: 'speedScale', factor: toVarying(atLeast(factor, 0), note) }];
    }
    case 'LimitSpeedOverLife': {
      const speed = toVarying(scaled(atLeast(value('speed'), 0), scale), note);
      const damping = dampingOf(behavior);
      return damping > 0 ? round({ type: 'speedLimit', speed, damping }) : [];
    }
    case 'Noise': {
      const power = value('power');
      if (meanOf(value('rotationAmount')) > 0 && !isZero(power)) {
        note('has noise in its rotation, which is left out');
      }
      const amount = product(power, atLeast(value('positionAmount', 1), 0));
      const given = atLeast(value('frequency'), 0);
      const frequency = given.curve ? between(meanOf(given)) : given;
      if (isZero(amount) || isZero(frequency)) return [];
      return round({
        type: 'wander',
        amount: toVarying(scaled(amount, NOISE.amount * scale), note),
        frequency: toRange(scaled(frequency, NOISE.frequency)),
      });
    }
    case 'TurbulenceField': {
      const [size, push] = ['scale', 'velocityMultiplier'].map(
        (key) => (scale * vec3.length(behavior.get(key).vector())) / Math.sqrt(3),
      );
      if (push === 0) return [];
      note('has a turbulence field, which becomes curl noise with other eddies');
      return [{ type: 'curlNoise', strength: push / 2, size: Math.max(size, 0.001) }];
    }
    default:
      note(`has the behaviour ${show(behavior.type)}, which is left out`);
      return [];
  }
}

function acceleration(value: Triple, strength: Value, { note }: Source): Force[] {
  if (isZero(strength) || value.every((x) => x === 0)) return [];
  if (!isFixed(strength))
    return [{ type: 'acceleration', value, strength: toVarying(strength, note) }];
  return [{ type: 'acceleration', value: value.map((x) => x * strength.min) }];
}

/**
 * Each frame takes the share s = 20 dampen dt off the excess speed, and only then moves. A particle
 * so gets (1 - s) dt / s seconds' worth of its excess, and under steady damping 1 / damping.
 */
export function dampingOf(limit: Entry): number {
  const share = clamp((20 * limit.get('dampen').number(0)) / FPS, 0, 0.99);
  return (FPS * share) / (1 - share);
}
