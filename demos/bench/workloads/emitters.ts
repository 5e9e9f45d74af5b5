// Small effects by the hundred, as a game has them.
import { played, separate } from '../contenders/libraries.js';
import type { Library, Peers } from '../library.js';
import type { Sparks } from '../race.js';
import { burning, starting } from './entries.js';
import type { Workload } from './workload.js';

export const TORCH: Sparks = { count: 40, life: 1 };
const BURST: Sparks = { ...TORCH, isBurst: true };

function torches(count: number, others: Library[]): Workload {
  const against = others.map(({ name }) => name);
  return {
    title: `${count.toLocaleString('en')} emitters of ${TORCH.count} particles`,
    unit: 'µs an emitter',
    figures: ['main', 'cpu'],
    entries: [...others, played('simd'), played('js', 'js'), played('gpu', 'gpu')].map((library) =>
      burning(library, TORCH, count),
    ),
    comparisons: [
      { of: 'simd', against, as: 'faster', target: count === 300 ? 4 : undefined },
      { of: 'js', against, as: 'faster' },
      { of: 'gpu', against, as: 'faster' },
    ],
  };
}

export const emitters = (peers?: Peers): Workload =>
  torches(300, peers ? [peers.quarks, peers.babylon] : []);

export function manyEmitters(peers?: Peers): Workload {
  // Babylon.js is the slower peer at 300, and would take most of the time.
  const workload = torches(3000, peers ? [peers.quarks] : []);
  workload.entries.push(burning(played('simd, 300 emitters'), TORCH, 300));
  workload.comparisons.push({
    of: 'simd',
    against: ['simd, 300 emitters'],
    as: 'the cost',
    target: 1.5,
  });
  return workload;
}

export function start(peers?: Peers): Workload {
  const others = peers ? [peers.quarks, peers.pooledQuarks, peers.babylon] : [];
  const [quarks, pooled] = others.map(({ name }) => [name]);
  const undrawn = { open: () => ({ adopt: <T>(effect: T) => effect, draw() {}, dispose() {} }) };
  const ours = [
    separate('new Effect', 'simd', undrawn),
    separate('new Effect and init'),
    played('play'),
  ];
  return {
    title: `Starting a burst of ${BURST.count}, with its first update`,
    unit: 'µs a burst',
    figures: ['main'],
    entries: [...others, ...ours].map((library) => starting(library, BURST, 50)),
    comparisons: peers
      ? [
          { of: 'new Effect', against: quarks, as: 'faster', target: 1 },
          { of: 'new Effect and init', against: quarks, as: 'faster' },
          { of: 'play', against: quarks, as: 'faster', target: 10 },
          { of: 'play', against: pooled, as: 'faster' },
        ]
      : [],
  };
}
