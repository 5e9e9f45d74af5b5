// What changes a Babylon.js particle's motion. Speeds scale with the pace, and accelerations with its square.
import { around, type Forces, middleOf, round, times } from '../values.js';
import { curveOf, factorsOf, spanOf, type System, vectorOf } from './system.js';

export function forcesOf(system: System): Forces {
  const { file, pace, note } = system;
  const forces: Forces = [];
  const gravity = vectorOf(file, 'gravity', [0, 0, 0], pace ** 2);
  if (gravity.some(Boolean)) forces.push({ type: 'acceleration', value: gravity });

  // step = direction × velocity factor × (1 - drag) × dt. Neither changes the direction itself.
  function forward(factor: number): number {
    if (factor < 0) note('particles stop where a velocity or drag gradient would turn them back.');
    return Math.max(factor, 0);
  }
  const factors = factorsOf(system, 'velocityGradients', forward);
  const drags = factorsOf(system, 'dragGradients', (drag) => forward(1 - drag));
  for (const keys of [factors, drags]) {
    if (keys.length > 0) forces.push({ type: 'speedScale', factor: curveOf(system, keys) });
  }
  forces.push(...limitOf(system), ...noiseOf(system));

  // Its pull is strength / (d² + 1). This radius makes ours the same to 15%, from d = 0.5 on.
  const attractors = file.records('attractors', 1024);
  if (attractors.length > 8) note('only the first 8 attractors are kept.');
  for (const one of attractors.slice(0, 8)) {
    const strength = round(one.number('strength', 0) * pace ** 2);
    forces.push({ type: 'attractor', center: vectorOf(one, 'position'), strength, radius: 0.75 });
  }
  return forces;
}

/** In each frame that a particle is too fast, its velocity is multiplied by `kept`. */
function limitOf(system: System): Forces {
  const { file, pace } = system;
  const limits = factorsOf(system, 'limitVelocityGradients', (limit) => Math.max(limit, 0));
  const kept = Math.max(file.number('limitVelocityDamping', 0.4), 1e-6);
  if (limits.length === 0 || kept >= 1) return [];
  // The last cut leaves it between kept × limit and the limit: at (1 - kept) / -ln(kept) on average.
  const isCut = middleOf(spanOf(file, 'EmitPower', 1)) > middleOf(limits.at(-1)![1]);
  const factor = pace * (isCut ? (kept - 1) / Math.log(kept) : 1);
  const speed = curveOf(
    system,
    limits.map(([time, span]) => [time, times(span, factor)]),
  );
  return [{ type: 'speedLimit', speed, damping: round(-60 * Math.log(kept)) }];
}

/** Each particle reads its acceleration from three texels of its own, in a texture that slowly changes. */
function noiseOf({ file, pace, note }: System): Forces {
  const strengths = vectorOf(file, 'noiseStrength', [10, 10, 10], pace ** 2);
  if (!file.has('noiseTexture') || !strengths.some(Boolean)) return [];
  note('a random push on each particle stands in for the noise texture.');
  const push = around(0, 0.4);
  return strengths.flatMap((strength, axis): Forces => {
    const value = [0, 1, 2].map((i) => (i === axis ? strength : 0));
    const overLife = [0, 0.5, 1].map((time) => [time, push] as const);
    return strength ? [{ type: 'acceleration', value, strength: { overLife } }] : [];
  });
}
