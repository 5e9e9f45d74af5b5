// How an effect's particles are drawn: a description's `draw`, checked and with its defaults.
import type { Amount, Arrow, Rgba } from '../../core/parameter.js';
import type { Blend, Texture } from '../../core/types.js';
import type { PictureName } from '../pictures.js';

/** A share of life and the value then. With `max`, random number `draw` picks between the two. */
export type Key<T> = [time: number, value: T, max?: T, draw?: number];

/** Keys from 0 to 1. No keys at all stands for a steady 1. */
export interface Curve<T> {
  keys: Key<T>[];
  smooth: boolean;
}

/** Between min and max for each particle, times the curve. */
export interface Varying<T> {
  min: T;
  max: T;
  curve: Curve<T>;
}

/** One picture, or a list of frames. */
export type Picture = PictureName | Texture | readonly (PictureName | Texture)[];

export interface Surface {
  /** `clamps` says what is held to 0..1, where a key of the curve may leave it. */
  color: Varying<Rgba> & { oneOf?: Rgba[]; perChannel?: boolean; clamps?: 'keys' | 'curve' };
  brightness?: Varying<Amount>;
  blend: Blend;
  depthWrite: boolean;
  texture: Picture;
  frames: Frames;
  soft?: Amount;
  sort?: boolean;
}

export interface Frames {
  columns: number;
  rows: number;
  play: 'random' | 'flipbook';
  loops: Amount;
  first?: number;
  count?: number;
  offset?: Varying<Amount>;
  rate?: Amount;
  hold?: boolean;
  blend?: boolean;
}

export interface Turning {
  rotation: { min: Amount; max: Amount };
  spin: Varying<Amount>;
}

export interface Geometry {
  positions: number[];
  indices?: number[];
  normals?: number[];
  uvs?: number[];
}

type Size = Varying<Amount>;

/** What quads and meshes have alike. */
export interface Body extends Surface, Turning {
  size: Size;
  width?: Size;
  height?: Size;
  depth?: Size;
  turns?: (Turning & { axis: Arrow | 'random' })[];
  randomTurn?: boolean;
}

export type BillboardLook = Body & {
  type: 'billboard';
  facing: 'eye' | 'screen';
  align?: 'velocity' | 'upright' | 'level' | 'ahead' | 'emitter';
  normal?: Arrow;
  pivot?: { x: Amount; y: Amount };
  stretch?: { factor: Amount; perSpeed: Amount; seconds: Amount };
};
export type PointLook = Surface & { type: 'point'; size: Size; scale: boolean; worldSize: boolean };
export type StreakLook = Surface & {
  type: 'streak';
  width: Size;
  length: Amount;
  along: 'velocity' | 'acceleration';
};
export type MeshLook = Body & {
  type: 'mesh';
  unlit?: boolean;
  side?: 'front' | 'back';
  align?: 'velocity' | 'ahead' | 'emitter';
  geometry: Geometry;
  axis: Arrow | 'random';
  light: Arrow;
};
export type RibbonLook = Surface & { type: 'ribbon'; width: Size; across?: Arrow };
export type Look = BillboardLook | PointLook | StreakLook | MeshLook | RibbonLook;

export function sizeOf(look: Look): Size {
  return 'size' in look ? look.size : look.width;
}

export const isSpread = ({ min, max }: { min: unknown; max: unknown }): boolean =>
  JSON.stringify(min) !== JSON.stringify(max);

/** True if a frame is picked by chance alone. */
export const picksFrame = ({ play, offset, rate }: Frames): boolean =>
  play === 'random' && !offset && rate === undefined;

/** True if particles of the same age can look different. */
export function isRandom(look: Look): boolean {
  const { color, brightness, frames, texture } = look;
  const { width, height, depth, turns = [], randomTurn } = look as Partial<Body>;
  const turnings = 'spin' in look ? [look, ...turns] : [];
  const values = [sizeOf(look), color, brightness, frames.offset, width, height, depth];
  const hasFrames = frames.columns * frames.rows > 1 || Array.isArray(texture);
  return (
    [...values, ...turnings.map(({ spin }) => spin)].some(
      (value) => value && (isSpread(value) || value.curve.keys.some((key) => key.length > 2)),
    ) ||
    turnings.some(
      (turn) => isSpread(turn.rotation) || ('axis' in turn && turn.axis === 'random'),
    ) ||
    color.oneOf !== undefined ||
    (hasFrames && picksFrame(frames)) ||
    !!randomTurn
  );
}

/** True if it must know how the emitter was turned. */
export function followsEmitter(look: Look | { type: 'none' }): boolean {
  return ('align' in look && look.align === 'emitter') || ('across' in look && !!look.across);
}
