// The generators of colours. Each is read as two gradients, between which a particle picks its own.
import { show } from '../../core/check.js';
import { type Curve, fitKeys, interpolate, type Key, mix, samplesOf } from './curves.js';
import type { Entry } from './entry.js';
import type { Note } from './values.js';

type Rgba = [number, number, number, number];
type Span = Rgba | { min: Rgba; max: Rgba };

export interface Coloring {
  color:
    | Rgba
    | { oneOf: number[][] }
    | { min?: Rgba; max?: Rgba; overLife?: [number, Span][]; together?: boolean };
  brightness?: number;
}

const WHITE = [1, 1, 1, 1];

/** The eight numbers of the curve are the two colours. */
export function readColors(entry: Entry, note: Note): Curve {
  const [a, b] = readBoth(entry, note);
  return { at: (t) => [...a.at(t), ...b.at(t)], corners: [...a.corners, ...b.corners] };
}

function readBoth(entry: Entry, note: Note): Curve[] {
  const plain = (color: number[]): Curve => ({ at: () => color, corners: [] });
  switch (entry.type) {
    case 'ConstantColor':
      return Array(2).fill(plain(readRgba(entry.get('color'))));
    case 'ColorRange':
    case 'RandomColor':
      return ['a', 'b'].map((key) => plain(readRgba(entry.get(key))));
    case 'Gradient':
      return Array(2).fill(readGradient(entry));
    case 'RandomColorBetweenGradient':
      return ['gradient1', 'gradient2'].map((key) => readGradient(entry.get(key)));
    default:
      if (entry.exists)
        note(`has a colour of the unknown type ${show(entry.type)}, so it is white`);
      return Array(2).fill(plain(WHITE));
  }
}

function readRgba(entry: Entry): number[] {
  return ['r', 'g', 'b', 'a'].map((key) => Math.max(entry.get(key).number(1), 0));
}

function readGradient(entry: Entry): Curve {
  // Older files have pieces. Each runs from its first colour to that of the next.
  const pieces = entry.get('functions').list();
  const older = pieces.map((piece): Key => [
    piece.get('start').number(0),
    readRgba(piece.get('function').get('a')),
  ]);
  if (pieces.length > 0) older.push([1, readRgba(pieces.at(-1)!.get('function').get('b'))]);

  function readKeys(name: string, read: (value: Entry) => number[]): Key[] {
    const given = entry.get(name).get('keys').list();
    const keys = given.map((key): Key => [key.get('pos').number(0), read(key.get('value'))]);
    return [keys, older].find(({ length }) => length > 0) ?? [[0, WHITE]];
  }
  const rgb = readKeys('color', readRgba);
  const alpha = readKeys('alpha', (value) => [Math.max(value.number(1), 0)]);
  return {
    at: (t) => [...interpolate(rgb, t).slice(0, 3), interpolate(alpha, t).at(-1)!],
    corners: [...rgb, ...alpha].map(([t]) => t),
  };
}

const differ = (a: number[], b: number[]): number =>
  Math.max(...a.map((x, i) => Math.abs(x - b[i])));

/** One pair of colours that stands for a curve at all these times. `isExact` if it never changes. */
export function colorsAt(curve: Curve, times: number[]): { pair: number[]; isExact: boolean } {
  const pairs = times.map((t) => curve.at(t));
  const furthest = (from: number[]): number[] =>
    pairs.reduce((far, pair) => (differ(pair, from) > differ(far, from) ? pair : far));
  const one = furthest(pairs[0]);
  const other = furthest(one);
  if (differ(one, other) < 0.05) return { pair: mix(one, other, 0.5), isExact: true };
  return { pair: [...other.slice(0, 4), ...one.slice(4)], isExact: false };
}

/** The colour at birth times the colour over life. What goes past 1 becomes the brightness. */
export function toColoring(atBirth: number[], overLife: Curve | undefined, note: Note): Coloring {
  const peakOf = (pair: number[]): number => Math.max(1, ...pair.filter((_, i) => i % 4 < 3));
  const toSpan = (pair: number[], peak: number): Span => {
    const dimmed = pair.map((x, i) => Math.min(i % 4 < 3 ? x / peak : x, 1));
    const [min, max] = [dimmed.slice(0, 4), dimmed.slice(4)] as Rgba[];
    return differ(min, max) === 0 ? min : { min, max };
  };
  const peaks = [
    peakOf(atBirth),
    overLife ? Math.max(...samplesOf(overLife).map(([, pair]) => peakOf(pair))) : 1,
  ];
  const brightness = peaks[0] * peaks[1] > 1 ? peaks[0] * peaks[1] : undefined;
  const start = toSpan(atBirth, peaks[0]);
  if (!overLife) return { color: start, brightness };

  const keys = fitKeys(overLife, note).map(([t, pair]): [number, Span] => [
    t,
    toSpan(pair, peaks[1]),
  ]);
  const isPlain = Array.isArray(start);
  const range = !isPlain ? start : differ(start, WHITE) > 0 ? { min: start, max: start } : {};
  const together = keys.some(([, span]) => !Array.isArray(span)) || undefined;
  return { color: { ...range, overLife: keys, together }, brightness };
}
