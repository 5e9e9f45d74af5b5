// Runs in Node: what the drawing tests have in common.
import assert from 'node:assert/strict';
import { inPage } from '../harness.js';

export const RED = [255, 0, 0, 255];
export const GREEN = [0, 255, 0, 255];
export const BLUE = [0, 0, 255, 255];
export const YELLOW = [255, 255, 0, 255];
export const BLACK = [0, 0, 0, 255];
/** The `quarters` of an upright `fourColors`. */
export const UPRIGHT = [RED, GREEN, BLUE, YELLOW];

/** A particle of (0.8, 0.4, 0.2) at alpha 0.5 over (0.6, 0.6, 0.6), by each mode's equation. */
export const BLENDS = {
  color: [0.8, 0.4, 0.2, 0.5],
  background: [0.6, 0.6, 0.6, 1],
  results: {
    alpha: [0.7, 0.5, 0.4, 1].map((c) => 255 * c),
    additive: [1, 0.8, 0.7, 1].map((c) => 255 * c),
    subtract: [0.2, 0.4, 0.5, 1].map((c) => 255 * c),
    none: [0.8, 0.4, 0.2, 1].map((c) => 255 * c),
  },
};

/** What `lit` gives for a full rectangle, by default in the middle of a 128 px stage. */
export function box(width, height = width, left = 64 - width / 2, top = 64 - height / 2) {
  return { count: width * height, left, top, width, height };
}

/** A check for `onBackends`. */
export const equals = (expected) => (actual) => assert.deepEqual(actual, expected);

/** Compares numbers, or lists of them at any depth. */
export function assertNear(actual, expected, tolerance = 1) {
  const [a, b] = [actual, expected].map((value) => [value].flat(Infinity));
  assert.ok(
    a.length === b.length && a.every((x, i) => Math.abs(x - b[i]) <= tolerance),
    `${JSON.stringify(actual)} is not within ${tolerance} of ${JSON.stringify(expected)}`,
  );
}

/**
 * Runs `work(kit and stage, argument)` in the page on every back end, and `check`s each result.
 * Then the results of all back ends must agree, if `same` is set.
 */
export async function onBackends(work, check, { argument, same, ...stageOptions } = {}) {
  const results = await inPage(
    `(kit, argument, options) =>
      kit.onEveryBackend((stage) => (${work})({ ...kit, ...stage }, argument), options)`,
    argument,
    stageOptions,
  );
  for (const [backend, result] of Object.entries(results)) {
    try {
      check(result);
      if (same) assert.deepEqual(result, Object.values(results)[0]);
    } catch (error) {
      throw new Error(`${backend}: ${error.message}`, { cause: error });
    }
  }
}
