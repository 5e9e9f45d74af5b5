// The library against its targets. Each ratio is to the faster peer in the same run.
import { cost, short } from './report.js';
import { type Results, type Row, rowsOf } from './results.js';

export function raceTable({ rows }: Results): string[][] {
  const peers = rows.filter(({ group }) => group === 'peers');
  const ours = (name: string): Row =>
    rows.find((row) => row.name === name && row.count === peers[0].count)!;
  const classes = rows.filter(({ group }) => group === 'classes').map(({ name }) => name);
  const frame = (row: Row): number => row.frame.median;
  const ratio = (what: string, of: typeof cost, name: string, others: Row[]): string[] => {
    const [best] = others.toSorted((a, b) => of(a) - of(b));
    const figures = [of(ours(name)), of(best), of(best) / of(ours(name))];
    return [`${what}: ${name}`, best.name, ...figures.map(short)];
  };
  const [onCpu, onGpu] = [false, true].map((gpu) => peers.filter(({ onGpu }) => onGpu === gpu));
  return [
    ['', 'Faster peer', 'Ours', 'Theirs', 'Times faster'],
    ...['simd', 'js', ...classes, 'PSystem'].map((name) =>
      ratio('CPU cost, ns', cost, name, onCpu),
    ),
    ratio('Whole frame, ms', frame, 'simd', peers),
    ratio('Whole frame, ms', frame, 'gpu', onGpu),
  ];
}

/** How the cost of each particle changes from 100,000 to 1,000,000, if both were measured. */
export function scalingTable({ rows }: Results): string[][] {
  const lines = ['PSystem', 'js', 'simd', 'gpu'].flatMap((name) => {
    const [small, large] = [1e5, 1e6].map((n) => rowsOf(rows, name).find((r) => r.count === n));
    if (!small || !large) return [];
    const growth = (of: (row: Row) => number): string => short(of(large) / of(small) / 10);
    const memory = ({ arrayBytes, gpuBytes }: Row): number => arrayBytes! + gpuBytes;
    return [[name, growth((r) => r.cpu.median), growth((r) => r.frame.median), growth(memory)]];
  });
  return [['', 'CPU cost', 'Whole frame', 'Memory'], ...lines];
}
