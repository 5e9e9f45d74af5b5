// How long an effect lasts and how much room it takes, for the timeline and the camera.
import type { Effect, EffectChild, EffectDescription, EffectLayer } from 'psystem';
import type { Layer } from './data.js';
import { isBinding, parametersOf } from './parameters.js';

type Particles = Pick<EffectDescription, 'life' | 'children' | 'draw'>;

export const longestLife = ({ life }: Pick<Particles, 'life'>): number =>
  typeof life === 'number' ? life : life.max;

const lastOf = (bursts: readonly { time?: number }[] = []): number =>
  Math.max(0, ...bursts.map(({ time = 0 }) => time));

/** From a birth at the emitter to the death of its last descendant, at most. */
function spanOf(particles: Particles): number {
  const after = (particles.children ?? []).map(({ on, delay = 0, bursts, rate, count, effect }) => {
    const births = Math.max(lastOf(bursts), on === 'death' && rate ? count / rate : 0);
    return delay + births + spanOf(effect);
  });
  return longestLife(particles) + Math.max(0, ...after);
}

export function allLayers(description: EffectDescription): EffectDescription[] {
  return [description, ...(description.layers ?? []).flatMap(allLayers)];
}

export interface Timing {
  /** The seconds on the timeline. */
  length: number;
  /** False if the births stop. */
  isEndless: boolean;
  /** An age at which there is much to see. */
  full: number;
}

/** Ten minutes are as much as a slider can scrub. */
const LONGEST = 600;

function timingOfLayer(layer: EffectDescription): Timing {
  const { rate, perDistance, bursts = [], duration = Infinity, loop, delay = 0 } = layer.emit;
  const span = spanOf(layer);
  const lastBirth = Math.max(
    rate || perDistance ? (layer.emit.hold ? Infinity : duration) : 0,
    lastOf(bursts),
  );
  const isEndless = !!loop || lastBirth === Infinity;
  const length = isEndless ? Math.max(2 * span, loop ? 2 * duration : 0, 5) : lastBirth + span;
  const peak = bursts.length > 0 ? (bursts[0].time ?? 0) + 0.5 * span : 0.5 * length;
  const full = isEndless && !loop ? span : peak;
  return {
    length: Math.max(length + delay, 0.01),
    isEndless,
    full: Math.min(Math.max(full + delay, 0), LONGEST),
  };
}

export function timingOf(description: EffectDescription): Timing {
  const all = allLayers(description).map(timingOfLayer);
  const length = Math.max(...all.map((one) => one.length));
  const endless = all.filter((one) => one.isEndless).map((one) => one.full);
  // Streams are fullest once all have begun, and bursts before the shortest has gone.
  const full = endless.length > 0 ? Math.max(...endless) : Math.min(...all.map((one) => one.full));
  return {
    length: Math.min(Math.ceil(100 * length - 1e-6) / 100, LONGEST),
    isEndless: endless.length > 0 || length > LONGEST,
    full: +full.toPrecision(2),
  };
}

export interface Bounds {
  center: number[];
  radius: number;
  /** True if all of it lies in a plane that faces +z, as in a 2D game. */
  isFlat: boolean;
}

/** Each kind of particle, as it runs and as it is described. */
function kindsOf(running: EffectChild, particles: Particles): [EffectChild, Particles][] {
  const { children = [], layers = [] } = particles as EffectDescription;
  return [
    [running, particles],
    ...children.flatMap(({ effect }, i) => kindsOf(running.children[i], effect)),
    ...layers.flatMap((layer, i) => kindsOf((running as EffectLayer).layers[i], layer)),
  ];
}

/** The most that a number, a range, a curve or a parameter comes to. */
function greatest(value: unknown, file: Layer): number {
  if (typeof value === 'number') return value;
  if (isBinding(value)) return parametersOf(file).get(value.parameter) as number;
  const { max = 1, overLife = [[0, 1]] } = value as { max?: unknown; overLife?: unknown[][] };
  return greatest(max, file) * Math.max(...overLife.map(([, key]) => greatest(key, file)));
}

/** How far the picture of a particle reaches from its middle, in world units. */
function reachOf({ draw = { type: 'billboard' } }: Particles, file: Layer): number {
  const most = (...factors: unknown[]): number =>
    Math.max(...factors.map((factor) => greatest(factor ?? 1, file)));
  if (draw.type === 'ribbon') return most(draw.width ?? 0.1) / 2;
  if (draw.type === 'point') return draw.worldSize ? most(draw.size ?? 0.1) / 2 : 0;
  if (draw.type === 'billboard')
    return (most(draw.size ?? 0.1) * most(draw.width, draw.height)) / 2;
  if (draw.type !== 'mesh') return 0;
  const corner = Array.from(draw.geometry.positions).reduce((a, x) => Math.max(a, Math.abs(x)), 0);
  return corner * most(draw.size) * most(draw.width, draw.height, draw.depth);
}

/** A ball around nearly all the places that the particles get to. It moves the effect's clock. */
export function boundsOf(effect: Effect, description: EffectDescription): Bounds {
  const { length, full } = timingOf(description);
  const kinds = kindsOf(effect, description).map(([running, particles]) => ({
    running,
    reach: reachOf(particles, description as unknown as Layer),
    axes: [[], [], []] as number[][],
  }));
  effect.reset();
  for (const age of [full, ...[0.1, 0.3, 0.5, 0.7].map((x) => x * length)].sort((a, b) => a - b)) {
    effect.update(Math.max(age - effect.age, 0));
    for (const { running, axes } of kinds) {
      const { count, position } = running.snapshot();
      for (let i = 0; i < count; i += Math.ceil(count / 500)) {
        axes.forEach((values, axis) => values.push(position[3 * i + axis]));
      }
    }
  }
  /** The emitter is always in view, but a few strays are not. `rim` is the share of each reach. */
  function endsOn(axis: number, rim: number): number[] {
    const ends = kinds.flatMap(({ axes, reach }) => {
      const sorted = axes[axis].filter(Number.isFinite).sort((a, b) => a - b);
      const at = (share: number): number => sorted[Math.floor(share * sorted.length)] ?? 0;
      return [at(0.01) - rim * reach, at(0.99) + rim * reach];
    });
    return [Math.min(0, ...ends), Math.max(0, ...ends)];
  }
  const halfOf = ([low, high]: number[]): number => (high - low) / 2;
  const [x, y, z] = [0, 1, 2].map((axis) => halfOf(endsOn(axis, 0)));
  const ends = [0, 1, 2].map((axis) => endsOn(axis, 0.7));
  const radius = Math.max(...ends.map(halfOf), ...kinds.map(({ reach }) => 1.5 * reach));
  return {
    center: ends.map(([low, high]) => (low + high) / 2),
    radius: radius > 1e-6 ? radius : 0.5,
    isFlat: z < 1e-4 * Math.min(x, y),
  };
}
