// One large system: its cost on the CPU, what colliders and children add, and the GPU's two routes.
import { Effect, type EffectDescription, effects } from 'psystem';
import { CLASSES, PATHS } from '../contenders/index.js';
import { ownCanvas, separate } from '../contenders/libraries.js';
import { Crowd } from '../contenders/sparks.js';
import type { Library, Peers } from '../library.js';
import { describeRace, RACE, type Sparks } from '../race.js';
import { burning, racing } from './entries.js';
import type { Entry, Workload } from './workload.js';

const COUNT = 1e5;
export const FOUNTAIN: Sparks = { count: COUNT, life: RACE.life };

export function fountain(peers?: Peers): Workload {
  const others = peers ? [peers.quarks, peers.babylon] : [];
  const against = others.map(({ name }) => name);
  const targets = {
    simd: 60,
    js: 15,
    Snow: 12,
    PSystem: 10,
    "a student's loop": 4,
    'the same, without gl-matrix': 4,
  };
  const ours = [...PATHS, ...CLASSES].filter(({ name }) => name in targets);
  return {
    title: 'The fountain of 100,000',
    unit: 'ns a particle',
    figures: ['cpu'],
    entries: [
      ...others.map((library) => burning(library, FOUNTAIN, 1, COUNT)),
      ...ours.map((contender) => racing(contender, COUNT)),
    ],
    comparisons: Object.entries(targets).map(([of, target]) => ({
      of,
      against,
      as: 'faster',
      target,
    })),
  };
}

/** From frames that run back to back with GL turned off, to one frame as a page has it. */
export function singleFrames(peers?: Peers): Workload {
  const others = peers ? [peers.babylon] : [];
  const against = others.map(({ name }) => name);
  return {
    title: 'The fountain of 100,000, one frame at a time',
    unit: 'ms a frame',
    figures: ['cpu', 'paused', 'evicted', 'unsent', 'main', 'drawn'],
    entries: [...others, separate('simd')].map((library) => burning(library, FOUNTAIN, 1)),
    comparisons: [{ of: 'simd', against, as: 'faster' }],
  };
}

export function pairs(): Workload {
  const crowd = (units: number): Entry => ({
    name: units.toLocaleString('en'),
    start() {
      const system = new Crowd(units);
      return { run: () => system.update(RACE.dt), units, dispose() {} };
    },
  });
  return {
    title: 'forEachPair, with about two pairs a particle',
    unit: 'µs a particle',
    figures: ['cpu'],
    entries: [crowd(1e4), crowd(1e5)],
    comparisons: [{ of: '100,000', against: ['10,000'], as: 'the cost' }],
  };
}

function flowing(name: string, more: Partial<EffectDescription>): Entry {
  return {
    name,
    start() {
      const effect = new Effect({ ...describeRace(COUNT), ...more }, { seed: 'race' });
      const run = (): void => effect.update(RACE.dt);
      while (effect.age < 1.25 * RACE.life) run();
      return { run, units: effect.snapshot().count, dispose() {} };
    },
  };
}

/** From the launch to the last spark. Its units are the living particles, summed over the frames. */
const explosion: Entry = {
  name: 'explosion',
  start() {
    const effect = new Effect(effects.explosion, { seed: 'race' });
    let [frames, units] = [0, 0];
    for (; !effect.isDead(); frames++) {
      effect.update(RACE.dt);
      units += effect.snapshot().count + effect.children[0].snapshot().count;
    }
    effect.reset();
    const run = (): void => {
      for (let frame = 0; frame < frames; frame++) effect.update(RACE.dt);
    };
    return { run, rest: () => effect.reset(), units, dispose() {} };
  },
};

export function features(): Workload {
  const floor = (y: number): Partial<EffectDescription> => ({
    colliders: [{ type: 'plane', point: [0, y, 0] }],
  });
  const cost = { against: ['plain fountain'], as: 'the cost' as const };
  return {
    title: 'Children and colliders: update alone, on simd',
    unit: 'ns a living particle',
    figures: ['cpu'],
    entries: [
      flowing('plain fountain', {}),
      flowing('a floor that none reaches', floor(-100)),
      flowing('a floor that all bounce on', floor(0)),
      explosion,
    ],
    comparisons: [
      { of: 'a floor that none reaches', ...cost, target: 4 },
      { of: 'a floor that all bounce on', ...cost, target: 4 },
      { of: 'explosion', ...cost, target: 5 },
    ],
  };
}

export function gpuRoutes(peers?: Peers): Workload {
  const others = peers ? [peers.babylonGpu] : [];
  const [direct, indirect] = ['gpu, from its buffers', 'gpu, through a texture'];
  const route = (name: string, instancing: boolean): Library =>
    separate(name, 'gpu', ownCanvas({ instancing }));
  return {
    title: "The gpu back end's two routes, at 100,000",
    unit: 'ms a frame',
    figures: ['frame', 'main'],
    entries: [...others, route(direct, true), route(indirect, false)].map((library) =>
      burning(library, FOUNTAIN, 1),
    ),
    comparisons: [
      { of: direct, against: [indirect], as: 'the cost' },
      ...[direct, indirect].map((of) => ({
        of,
        against: others.map(({ name }) => name),
        as: 'faster' as const,
      })),
    ],
  };
}
