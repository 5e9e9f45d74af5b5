// Particle Designer's two kinds of motion, in pixels, in the plane z = 0.
//
// cocos2d has y up, as we do. Starling and Solar2D have y down, so their files are mirrored to look the same.
import type { Fields } from '../fields.js';
import { around, between, brief, clamped, type Forces, isZero } from '../values.js';
import { type Layer, round, type Span, times } from '../values.js';
import { isCocos, type Runtime } from './runtime.js';

/** Some share of the particles, and how they move. */
interface Part {
  share: number;
  motion: Pick<Layer, 'position' | 'velocity' | 'forces'>;
}

export const DEGREE = Math.PI / 180;
const Z = [0, 0, 1];
/** A particle on the axis would have no direction to go out in. */
const LEAST_RADIUS = 0.01;

export function spanOf(file: Fields, key: string, variance = `${key}Variance`): Span {
  return around(file.number(key, 0), file.number(variance, 0));
}

const isFlipped = (file: Fields, runtime: Runtime): boolean =>
  isCocos(runtime) && file.number('yCoordFlipped', 1) < 0;

/** a = gravity + radial r̂ + tangential (z × r̂), with r̂ the direction from the emitter. */
export function gravityMode(file: Fields, runtime: Runtime): Part[] {
  const up = isCocos(runtime) ? 1 : -1;
  // In a flipped file, cocos2d moves each particle against its velocity, in x as well as in y.
  const sign = isFlipped(file, runtime) ? -1 : 1;
  const toOurs = (x: number, y: number): number[] => [round(sign * x), round(sign * up * y), 0];

  const [x, y] = ['x', 'y'].map((axis) =>
    Math.abs(file.number(`sourcePositionVariance${axis}`, 0)),
  );
  const angle = file.number('angle', 0) * DEGREE;
  const gravity = toOurs(file.number('gravityx', 0), file.number('gravityy', 0));
  const pull = times(spanOf(file, 'radialAcceleration', 'radialAccelVariance'), -sign);
  const swirl = times(spanOf(file, 'tangentialAcceleration', 'tangentialAccelVariance'), sign * up);

  const forces: Forces = [];
  if (gravity.some(Boolean)) forces.push({ type: 'acceleration', value: gravity });
  if (!isZero(pull) || !isZero(swirl)) {
    const strengths = { strength: brief(swirl), pull: brief(pull) };
    forces.push({ type: 'vortex', axis: Z, ...strengths, radius: LEAST_RADIUS, space: 'local' });
  }
  const launched = (speed: Span): Part['motion'] => ({
    position: x || y ? { type: 'box', min: [0 - x, 0 - y, 0], max: [x, y, 0] } : { type: 'point' },
    velocity: {
      type: 'fan',
      direction: toOurs(+Math.cos(angle).toFixed(7), +Math.sin(angle).toFixed(7)),
      // Past half a turn the two ends overlap, and make that side denser.
      angle: Math.min(Math.abs(file.number('angleVariance', 0)), 360) * DEGREE,
      speed: brief(speed),
    },
    forces,
  });
  const { min, max } = spanOf(file, 'speed');
  if (runtime !== 'Solar2D' || min >= 0) return [{ share: 1, motion: launched({ min, max }) }];
  // In Solar2D, those that draw a speed below 0 start at rest.
  const moving = max > 0 ? max / (max - min) : 0;
  return [
    { share: moving, motion: launched(between(0, max)) },
    { share: 1 - moving, motion: launched(between(0, 0)) },
  ].filter(({ share }) => share > 0);
}

/** p = -r (cos θ, sin θ). θ turns evenly, and r goes evenly from maxRadius to minRadius. */
export function radiusMode(file: Fields, runtime: Runtime): Part[] {
  const up = !isCocos(runtime) || isFlipped(file, runtime) ? -1 : 1;
  const arc = times(spanOf(file, 'angle'), up * DEGREE);
  const speed = brief(times(spanOf(file, 'rotatePerSecond'), up * DEGREE));
  const end = clamped(spanOf(file, 'minRadius'), 0);
  // cocos2d takes -1 for "as at the start".
  const stays = isCocos(runtime) && file.number('minRadius', 0) === -1;
  const forces: Forces = [
    { type: 'orbit', axis: Z, speed, ...(!stays && { toRadius: brief(end) }), space: 'local' },
  ];

  function ring(share: number, near: number, far: number, turn: number): Part {
    const radius = brief(between(Math.max(near, LEAST_RADIUS), Math.max(far, LEAST_RADIUS)));
    const turned = brief(between(arc.min + turn, arc.max + turn));
    const position = { type: 'disc', normal: Z, radius, thickness: 0, arc: turned } as const;
    return { share, motion: { position, forces } };
  }
  // Those that draw a radius below 0 start on the other side, or in Solar2D at the centre.
  const { min, max } = spanOf(file, 'maxRadius');
  if (min >= 0) return [ring(1, min, max, Math.PI)];
  const behind = (share: number, near: number): Part =>
    runtime === 'Solar2D' ? ring(share, 0, 0, Math.PI) : ring(share, near, -min, 0);
  if (max <= 0) return [behind(1, -max)];
  return [ring(max / (max - min), 0, max, Math.PI), behind(-min / (max - min), 0)];
}
