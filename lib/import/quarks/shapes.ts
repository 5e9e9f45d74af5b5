// The emitter shapes. Each gives a place and a direction, and has z for its axis.
import { show } from '../../core/check.js';
import { clamp } from '../values.js';
import type { Entry, Triple } from './entry.js';
import { lattice, outlines } from './patterns.js';
import { type Particles, type Source, valueOf } from './source.js';
import { meanOf, type Timing } from './timing.js';
import { between, type Range, toRange } from './values.js';

const { PI } = Math;
const Z: Triple = [0, 0, 1];
/** A shape with no size still gives directions. */
const LEAST = 1e-4;

/** At a start speed of 1. `isFlat` if nothing moves along z. */
export interface Launch extends Pick<Particles, 'position' | 'velocity'> {
  isFlat?: boolean;
}

export function readShape(source: Source, timing: Timing): Launch {
  const shape = source.ps.get('shape');
  const length = (key: string, fallback: number): number =>
    Math.abs(shape.get(key).number(fallback));
  const radius = Math.max(length('radius', 10), LEAST);
  const thickness = clamp(shape.get('thickness').number(1), 0, 1);
  // Most shapes spread their births evenly in radius, not in volume.
  const filled = (outer: number): Range => toRange(between((1 - thickness) * outer, outer));
  const round = (): object => readSweep(shape, source, timing);

  switch (shape.type) {
    case 'point':
      return { velocity: { type: 'sphere', thickness: 1 } };
    case 'sphere':
    case 'hemisphere': {
      const angle = shape.type === 'sphere' ? undefined : PI / 2;
      return {
        position: {
          type: 'sphere',
          radius: filled(radius),
          shell: true,
          direction: Z,
          angle,
          ...round(),
        },
        velocity: { type: 'normal' },
      };
    }
    case 'circle':
      return {
        position: { type: 'disc', radius: filled(radius), thickness: 0, normal: Z, ...round() },
        velocity: { type: 'radial' },
        isFlat: true,
      };
    case 'cone': {
      // Here the thickness is a share of the area.
      const band = 1 - Math.sqrt(1 - thickness);
      const lean = fitCone(clamp(shape.get('angle').number(PI / 6), 0, PI), thickness);
      return {
        position: { type: 'disc', radius, thickness: band, normal: Z, ...round() },
        velocity: { type: 'cone', direction: Z, radius, ...lean },
      };
    }
    case 'donut': {
      const tube = filled(length('donutRadius', 0.2 * radius));
      return {
        position: { type: 'torus', radius, tube, thickness: 0, axis: Z, ...round() },
        velocity: { type: 'normal' },
      };
    }
    case 'grid': {
      const [columns, rows] = ['column', 'row'].map((key) => Math.ceil(length(key, 10)) || 1);
      return {
        position: lattice(length('width', 1), length('height', 1), columns, rows),
        velocity: { type: 'point', value: Z },
      };
    }
    case 'rectangle':
      if (shape.get('mode').number(0) || shape.get('spread').number(0)) {
        source.note('goes round its rectangle in order, which is random instead');
      }
      return {
        position: outlines(length('width', 10) || LEAST, length('height', 10) || LEAST, thickness),
        velocity: { type: 'radial' },
        isFlat: true,
      };
    case 'mesh_surface': {
      const mesh = source.scene.geometry(shape.get('geometry').or(shape.get('mesh')));
      if (mesh) {
        const geometry = { positions: mesh.positions, indices: mesh.indices };
        return { position: { type: 'mesh', geometry }, velocity: { type: 'normal' } };
      }
      source.note('emits from a mesh that the file does not hold, and is a point instead');
      break;
    }
    default:
      source.note(`has the unknown shape ${show(shape.type)}, and is a point instead`);
  }
  return { velocity: { type: 'point', value: Z } };
}

const [RANDOM, LOOP, BURST] = [0, 1, 3];

/** How far round the axis births go, and in what order. */
function readSweep(shape: Entry, source: Source, timing: Timing): { arc?: Range; steps?: number } {
  const angle = shape.get('arc').number(2 * PI);
  const [mode, spread] = [shape.get('mode').number(RANDOM), shape.get('spread').number(0)];
  const rate = meanOf(timing.rate);
  const turns = meanOf(valueOf(source, shape.get('speed'), 1));
  if (mode === RANDOM && spread <= 0) {
    return Math.abs(angle - 2 * PI) < 0.01 ? {} : { arc: toRange(between(0, angle)) };
  }

  const [first] = timing.bursts;
  const isOneSize = timing.bursts.every(({ count, upTo }) => count === first.count && !upTo);
  let steps = 0;
  if (mode === RANDOM && rate === 0) steps = Math.ceil(1 / spread);
  if (mode === BURST && rate === 0 && first && isOneSize) {
    steps = spread > 0 ? Math.min(first.count, Math.ceil(1 / spread)) : first.count;
  }
  if (mode === LOOP && rate > 0 && !first && turns > 0 && angle > 0 && spread <= 0) {
    steps = Math.round(rate / turns);
  }
  if (steps === 1) return { arc: 0 };
  if (steps === 0) source.note('goes round its shape in an order that is not kept');
  if (steps === 0 && spread > 0) steps = Math.ceil(1 / spread);
  return { arc: toRange(between(0, angle)), steps: steps > 1 ? Math.min(steps, 65536) : undefined };
}

/**
 * At the share r of its radius, a cone of three.quarks launches (r sin αr, cos αr) outward and
 * forward, and ours k (sin βr, cos βr). This finds the k and β that give the same spread.
 */
function fitCone(angle: number, thickness: number): { angle: number; speed: number } {
  const radii = Array.from({ length: 32 }, (_, i) => Math.sqrt(1 - (thickness * (i + 0.5)) / 32));
  const mean = (f: (r: number) => number): number => radii.reduce((sum, r) => sum + f(r), 0) / 32;
  const spread = (lean: number, power: number): [outward: number, forward: number] => [
    Math.sqrt(mean((r) => (r ** power * Math.sin(lean * r)) ** 2)),
    mean((r) => Math.cos(lean * r)),
  ];
  const goal = spread(angle, 1);
  let [low, high] = [0, PI];
  for (let i = 0; i < 30; i++) {
    const middle = (low + high) / 2;
    if (Math.atan2(...spread(middle, 0)) < Math.atan2(...goal)) low = middle;
    else high = middle;
  }
  return { angle: low, speed: Math.hypot(...goal) / Math.hypot(...spread(low, 0)) };
}
