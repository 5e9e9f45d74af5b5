// For tests of effects, in Node and in the page.
import { Effect } from '../../lib/index.js';

export const GRAVITY = { type: 'acceleration', value: [0, -9.8, 0] };

/** The `emit` of `count` births at time 0. */
export const once = (count = 1) => ({ bursts: [{ time: 0, count }] });

/** A shape that is the same vector for all. */
export const fixed = (...value) => ({ type: 'point', value });

/** Plays an effect for some seconds, and returns it. `each(time)` runs before each frame. */
export function play(effect, seconds, hz = 60, each = () => {}) {
  for (let frame = 1; frame <= Math.round(seconds * hz); frame++) {
    each(frame / hz);
    effect.update(1 / hz);
  }
  return effect;
}

/** The living particles, as a list of `{ id, position, velocity, age }`. */
export function living(effect) {
  const { id, position, velocity, age } = effect.snapshot();
  const three = (array, i) => [array[3 * i], array[3 * i + 1], array[3 * i + 2]];
  return Array.from(id, (_, i) => ({
    id: id[i],
    position: three(position, i),
    velocity: three(velocity, i),
    age: age[i],
  }));
}

/** An effect and all its descendants. */
export const familyOf = (effect) => [
  effect,
  ...[...effect.children, ...(effect.layers ?? [])].flatMap(familyOf),
];

/** How two effects differ, children included. Errors are absolute, and relative above 1. */
export function difference(a, b) {
  const result = { count: 0, sameIds: true, position: 0, velocity: 0, age: 0 };
  const others = familyOf(b);
  familyOf(a).forEach((member, i) => {
    const [mine, theirs] = [member.snapshot(), others[i].snapshot()];
    result.count += mine.count;
    result.sameIds &&= String(mine.id) === String(theirs.id);
    for (const key of ['position', 'velocity', 'age']) {
      mine[key].forEach((value, at) => {
        const error = Math.abs(value - theirs[key][at]) / Math.max(Math.abs(value), 1);
        result[key] = Math.max(result[key], Number.isNaN(error) ? 1e9 : error);
      });
    }
  });
  return result;
}

/** `describe`, once for each CPU back end. The suite gets a function that makes an effect on it. */
export function describeOnCpu(title, suite) {
  for (const backend of ['js', 'simd']) {
    const make = (description, options) =>
      new Effect(description, { backend, seed: 'test', ...options });
    describe(`${title}, on ${backend}`, () => suite(make));
  }
}

export function assertNear(actual, expected, tolerance) {
  const [got, wanted] = [actual, expected].map((value) => [value].flat());
  if (
    got.length !== wanted.length ||
    !got.every((value, i) => Math.abs(value - wanted[i]) <= tolerance)
  ) {
    throw new Error(`Expected ${wanted} within ${tolerance}, but got ${got}`);
  }
}

/** For tables that also run in the page, where there is no node:assert. */
export function assertTrue(condition, message) {
  if (!condition) throw new Error(`Expected: ${message}`);
}

/** The share of a list that passes a test. */
export const share = (list, test) => list.filter(test).length / list.length;
