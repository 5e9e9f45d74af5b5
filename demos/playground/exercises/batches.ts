import { type Exercise, expect, hinted } from '../checks.js';
import type { SystemClass } from '../compile.js';

const withPlan = (body: string): string => `import { PSystem } from 'psystem';

const BUFFER = 1024;
const BATCH = 256;

export default class Batches extends PSystem {
  // Where the next batch goes.
  offset = 0;

  // The batches that draw one frame of so many particles.
  plan(particles) {
${body}
  }

  // The rest shows the buffer, a dot for each place, with a frame of 600 each second.
  // Blue is written in this frame, orange is written with a discard, and grey is not written.
  wait = 0;

  constructor(options) {
    super({ ...options, size: 0.2 });
    for (let i = 0; i < BUFFER; i++) {
      const column = Math.floor(i / 16) + 2 * Math.floor(i / BATCH);
      this.addParticle({ position: [0.15 * column - 5.2, 4 - 0.15 * (i % 16), 0] });
    }
  }

  resetParticle() {}

  update(dt) {
    if ((this.wait -= dt) > 0) return;
    this.wait = 1;
    const batches = this.plan(600);
    this.particles.forEach((dot, i) => {
      const batch = batches.find(({ offset, count }) => i >= offset && i < offset + count);
      if (!batch) dot.color = [0.25, 0.25, 0.3, 1];
      else dot.color = batch.discard ? [1, 0.6, 0.2, 1] : [0.4, 0.7, 1, 1];
    });
  }
}
`;

type Batch = { offset: number; count: number; discard: boolean };

/** The batches of some frames in a row, each given by its number of particles. */
function frames(System: SystemClass, ...counts: number[]): Batch[] {
  const system = new System({}) as unknown as { plan(particles: number): Batch[] };
  return counts.flatMap((count) => system.plan(count));
}

function expectAll(what: string, batches: Batch[], key: keyof Batch, expected: number[]): void {
  expect(`the number of batches ${what}`, batches.length, expected.length);
  const found = batches.map((batch) => Number(batch[key] ?? 0));
  expect(`each batch’s ${key} ${what}`, found, expected);
}

export const batches: Exercise = {
  id: 'batches',
  tab: 'Batches',
  title: 'Fill a segmented buffer',
  task:
    'This renderer sends all its particles at once, and discards the buffer every time. Rewrite ' +
    '`plan`, which returns a frame’s batches, each as `{ offset, count, discard }`. A batch holds ' +
    'at most `BATCH` particles and uses up a whole segment. The next one goes to the next segment, ' +
    'even in a new frame, and after the last segment comes the first. Only a batch at offset 0 discards.',
  starter: withPlan(`    // Your code goes here, in place of this line:
    return [{ offset: 0, count: particles, discard: true }];`),
  solution: withPlan(`    const batches = [];
    for (let left = particles; left > 0; left -= BATCH) {
      const { offset } = this;
      batches.push({ offset, count: Math.min(left, BATCH), discard: offset === 0 });
      this.offset = (offset + BATCH) % BUFFER;
    }
    return batches;`),
  checks: {
    'A frame is cut into batches': hinted(
      'Loop while particles are left, and take `Math.min(left, BATCH)` of them each time.',
      (System) => expectAll('for 600 particles', frames(System, 600), 'count', [256, 256, 88]),
    ),
    'No batch is empty': hinted('Stop as soon as no particle is left.', (System) =>
      expectAll('for frames of 512 and 0', frames(System, 512, 0), 'count', [256, 256]),
    ),
    'A new frame carries on': hinted(
      'Keep the place in `this.offset`. Move it on by `BATCH`, even after a short batch.',
      (System) =>
        expectAll('for frames of 300 and 10', frames(System, 300, 10), 'offset', [0, 256, 512]),
    ),
    'After the last segment comes the first': hinted(
      'The remainder, `% BUFFER`, brings the offset back to 0.',
      (System) =>
        expectAll('for 1,200 particles', frames(System, 1200), 'offset', [0, 256, 512, 768, 0]),
    ),
    'Only offset 0 discards': hinted(
      'It is the offset that decides, and not the start of a frame. Here 1 is true and 0 is false.',
      (System) =>
        expectAll('for two frames of 600', frames(System, 600, 600), 'discard', [1, 0, 0, 0, 1, 0]),
    ),
  },
};
