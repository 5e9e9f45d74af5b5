// A particle's colour, size, spin and frame: each a start value, which a behaviour then changes.
import { clamp } from '../values.js';
import { colorsAt, readColors } from './colors.js';
import type { Curve } from './curves.js';
import type { Entry } from './entry.js';
import { atBirth, lastOf, type Source, startValue, valueOf } from './source.js';
import { type Opacity, opacityOf } from './texture.js';
import { meanOf } from './timing.js';
import {
  between,
  boundsOf,
  isFixed,
  isZero,
  mapped,
  product,
  readValues,
  toVarying,
  type Value,
  type Varying,
} from './values.js';

/** "By speed" means by the start speed: these are its places within the behaviour's range. */
function sharesOf(behavior: Entry, source: Source): number[] {
  const { min, max } = startValue(source, 'startSpeed', 'start speed');
  const [a, b] = ['a', 'b'].map((key) => behavior.get('speedRange').get(key).number(0));
  const speeds = Array.from({ length: 9 }, (_, i) => min + ((max - min) * i) / 8);
  return speeds.map((speed) => clamp((speed - a) / (b - a || 1), 0, 1));
}

function bySpeed(value: Value, behavior: Entry, source: Source): Value {
  if (!behavior.type.endsWith('BySpeed')) return value;
  const range = boundsOf(value, sharesOf(behavior, source));
  if (value.curve && !isFixed(range)) source.note(`has ${behavior.type}, which is random instead`);
  return range;
}

export interface Colors {
  start: number[];
  overLife?: Curve;
}

/** Each is a pair of colours, whose alphas are what the material takes for them. */
export function colorsOf(source: Source, opacity: Opacity): Colors {
  const { start, overLife } = givenColorsOf(source);
  const seen = (pair: number[]): number[] =>
    pair.map((x, i) => (i % 4 < 3 ? x : opacityOf(pair.slice(i - 3), opacity)));
  return {
    start: seen(start),
    overLife: overLife && { ...overLife, at: (t) => seen(overLife.at(t)) },
  };
}

function givenColorsOf(source: Source): Colors {
  const { ps, times, note } = source;
  // A start colour alone is looked up by seconds, and not by the share of the duration.
  const seconds = times.map((t) => t * ps.get('duration').number(1));
  const { pair: start, isExact } = colorsAt(readColors(ps.get('startColor'), note), seconds);
  if (!isExact) note('changes its start colour over time, which is random instead');

  const behavior = lastOf(source, 'ColorOverLife', 'ColorBySpeed');
  if (!behavior) return { start };
  const curve = readColors(behavior.get('color'), note);
  if (behavior.type === 'ColorOverLife') return { start, overLife: curve };
  const chosen = colorsAt(curve, sharesOf(behavior, source));
  if (!chosen.isExact) note('has ColorBySpeed, which is random instead');
  return { start, overLife: { at: () => chosen.pair, corners: [] } };
}

/** Along x, y and z, before the object's scale. If all are alike they are one and the same object. */
export function sizesOf(source: Source): Value[] {
  const starts = readValues(source.ps.get('startSize'), 1, source.note);
  const behavior = lastOf(source, 'SizeOverLife', 'SizeBySpeed');
  const changes = behavior
    ? readValues(behavior.get('size'), 1, source.note)
    : Array<Value>(3).fill(between(1));
  function sizeAlong(axis: number): Value {
    const change = behavior ? bySpeed(changes[axis], behavior, source) : changes[axis];
    const start = source.picksSize
      ? boundsOf(starts[axis], source.times)
      : atBirth(source, starts[axis], 'start size');
    // A size below 0 mirrors the picture, and is as large.
    return mapped(product(start, change), Math.abs);
  }
  const isOne = starts[0] === starts[1] && changes[0] === changes[1];
  return isOne ? Array(3).fill(sizeAlong(0)) : [0, 1, 2].map(sizeAlong);
}

/** A quad's spins add up. */
export function spinOf(source: Source): Value {
  const spins = source.behaviors
    .filter(({ type }) => type === 'RotationOverLife' || type === 'RotationBySpeed')
    .map((one) => bySpeed(valueOf(source, one.get('angularVelocity')), one, source))
    .filter((spin) => !isZero(spin));
  if (spins.length === 1) return spins[0];
  if (spins.some(({ curve }) => curve)) source.note('has several spins, whose curves are left out');
  const steady = spins.map((spin) => (spin.curve ? between(meanOf(spin)) : spin));
  return steady.reduce((a, b) => between(a.min + b.min, a.max + b.max), between(0));
}

export interface Frames {
  columns: number;
  rows: number;
  offset: Varying;
  hold: boolean;
  blend?: boolean;
}

export function framesOf(source: Source): Frames | undefined {
  const { ps, behaviors, note } = source;
  const [columns, rows] = ['uTileCount', 'vTileCount'].map((key) =>
    Math.max(Math.round(ps.get(key).number(1)), 1),
  );
  if (columns * rows === 1) return undefined;
  // FrameOverLife does nothing unless it has a curve.
  const frame = behaviors
    .findLast((one) => one.type === 'FrameOverLife' && one.get('frame').type === 'PiecewiseBezier')
    ?.get('frame');
  const offset = valueOf(source, frame ?? ps.get('startTileIndex'));
  return {
    columns,
    rows,
    offset: toVarying(frame ? offset : boundsOf(offset, [0]), note),
    hold: true,
    blend: ps.get('blendTiles').flag() || undefined,
  };
}
