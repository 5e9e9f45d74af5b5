import type { EffectDescription } from '../description.js';
import { explosion } from './explosion.js';
import { fireWall } from './fire-wall.js';
import { fire } from './fire.js';
import { fountain } from './fountain.js';
import { rain } from './rain.js';
import { rocket } from './rocket.js';
import { smoke } from './smoke.js';
import { spray } from './spray.js';
import { tori } from './tori.js';

const all = { fire, rain, spray, tori, fireWall, smoke, fountain, explosion, rocket };

/** The textbook effects, as plain descriptions: run them as they are, or copy and change them. */
export const effects: Readonly<Record<keyof typeof all, EffectDescription>> = all;
