import type { EffectDescription } from '../description.js';
import { confetti } from './confetti.js';
import { explosion } from './explosion.js';
import { fireWall } from './fire-wall.js';
import { fire } from './fire.js';
import { fountain } from './fountain.js';
import { healingAura } from './healing-aura.js';
import { impact } from './impact.js';
import { muzzleFlash } from './muzzle-flash.js';
import { portal } from './portal.js';
import { rain } from './rain.js';
import { rocket } from './rocket.js';
import { smoke } from './smoke.js';
import { spray } from './spray.js';
import { swordTrail } from './sword-trail.js';
import { tori } from './tori.js';

const books = { fire, rain, spray, tori, fireWall, smoke, fountain, explosion, rocket };
const all = { ...books, muzzleFlash, swordTrail, impact, portal, healingAura, confetti };

/** The books' effects and six for games, as plain descriptions: run them, or copy and change them. */
export const effects: Readonly<Record<keyof typeof all, EffectDescription>> = all;
