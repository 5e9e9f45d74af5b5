import type { AnyExercise } from '../checks.js';
import { batches } from './batches.js';
import { boids } from './boids.js';
import { bounce } from './bounce.js';
import { bubbles } from './bubbles.js';
import { burst } from './burst.js';
import { cards } from './cards.js';
import { directions } from './directions.js';
import { glow } from './glow.js';
import { leaves } from './leaves.js';
import { masses } from './masses.js';
import { pingPong } from './ping-pong.js';
import { rocket } from './rocket.js';
import { rope } from './rope.js';
import { sandbox } from './sandbox.js';
import { sizes } from './sizes.js';
import { snow } from './snow.js';
import { tap } from './tap.js';
import { whirl } from './whirl.js';

/** In the order of their tabs, which is the course's. Each is at playground/index.html#<id>. */
// prettier-ignore
export const EXERCISES: AnyExercise[] = [
  sandbox, sizes, bubbles, burst, batches, glow, bounce, snow, masses, rope, boids, directions,
  tap, rocket, cards, leaves, whirl, pingPong,
];
