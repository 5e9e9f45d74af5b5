// How far particles can get from their emitter, from the description alone:
//
//     distance ≤ shape + speed × life + acceleration × life² / 2,  for each generation
//
// A module, an option or a value that is not known here gives NaN, and such particles have no reach.
import type { ParticleKind } from '../effects/compile/program.js';

/**
 * The radius around `center` that holds all the particles of an emitter within `spread` of it,
 * with a trail of `seconds` behind each.
 */
export type Reach = (
  center: number[],
  spread: number,
  scale: number,
  emitterSpeed: number,
  seconds: number,
) => number;

/** Gives the greatest magnitude of one of a module's options. */
type Most = (option: string, fallback?: number) => number;
type Bound = (most: Most) => number;

/** For each type: the options that do not matter, and the longest vector that it gives. */
type Bounds = Record<string, [ignored: string[], bound: Bound]>;

const ROUND = ['thickness', 'arc', 'steps'];

const SHAPES: Bounds = {
  point: [[], (most) => most('value')],
  line: [[], (most) => Math.max(most('from'), most('to'))],
  box: [[], (most) => Math.hypot(most('min'), most('max'))],
  disc: [['normal', ...ROUND], (most) => most('center') + most('radius')],
  sphere: [['shell', 'direction', 'angle', ...ROUND], (most) => most('center') + most('radius')],
  cylinder: [['axis', ...ROUND], (most) => most('center') + most('radius') + most('height') / 2],
  torus: [['axis', ...ROUND], (most) => most('center') + most('radius') + most('tube')],
  cone: [['direction'], (most) => most('height') / Math.cos(most('angle'))],
};

const VELOCITIES: Bounds = {
  ...SHAPES,
  cone: [['direction', 'angle', 'radius'], (most) => most('speed')],
  fan: [['direction', 'normal', 'angle'], (most) => most('speed')],
  sphere: [[], (most) => most('speed') * most('scale')],
  radial: [['angle'], (most) => most('speed')],
  normal: [['angle'], (most) => most('speed')],
};

const ACCELERATIONS: Bounds = {
  acceleration: [['space'], (most) => most('value') * most('strength', 1)],
  speedLimit: [['space', 'speed', 'damping'], () => 0],
  // It only brings particles to the speed of the wind.
  drag: [['space', 'amount', 'wind'], () => 0],
  // d / (d² + r²)^(3/2) is greatest at d = r / √2.
  attractor: [['space', 'center'], (most) => (0.385 * most('strength')) / most('radius') ** 2],
  vortex: [['space', 'center', 'axis', 'radius'], (most) => most('strength') + most('pull')],
  // Each part of the curl is the difference of two slopes, of at most 2 × 15/8.
  curlNoise: [['space', 'size'], (most) => 13 * most('strength')],
};

/** The keys of a description that are allowed for here, or that move no particle. */
const KNOWN = new Set([
  ...[
    'life',
    'position',
    'velocity',
    'speed',
    'transform',
    'forces',
    'colliders',
    'draw',
    'children',
  ],
  ...['emit', 'capacity', 'space', 'inherit', 'parameters', 'layers'],
]);

/** A parameter has none, since its earlier values still act on the living. */
function magnitude(value: unknown): number {
  if (typeof value === 'number') return Math.abs(value);
  if (Array.isArray(value)) return Math.hypot(...value.map(magnitude));
  const { min, max, curve, ...rest } = Object(value);
  if (Object.keys(rest).length > 0) return NaN;
  // A curve never leaves the range of its keys.
  const keys: unknown[] = curve?.keys.flatMap((key: unknown[]) => key.slice(1, 3)) ?? [];
  const peak = keys.length > 0 ? Math.max(...keys.map(magnitude)) : 1;
  return peak * Math.max(Math.abs(min), Math.abs(max));
}

function bound(bounds: Bounds, module: object): number {
  const { type, ...options } = module as Record<string, unknown>;
  if (!(String(type) in bounds)) return NaN;
  const [ignored, formula] = bounds[type as string];
  const seen = new Set(ignored);
  const result = formula((option, fallback) => {
    seen.add(option);
    return magnitude(options[option] ?? fallback);
  });
  return Object.keys(options).every((key) => seen.has(key) || !options[key]) ? result : NaN;
}

export function reachOf(kind: ParticleKind): Reach | undefined {
  const line = [kind];
  while (line[0].parent) line.unshift(line[0].parent);
  // What the description gives, and what each unit of the emitter's speed adds
  const own = { distance: 0, speed: 0 };
  const inherited = { distance: 0, speed: 1 };

  for (const { particles, child, isLocal } of line) {
    const { life, position, velocity, forces, transform } = particles;
    const stretch = magnitude(transform?.scale ?? 1);
    if (Object.entries(particles).some(([key, value]) => value && !KNOWN.has(key)))
      return undefined;
    const { inherit } = child ?? (particles as { inherit?: { velocity: number | boolean } });
    const share = Math.abs(Number(inherit?.velocity ?? 0));
    let speed =
      share * own.speed + stretch * magnitude(particles.speed ?? 1) * bound(VELOCITIES, velocity);
    let acceleration = 0;
    for (const force of forces) {
      // Such a force changes with the scale that the emitter has from moment to moment.
      if (isLocal && 'space' in force && force.space === 'world') return undefined;
      acceleration += bound(ACCELERATIONS, force);
      if ('wind' in force) speed += magnitude(force.wind);
    }
    own.distance += magnitude(transform?.position ?? 0) + stretch * bound(SHAPES, position);
    own.distance += life.max * (speed + (acceleration * life.max) / 2);
    own.speed = speed + acceleration * life.max;
    inherited.speed *= share;
    inherited.distance += inherited.speed * life.max;
  }

  // No bounce adds speed, but a solid throws out what is born in it. Only one plane's throw is known.
  const colliders = line.flatMap(({ particles }) => particles.colliders);
  const [plane] = colliders;
  if (colliders.length > 1 || (plane && plane.type !== 'plane')) return undefined;
  if (Number.isNaN(own.distance + (plane ? magnitude([plane.point, plane.normal]) : 0)))
    return undefined;

  return (center, spread, scale, emitterSpeed, seconds) => {
    // Some forces shrink with their emitter, and some do not.
    const free =
      spread +
      Math.max(scale, 1) * (own.distance + seconds * own.speed) +
      emitterSpeed * (inherited.distance + seconds * inherited.speed);
    if (!plane) return free;
    const { point, normal } = plane as { point: number[]; normal: number[] };
    const depth = normal.reduce((sum, part, axis) => sum + part * (point[axis] - center[axis]), 0);
    return 2 * free + Math.max(depth, 0);
  };
}
