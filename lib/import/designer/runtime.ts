// Particle Designer writes the same settings for several runtimes, which read them differently.
import type { Fields } from '../fields.js';

export type Runtime = 'cocos2d' | 'Creator' | 'Starling' | 'Solar2D';

/** The keys by which Cocos Creator names a picture among its assets. */
export const ASSET_KEYS = ['spriteFrameUuid', 'textureUuid'];

export function runtimeOf(file: Fields, isPex: boolean, isJson: boolean): Runtime {
  if (isPex) return 'Starling';
  if (ASSET_KEYS.some((key) => file.has(key))) return 'Creator';
  // The tool's JSON is for Solar2D, and is flipped. Other JSON is a .plist that someone converted.
  return isJson && file.number('yCoordFlipped', 1) < 0 ? 'Solar2D' : 'cocos2d';
}

/** The others have y down, and take neither `yCoordFlipped` nor -1 for "as at the start". */
export const isCocos = (runtime: Runtime): boolean =>
  runtime === 'cocos2d' || runtime === 'Creator';
