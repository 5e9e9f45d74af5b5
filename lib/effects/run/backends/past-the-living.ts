// A child that is born on its parent's death has nothing to do while the parent lives. So the CPU
// looks at each parent once, in place of at each of its children's slots.
import type { Runner, Tables } from '../../../kernel/graph.js';
import type { ParticleKind } from '../../compile/program.js';

/** With fewer slots for each parent, starting the kernel again costs more than it saves. */
const FEWEST_SLOTS = 16;

export function waitsForDeath({ child, parent, slotsPerRoot }: ParticleKind): boolean {
  return child?.on === 'death' && slotsPerRoot >= FEWEST_SLOTS * parent!.slotsPerRoot;
}

/** Runs `step` only on the slots of parents that are dead, or themselves unborn. */
export function pastTheLiving(step: Runner, parents: Tables, slotsPerParent: number): Runner {
  const { position, velocity } = parents;
  function run(first: number, count: number): void {
    const end = first + count;
    let from = first;
    for (let parent = Math.floor(first / slotsPerParent); parent * slotsPerParent < end; parent++) {
      const age = position[4 * parent + 3];
      const life = velocity[4 * parent + 3];
      if (age < 0 || age >= life) continue;
      const start = parent * slotsPerParent;
      if (from < start) step.run(from, start - from);
      from = start + slotsPerParent;
    }
    if (from < end) step.run(from, end - from);
  }
  return { ...step, run };
}
