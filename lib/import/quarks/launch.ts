// Where particles are born and how they set off: the shape, in the place that its object has.
import { type Launch, readShape } from './shapes.js';
import { isEven, lastOf, type Particles, type Source, startValue, valueOf } from './source.js';
import type { Timing } from './timing.js';
import { boundsOf, isZero, scaled, toRange } from './values.js';

type Start = Pick<Particles, 'position' | 'velocity' | 'speed' | 'transform'>;

export function toStart(source: Source, timing: Timing): Start {
  const { position, rotation, scale } = source.placement;
  const shape = readShape(source, timing);
  const transform = {
    position: position.some((x) => x !== 0) ? position : undefined,
    rotation: Math.abs(rotation[3]) < 1 - 1e-12 ? Array.from(rotation) : undefined,
    scale: scale.some((x) => Math.abs(x - 1) > 1e-6) ? scale : undefined,
  };
  const start = {
    position: shape.position,
    transform: Object.values(transform).some(Boolean) ? transform : undefined,
  };
  let speed = startValue(source, 'startSpeed', 'start speed');
  if (isZero(speed)) return start;

  // In world space an object's scale stretches its shape, but not its velocities. Ours does both.
  if (source.isWorld) {
    const { velocity: way } = shape;
    const isStraight =
      typeof way === 'object' && (way.type === 'point' || (way.type === 'cone' && !way.angle));
    const along = isStraight ? scale.slice(2) : shape.isFlat ? scale.slice(0, 2) : scale;
    const mean = along.reduce((sum, x) => sum + Math.abs(x), 0) / along.length;
    if (!shape.position) start.transform &&= { ...transform, scale: undefined };
    else speed = scaled(speed, 1 / (mean || 1));
    if (shape.position && (!isEven(along) || along.some((x) => x < 0))) {
      source.note('is stretched or mirrored, which also changes the directions of its particles');
    }
  }
  return { ...start, velocity: scattered(shape, source), speed: toRange(speed) };
}

/** ChangeEmitDirection tilts each velocity by an angle, to any side. */
function scattered({ velocity }: Launch, source: Source): Particles['velocity'] {
  const change = lastOf(source, 'ChangeEmitDirection');
  const { min, max } = boundsOf(valueOf(source, (change ?? source.ps).get('angle')));
  if (typeof velocity !== 'object' || velocity.type === 'sphere' || (!min && !max)) return velocity;

  // A filled cone with the same mean cosine:  (1 + cos angle) / 2 = (sin max - sin min) / (max - min)
  const cosine = min === max ? Math.cos(min) : (Math.sin(max) - Math.sin(min)) / (max - min);
  const angle = Math.acos(Math.max(2 * cosine - 1, -1));
  if (velocity.type === 'normal' || velocity.type === 'radial') {
    if (max > 0.5 && min > max / 2) {
      source.note('tilts all of its births by about one angle, and fills a cone instead');
    }
    return { ...velocity, angle };
  }
  source.note('changes the direction of its births, which is only roughly kept');
  const wider = Math.hypot(angle, velocity.type === 'cone' ? Number(velocity.angle) : 0);
  return { type: 'cone', direction: [0, 0, 1], angle: Math.min(wider, Math.PI) };
}
