// How the particles in fixtures/effects/particles.jsonl were taken, and are taken again to compare.
import { familyOf, living } from './effect-tools.js';

export const SEED = 'stored';

/** Plays under an emitter that moves and turns, then seeks. Gives a sample of each kind, twice. */
export function sampleParticles(effect) {
  const sample = () =>
    familyOf(effect).map((kind) => {
      const all = living(kind);
      const some = all.filter((_, i) => i % Math.ceil(all.length / 4) === 0);
      const rows = some.map(({ id, age, position, velocity }) => [
        id,
        age,
        ...position,
        ...velocity,
      ]);
      return { count: all.length, rows };
    });
  for (let frame = 1; frame <= 110; frame++) {
    effect.moveTo([frame / 300, 0.1, 0]);
    effect.aim([frame / 500, 1, 0]);
    effect.update(1 / 60);
  }
  const played = sample();
  effect.seek(1.3);
  return [...played, ...sample()];
}
