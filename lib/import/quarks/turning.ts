// How a mesh is turned: by its object, its start rotation and its spin, as turns about fixed axes.
import { quat, vec3 } from 'gl-matrix';
import { show } from '../../core/check.js';
import type { Entry, Triple } from './entry.js';
import { atBirth, lastOf, type Source, turned, valueOf } from './source.js';
import {
  between,
  isFixed,
  isZero,
  toRange,
  toVarying,
  type Range,
  type Value,
  type Varying,
} from './values.js';

const AXES: Record<string, Triple> = { X: [1, 0, 0], Y: [0, 1, 0], Z: [0, 0, 1] };
const STILL = between(0);
/** A mesh's own, and three further ones. */
const MAX_TURNS = 4;
/** These shapes point the -z of a mesh that is not turned the way that it sets off. */
const OUTWARD = ['point', 'sphere', 'hemisphere', 'donut', 'rectangle'];

interface Turn {
  axis: Triple | 'random';
  rotation: Value;
  spin: Value;
}

interface Written {
  axis: Triple | 'random';
  rotation?: Range;
  spin?: Varying;
}

export interface Turning extends Partial<Written> {
  turns?: Written[];
  randomTurn?: boolean;
  align: 'emitter' | 'ahead';
}

/** `moves` if the particles set off at all, and `veers` if a force then changes their direction. */
export function toTurning(source: Source, moves: boolean, veers: boolean): Turning {
  const { ps, placement, note } = source;
  const given = ps.get('startRotation');
  const isRandom = typeof given.value === 'object' && given.type === 'RandomQuat';
  const start = (isRandom ? [] : readAngles(given, source))
    .map(([axis, angle]) => ({
      axis,
      rotation: atBirth(source, angle, 'start rotation'),
      spin: STILL,
    }))
    .filter(({ rotation }) => !isZero(rotation));
  const faces = !isRandom && start.length === 0 && OUTWARD.includes(ps.get('shape').type);

  // The spin is about the mesh's own axes, so it comes first. Spins about several axes tumble it,
  // and so do Euler angles that each change.
  const spins = readSpins(source);
  const turns: Turn[] = [...start];
  for (const spin of spins) {
    const open = spins.length > 1 ? turns : turns.slice(0, 1);
    const same = open.find(({ axis }) => String(axis) === String(spin.axis));
    if (same) same.spin = spin.spin;
    else turns.unshift(spin);
  }

  const facesVelocity = faces && moves;
  const last = facesVelocity
    ? quat.setAxisAngle([0, 0, 0, 1], AXES.Y, Math.PI)
    : placement.rotation;
  if (facesVelocity && veers) note('has meshes that turn with their velocity, not only at birth');
  const all = gatherFixed(turns, last);
  if (all.length > MAX_TURNS) note('turns about too many axes, and some are left out');
  const [first, ...rest] = all.slice(0, MAX_TURNS).map(({ axis, rotation, spin }): Written => ({
    axis,
    rotation: isZero(rotation) ? undefined : toRange(rotation),
    spin: isZero(spin) ? undefined : toVarying(spin, note),
  }));
  return {
    ...first,
    turns: rest.length > 0 ? rest : undefined,
    randomTurn: isRandom || (faces && !moves && ps.get('shape').type !== 'point') || undefined,
    align: facesVelocity ? 'ahead' : 'emitter',
  };
}

/** Axes and angles, in the order in which they are applied. A plain number is an angle about z. */
function readAngles(entry: Entry, source: Source): [Triple, Value][] {
  const type = typeof entry.value === 'object' && entry.type;
  if (type === 'AxisAngle') {
    const axis = entry.get('axis').vector();
    const angle = valueOf(source, entry.get('angle'));
    return vec3.length(axis) > 1e-6 ? [[vec3.normalize(axis, axis) as Triple, angle]] : [];
  }
  if (type !== 'Euler') return [[AXES.Z, valueOf(source, entry)]];
  const order = entry.get('eulerOrder').text() || 'XYZ';
  if ([...order].sort().join('') !== 'XYZ') {
    source.note(`has the unknown Euler order ${show(order)}, and is not turned`);
    return [];
  }
  return [...order]
    .reverse()
    .map((name) => [AXES[name], valueOf(source, entry.get(`angle${name}`))]);
}

function readSpins(source: Source): Turn[] {
  const behavior = lastOf(source, 'Rotation3DOverLife');
  if (!behavior) return [];
  const given = behavior.get('angularVelocity');
  if (given.type === 'RandomQuat') {
    source.note('spins by a random quaternion, which becomes a steady tumble');
    return [{ axis: 'random', rotation: STILL, spin: between(0, Math.PI) }];
  }
  const spins = readAngles(given, source).filter(([, spin]) => !isZero(spin));
  // Steady spins add up as vectors.
  if (spins.length > 1 && spins.every(([, spin]) => isFixed(spin))) {
    const sum = spins.reduce((v, [axis, { min }]) => vec3.scaleAndAdd(v, v, axis, min) as Triple, [
      0, 0, 0,
    ] as Triple);
    const spin = between(vec3.length(sum));
    return [{ axis: vec3.normalize(sum, sum) as Triple, rotation: STILL, spin }];
  }
  // Files with this key were made when a spin went through a quaternion, which keeps half a turn.
  const isFolded = behavior.get('dynamic').value === false;
  return spins.map(([axis, spin]) => ({
    axis,
    rotation: STILL,
    spin: isFolded && spin.max - spin.min > 2 * Math.PI ? between(-Math.PI, Math.PI) : spin,
  }));
}

/** Joins all fixed turns into one that comes first, by  Q turn(axis) = turn(Q axis) Q. */
function gatherFixed(turns: Turn[], last: quat): Turn[] {
  const fixed = quat.copy([0, 0, 0, 1], last);
  const others: Turn[] = [];
  for (const turn of [...turns].reverse()) {
    const { axis, rotation, spin } = turn;
    if (axis === 'random') others.unshift(turn);
    else if (!isFixed(rotation) || !isZero(spin))
      others.unshift({ ...turn, axis: turned(axis, fixed) });
    else quat.multiply(fixed, fixed, quat.setAxisAngle([0, 0, 0, 1], axis, rotation.min));
  }
  const axis = [fixed[0], fixed[1], fixed[2]] as Triple;
  const sine = vec3.length(axis);
  const rotation = between(2 * Math.atan2(sine, fixed[3]));
  return sine < 1e-6
    ? others
    : [{ axis: vec3.normalize(axis, axis) as Triple, rotation, spin: STILL }, ...others];
}
