import type { EffectDescription } from '../description.js';
import { fire } from './fire.js';
import { rain } from './rain.js';

/** The textbook effects, as plain descriptions: run them as they are, or copy and change them. */
export const effects: Record<'fire' | 'rain', EffectDescription> = { fire, rain };
