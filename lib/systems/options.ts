import { BoundingBox } from '../core/bounding-box.js';
import * as check from '../core/check.js';
import { MAX_PARTICLES } from '../core/limits.js';
import { createRandom } from '../core/random.js';
import type { Random, Vec3 } from '../core/types.js';
import type { Given } from './attribute.js';

/** What `PSystem` and its subclasses take. */
export interface PSystemOptions<Fields = object> {
  /** Numbers and vectors of your own for each particle, with their starting values. */
  fields?: Given<Fields>;
  /** The same seed gives the same particles. Default: a new one each time. */
  seed?: string | number;
  /** Your own source of numbers in [0, 1), in place of `seed`. */
  random?: Random;
  /** The size of every particle that has none of its own. Default: 1, or the subclass's. */
  size?: number;
  /** For a subclass to start particles at. Default: the centre of `boundingBox`, or else [0, 0, 0]. */
  origin?: Vec3;
  /** For a subclass to keep particles in. Default: all of space. */
  boundingBox?: BoundingBox;
  /** Particles added each second by `emit`. Default: 0. */
  emitRate?: number;
  /** The most that the list may hold. Default: 8,388,608, the limit. */
  maxParticles?: number;
  /** Particles in the vertex buffer: a multiple of `vbBatchSize`. Default: 2048. */
  vbSize?: number;
  /** Particles in one segment of the vertex buffer. Default: 512. */
  vbBatchSize?: number;
  /** 'quads' costs four vertices a particle, but no driver caps its size. Default: 'points'. */
  sprites?: 'points' | 'quads';
  /** Draws the farthest particle first, as alpha blending needs. Default: false, oldest first. */
  sort?: boolean;
}

// prettier-ignore
const KEYS: (keyof PSystemOptions)[] = [
  'seed', 'random', 'size', 'origin', 'boundingBox', 'emitRate', 'maxParticles', 'vbSize',
  'vbBatchSize', 'sprites', 'sort', 'fields',
];

function checkOptionKeys(options: unknown): void {
  if (check.isRecord(options) && 'backend' in options) {
    const advice =
      "A PSystem runs your own code on the CPU. To choose a back end, use an Effect: new Effect(description, { backend: 'gpu' })";
    check.refuseKey('options', 'backend', KEYS, advice);
  }
  check.checkKeys('options', options, KEYS);
}

export function checkBox(box: unknown): BoundingBox {
  return box instanceof BoundingBox ? box : check.refuse('boundingBox', 'a BoundingBox', box);
}

/** A subclass's options: the user's, over the subclass's own defaults. */
export function withDefaults<Fields>(
  options: PSystemOptions<Fields>,
  defaults: { size: number },
): PSystemOptions<Fields> {
  checkOptionKeys(options);
  const given = Object.entries(options).filter(([, value]) => value !== undefined);
  return { ...defaults, ...Object.fromEntries(given) };
}

/** Checks the options and fills in the defaults. */
export function readOptions<Fields>(
  options: PSystemOptions<Fields>,
): Required<Omit<PSystemOptions, 'seed' | 'fields'>> {
  checkOptionKeys(options);
  const everywhere = new BoundingBox([-3e38, -3e38, -3e38], [3e38, 3e38, 3e38]);
  const { seed, random = createRandom(seed), size = 1, emitRate = 0 } = options;
  const { maxParticles = MAX_PARTICLES, vbSize = 2048, vbBatchSize = 512 } = options;
  const { boundingBox = everywhere, sprites = 'points', sort = false } = options;
  const { min, max } = checkBox(boundingBox);
  const { origin = [0, 1, 2].map((axis) => (min[axis] + max[axis]) / 2) } = options;

  if (seed !== undefined && options.random) check.refuse('seed', 'left out beside random', seed);
  check.checkInteger('vbBatchSize', vbBatchSize, 1, MAX_PARTICLES);
  if (check.checkInteger('vbSize', vbSize, 1, MAX_PARTICLES) % vbBatchSize !== 0) {
    // Otherwise the last segment would run past the end of the buffer.
    check.refuse('vbSize', `a multiple of vbBatchSize, ${vbBatchSize}`, vbSize);
  }
  return {
    random: check.checkFunction('random', random),
    size: check.checkNumber('size', size, 0),
    origin: check.checkNumbers('origin', origin, 3),
    boundingBox,
    emitRate: check.checkNumber('emitRate', emitRate, 0),
    maxParticles: check.checkInteger('maxParticles', maxParticles, 0, MAX_PARTICLES),
    vbSize,
    vbBatchSize,
    sprites: check.checkChoice('sprites', sprites, ['points', 'quads'] as const),
    sort: check.checkBoolean('sort', sort),
  };
}
