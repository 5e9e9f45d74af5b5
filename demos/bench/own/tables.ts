// The outcome of the user's own work, as a table and as CSV.
import { short } from '../report.js';
import { csvOf, spreadOf } from '../results.js';
import type { Figure } from '../workloads/figures.js';
import type { Outcome } from '../workloads/workload.js';

type Result = Outcome['entries'][number];

const msAFrame = ({ samples, units }: Result, figure: Figure): number =>
  spreadOf(samples[figure]!).median * units;

const COLUMNS: Record<string, (result: Result) => number> = {
  Particles: ({ units }) => units,
  Copies: ({ copies }) => copies!,
  'CPU cost, ns each': (result) => (1e6 * msAFrame(result, 'cpu')) / result.units,
  'Main thread, ms': (result) => msAFrame(result, 'main'),
  'Whole frame, ms': (result) => msAFrame(result, 'frame'),
  Draws: ({ drawCalls }) => drawCalls,
};

export function ownTable({ entries }: Outcome): string[][] {
  const cells = (result: Result): string[] => Object.values(COLUMNS).map((of) => short(of(result)));
  return [['', ...Object.keys(COLUMNS)], ...entries.map((one) => [one.name, ...cells(one)])];
}

export function ownCsv({ title, entries }: Outcome, renderer: string): string {
  const cells = (result: Result): number[] => Object.values(COLUMNS).map((of) => of(result));
  return csvOf([
    ['Work', 'Name', ...Object.keys(COLUMNS), 'Renderer'],
    ...entries.map((one) => [title, one.name, ...cells(one), renderer]),
  ]);
}
