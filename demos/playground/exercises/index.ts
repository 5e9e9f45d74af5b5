import type { Exercise } from '../checks.js';
import { bounce } from './bounce.js';
import { bubbles } from './bubbles.js';
import { burst } from './burst.js';
import { sandbox } from './sandbox.js';

export const EXERCISES: Exercise[] = [sandbox, burst, bounce, bubbles];
