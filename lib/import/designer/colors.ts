// A Particle Designer colour: each channel is drawn from mean ± variance, at birth and at death.
// Starling clamps it to 0..1 as it goes from the one to the other. The other runtimes clamp the two.
import type { Fields } from '../fields.js';
import type { Notes } from '../notes.js';
import { type Billboard, clamp, middleOf, reachOf, round, type Span } from '../values.js';
import { spanOf } from './motion.js';
import type { Runtime } from './runtime.js';

/** Red, green, blue and alpha, at birth and at death. */
type Ends = Span[][];

const ALPHA = 3;
const unit = (x: number): number => round(clamp(x, 0, 1));

export function readColors(file: Fields, notes: Notes): Ends {
  const ends = ['startColor', 'finishColor'].map((key) =>
    ['Red', 'Green', 'Blue', 'Alpha'].map((name) =>
      spanOf(file, key + name, `${key}Variance${name}`),
    ),
  );
  const isBeyond = (span: Span): boolean =>
    reachOf(span) > 1.1 || (reachOf(span) > 0 && Math.abs(middleOf(span) - 0.5) > 0.6);
  if (ends.flat().some(isBeyond)) {
    notes.add('A random colour has a mean or a variance outside 0 to 1, and takes the nearest.');
  }
  return ends;
}

export const fades = (ends: Ends): boolean => ends.some((channels) => channels[ALPHA].min < 1);

/** `colorAlpha` is how often the runtime multiplies the colour by its alpha. We do so once. */
export function colorsOf(
  ends: Ends,
  runtime: Runtime,
  colorAlpha: number,
): Pick<Billboard, 'color' | 'brightness'> {
  const clampKeys = runtime !== 'Starling';
  const keys = ends.map((channels) =>
    toKey(colorAlpha === 0 ? [...channels.slice(0, ALPHA), { min: 1, max: 1 }] : channels),
  );
  const [birth, death] = ends.map((channels) => channels[ALPHA]);
  const times = reachOf(birth) + reachOf(death) > 0 ? [0, 0.25, 0.5, 0.75, 1] : [0, 1];
  const overLife = times.map((t) => [t, secondAlpha(birth, death, t, clampKeys)] as const);
  return {
    color: {
      overLife: keys.map((key, i) => [i, key] as const),
      perChannel: true,
      ...(clampKeys && keys.some((key) => 'variance' in key) && { clampKeys }),
    },
    ...(colorAlpha === 2 && fades(ends) && { brightness: { overLife } }),
  };
}

function toKey(channels: Span[]): number[] | { min: number[]; max: number[]; variance?: number[] } {
  const means = channels.map((span) => unit(middleOf(span)));
  if (channels.every((span) => reachOf(span) === 0)) return means;
  if (channels.some(({ min, max }) => min < 0 || max > 1)) {
    return { min: means, max: means, variance: channels.map((span) => unit(reachOf(span))) };
  }
  return { min: channels.map(({ min }) => min), max: channels.map(({ max }) => max) };
}

/** The one factor for all particles that gives as much light as each one's alpha: Σ a² / Σ a */
function secondAlpha(birth: Span, death: Span, t: number, clampKeys: boolean): number {
  const draws = ({ min, max }: Span): number[] =>
    Array.from({ length: 16 }, (_, i) => min + ((i + 0.5) / 16) * (max - min)).map((alpha) =>
      clampKeys ? unit(alpha) : alpha,
    );
  const alphas = draws(birth).flatMap((a) => draws(death).map((b) => unit(a + (b - a) * t)));
  const sumOf = (power: number): number => alphas.reduce((sum, a) => sum + a ** power, 0);
  return round(sumOf(2) / (sumOf(1) || 1));
}
