// The results as tables and sentences, for the page and the terminal alike.
import { crossover, type Group, largestAt60Hz, type Results, type Row } from './results.js';
import type { Spread } from './results.js';

export const TITLES: Record<Group, string> = {
  paths: 'One effect, five ways',
  classes: 'Other subclasses of PSystem',
  uploads: 'Uploads',
  peers: 'Other libraries',
};

export const SOFTWARE =
  'This renderer is software: its GPU and whole-frame times say nothing about real cards.';

export const short = (value: number): string =>
  value.toLocaleString('en', { maximumSignificantDigits: 3 });
const whole = (value: number): string => value.toLocaleString('en');
const time = (spread: Spread | null): string =>
  spread
    ? `${short(spread.median)} ±${short(+((spread.high - spread.low) / 2).toPrecision(1))}`
    : '';

const megabytes = (bytes: number | null): string => (bytes === null ? '' : short(bytes / 1e6));

/** Nanoseconds for each particle and frame. */
export const cost = ({ cpu, alive }: Row): number => (1e6 * cpu.median) / alive;

const COLUMNS: Record<string, (row: Row) => string> = {
  '': ({ name }) => name,
  Particles: ({ count }) => whole(count),
  'CPU cost, ns each': (row) => short(cost(row)),
  'Main thread, ms': ({ main }) => time(main),
  'GPU, ms': ({ gpu }) => time(gpu),
  'Whole frame, ms': ({ frame }) => time(frame),
  'Uploaded, kB': ({ bytesUploaded }) => short(bytesUploaded / 1e3),
  Draws: ({ drawCalls }) => whole(drawCalls),
  'Arrays, MB': ({ arrayBytes }) => megabytes(arrayBytes),
  'Heap, MB': ({ heapBytes }) => megabytes(heapBytes),
  'On the GPU, MB': ({ gpuBytes }) => megabytes(gpuBytes),
};

/** A heading row, and a row for each of the group's results. */
export function tableOf({ rows }: Results, group: Group): string[][] {
  const own = rows.filter((row) => row.group === group);
  // What this browser cannot measure gets no column.
  const columns = Object.entries(COLUMNS).filter(([, of]) => own.some(of));
  return [columns.map(([title]) => title), ...own.map((row) => columns.map(([, of]) => of(row)))];
}

export function findings({ rows, agreement }: Results): string[] {
  const names = [...new Set(rows.filter(({ group }) => group === 'paths').map(({ name }) => name))];
  if (!names.includes('gpu')) return [];
  const worst = (backend: 'simd' | 'gpu'): string =>
    Math.max(...agreement.map((errors) => errors[backend])).toExponential(0);
  const from = crossover(rows);
  const largest = names.map((name) => `${name} ${whole(largestAt60Hz(rows, name) ?? 0)}`);
  const uploads = rows.filter(({ group }) => group === 'uploads');
  const [best] = uploads.toSorted((a, b) => a.frame.median - b.frame.median);
  const book = uploads.find(({ name }) => name === 'batches of 512');
  return [
    `The back ends hold the same particles: simd within ${worst('simd')} of js, gpu within ${worst('gpu')}.`,
    'PSystem and the closed form draw points. The back ends draw billboards, of four vertices each.',
    from
      ? `The gpu back end overtakes both CPU back ends from ${whole(from)} particles on.`
      : 'The gpu back end does not overtake the CPU at these counts.',
    `The largest count that holds 60 Hz: ${largest.join('; ')}.`,
    ...(book
      ? [
          `The fastest upload is "${best.name}", at ${short(best.frame.median)} ms a frame. ` +
            `The book's batches of 512 take ${short(book.frame.median)} ms.`,
        ]
      : []),
  ];
}
