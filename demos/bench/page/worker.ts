// The benchmark runs here, so that the page stays responsive and can stop it at any moment.
import { messageOf } from '../../site/dom.js';
import { closeContext, openContext } from '../measure.js';
import type { Work } from '../own/subject.js';
import { ownWorkload } from '../own/work.js';
import type { Results } from '../results.js';
import { describeMachine, runBenchmark } from '../run.js';
import { runWorkload } from '../workloads/take-turns.js';
import type { Outcome } from '../workloads/workload.js';

export interface Order {
  counts: number[];
  isQuick: boolean;
  /** In place of the fountain. */
  work?: Work;
}

export type OwnResults = ReturnType<typeof describeMachine> & { outcome: Outcome };

export interface News {
  text?: string;
  share?: number;
  results?: Results;
  own?: OwnResults;
  picture?: ImageBitmap;
  error?: string;
  isOver?: boolean;
}

/** Wrapped, so that the page can tell it from what a user's class may post. */
const tell = (news: News): void => postMessage({ news });

const show = (canvas: OffscreenCanvas): void => tell({ picture: canvas.transferToImageBitmap() });

async function run({ counts, isQuick, work }: Order): Promise<News> {
  if (!work) {
    const onProgress = (text: string, share: number, results: Results): void =>
      tell({ text: `Measuring ${text}`, share, results });
    return { results: await runBenchmark({ counts, isQuick, onProgress, show }) };
  }
  const gl = openContext();
  const machine = describeMachine(gl);
  closeContext(gl);
  const onProgress = (text: string, share: number): void => tell({ text, share });
  const outcome = await runWorkload(ownWorkload(work), { isQuick, onProgress, show });
  return { own: { ...machine, outcome } };
}

addEventListener('message', ({ data }: MessageEvent<Order>) => {
  run(data).then(
    (news) => tell({ ...news, text: 'Done', share: 1, isOver: true }),
    (error) => tell({ text: 'Failed', error: messageOf(error), isOver: true }),
  );
});
