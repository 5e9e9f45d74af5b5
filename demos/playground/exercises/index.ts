import type { Exercise } from '../checks.js';
import { boids } from './boids.js';
import { bounce } from './bounce.js';
import { bubbles } from './bubbles.js';
import { burst } from './burst.js';
import { leaves } from './leaves.js';
import { masses } from './masses.js';
import { rocket } from './rocket.js';
import { rope } from './rope.js';
import { sandbox } from './sandbox.js';
import { snow } from './snow.js';

/** In the order of their tabs. Each is at playground/index.html#<id>. */
// prettier-ignore
export const EXERCISES: Exercise[] = [
  sandbox, burst, bounce, bubbles, snow, leaves, masses, rocket, rope, boids,
];
