// The benchmark runs here, so that the page stays responsive and can stop it at any moment.
import { messageOf } from '../../site/dom.js';
import type { Results } from '../results.js';
import { type Plan, runBenchmark } from '../run.js';

export interface News {
  text?: string;
  share?: number;
  results?: Results;
  picture?: ImageBitmap;
  error?: string;
  isOver?: boolean;
}

const tell = (news: News): void => postMessage(news);

addEventListener('message', ({ data }: MessageEvent<Pick<Plan, 'counts' | 'isQuick'>>) => {
  runBenchmark({
    ...data,
    onProgress: (text, share, results) => tell({ text: `Measuring ${text}`, share, results }),
    show: (canvas) => tell({ picture: canvas.transferToImageBitmap() }),
  }).then(
    (results) => tell({ text: 'Done', share: 1, results, isOver: true }),
    (error) => tell({ text: 'Failed', error: messageOf(error), isOver: true }),
  );
});
