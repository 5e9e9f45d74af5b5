// How an effect's particles are drawn: a description's `draw`, checked and with its defaults.
import type { Amount, Arrow, Rgba } from '../../core/parameter.js';
import type { BlendMode, Texture } from '../../core/types.js';
import type { PictureName } from '../pictures.js';

/** Pairs of a share of life and a value, from 0 to 1. No pairs at all stands for a steady 1. */
export interface Curve<T> {
  keys: [number, T][];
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
  color: Varying<Rgba> & { oneOf?: Rgba[] };
  blend: BlendMode;
  depthWrite: boolean;
  texture: Picture;
  frames: { columns: number; rows: number; play: 'random' | 'flipbook'; loops: Amount };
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
export type BillboardLook = Surface &
  Turning & { type: 'billboard'; size: Size; facing: 'eye' | 'screen' };
export type PointLook = Surface & { type: 'point'; size: Size; scale: boolean; worldSize: boolean };
export type StreakLook = Surface & {
  type: 'streak';
  width: Size;
  length: Amount;
  along: 'velocity' | 'acceleration';
};
export type MeshLook = Surface &
  Turning & {
    type: 'mesh';
    size: Size;
    geometry: Geometry;
    axis: Arrow | 'random';
    light: Arrow;
  };
export type Look = BillboardLook | PointLook | StreakLook | MeshLook;

export function sizeOf(look: Look): Size {
  return look.type === 'streak' ? look.width : look.size;
}

/** True if particles of the same age can look different. */
export function isRandom(look: Look): boolean {
  const { color, frames, texture } = look;
  const ranges = [sizeOf(look), color, ...('spin' in look ? [look.spin, look.rotation] : [])];
  const hasFrames = frames.columns * frames.rows > 1 || Array.isArray(texture);
  return (
    ranges.some(({ min, max }) => JSON.stringify(min) !== JSON.stringify(max)) ||
    color.oneOf !== undefined ||
    (hasFrames && frames.play === 'random') ||
    (look.type === 'mesh' && look.axis === 'random')
  );
}
