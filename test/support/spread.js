// The count and spread of living particles, by which an import is compared with its own runtime.
import { Effect } from '../../lib/index.js';
import { familyOf } from './effect-tools.js';

/** The frames, at 60 a second, after which particles are measured. */
export const FRAMES = [15, 30, 60, 120, 240];

/** `run(i)` starts the effect anew, and gives a function that steps a frame and one that lists places. */
export function measure(run, runs) {
  const places = FRAMES.map(() => []);
  for (let i = 0; i < runs; i++) {
    const { step, list } = run(i);
    for (let frame = 1; frame <= FRAMES.at(-1); frame++) {
      step();
      if (FRAMES.includes(frame)) places[FRAMES.indexOf(frame)].push(list());
    }
  }
  return places.map((lists) => {
    const all = lists.flat();
    const meanOf = (value) =>
      [0, 1, 2].map(
        (axis) => all.reduce((sum, p) => sum + value(p[axis], axis), 0) / all.length || 0,
      );
    const mean = meanOf((x) => x);
    const deviation = meanOf((x, axis) => (x - mean[axis]) ** 2).map(Math.sqrt);
    return { count: all.length / runs, mean, deviation };
  });
}

export function measureOurs(description, runs) {
  return measure((i) => {
    const effect = new Effect(description, { seed: `run ${i}` });
    const placesOf = (member) => {
      const { count, position: p } = member.snapshot();
      return Array.from({ length: count }, (_, k) => [p[3 * k], p[3 * k + 1], p[3 * k + 2]]);
    };
    return { step: () => effect.update(1 / 60), list: () => familyOf(effect).flatMap(placesOf) };
  }, runs);
}

/**
 * The worst differences over time. That of the count is a share of their highest count. Those of
 * the mean and the standard deviation are shares of how far their particles reach, at the most.
 */
export function compare(ours, theirs) {
  const most = Math.max(...theirs.map(({ count }) => count), 1);
  const reach = Math.max(
    ...theirs.map(({ mean, deviation }) =>
      Math.hypot(...deviation, ...mean.map((x, i) => x - theirs[0].mean[i])),
    ),
    1e-3,
  );
  const worst = { count: 0, mean: 0, deviation: 0 };
  theirs.forEach((their, i) => {
    worst.count = Math.max(worst.count, Math.abs(ours[i].count - their.count) / most);
    // The last few stragglers say nothing.
    if (their.count < most / 20) return;
    for (const key of ['mean', 'deviation']) {
      const gap = Math.hypot(...their[key].map((x, axis) => x - ours[i][key][axis]));
      // Chance alone moves the mean of n particles by about σ / √n.
      const chance = Math.hypot(...their.deviation) / Math.sqrt(their.count);
      worst[key] = Math.max(worst[key], (gap - chance) / reach);
    }
  });
  return worst;
}
