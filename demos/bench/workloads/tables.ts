// A workload's outcome as two tables: its times, and its ratios against their targets.
import { short } from '../report.js';
import { spreadOf } from '../results.js';
import { type Figure, FIGURES } from './figures.js';
import type { Comparison, Outcome } from './workload.js';

const IN_A_MILLISECOND: Record<string, number> = { ns: 1e6, µs: 1e3, ms: 1 };

export function timesTable({ unit, figures, entries }: Outcome): string[][] {
  const scale = IN_A_MILLISECOND[unit.split(' ')[0]];
  const draws = <T>(cell: T): T[] => (entries.some(({ drawCalls }) => drawCalls > 0) ? [cell] : []);
  return [
    [unit, ...figures.map((figure) => FIGURES[figure].heading), ...draws('Draws')],
    ...entries.map(({ name, samples, drawCalls }) => [
      name,
      ...figures.map((figure) => short(scale * spreadOf(samples[figure]!).median)),
      ...draws(drawCalls.toLocaleString('en')),
    ]),
  ];
}

export function ratiosTable({ figures, entries, comparisons }: Outcome): string[][] {
  function line({ of, against, as, target }: Comparison, figure: Figure): string[][] {
    const median = ({ samples }: Outcome['entries'][number]): number =>
      spreadOf(samples[figure]!).median;
    const own = entries.find(({ name }) => name === of);
    const [other] = entries
      .filter(({ name }) => against.includes(name))
      .sort((a, b) => median(a) - median(b));
    if (!own || !other) return [];
    // Each turn gives a ratio, from two times that were taken within a moment of each other.
    const all = own.samples[figure]!.map((time, turn) => time / other.samples[figure]![turn]);
    // A coarse clock can give a time of 0.
    const costs = all.filter((cost) => cost > 0 && cost < Infinity);
    if (costs.length === 0) return [];
    const ratio = spreadOf(as === 'faster' ? costs.map((cost) => 1 / cost) : costs);
    const hasTarget = target !== undefined && figure === figures[0];
    const isMet = as === 'faster' ? ratio.median >= target! : ratio.median <= target!;
    const text = `${short(ratio.median)} times ${as} (${short(ratio.low)} to ${short(ratio.high)})`;
    return [
      [
        of,
        other.name,
        FIGURES[figure].heading,
        text,
        hasTarget ? `${target}${isMet ? '' : ': missed'}` : '',
      ],
    ];
  }
  const rows = [
    ['', 'Against', 'Figure', 'Ratio', 'Target'],
    ...figures.flatMap((figure) => comparisons.flatMap((comparison) => line(comparison, figure))),
  ];
  return comparisons.some(({ target }) => target) ? rows : rows.map((row) => row.slice(0, -1));
}

export function toMarkdown(cells: string[][]): string {
  const rows = cells.map((row) => row.map((cell) => cell.replaceAll('|', '\\|')));
  const widths = rows[0].map((_, i) => Math.max(3, ...rows.map((row) => row[i].length)));
  return rows
    .toSpliced(
      1,
      0,
      widths.map((width) => '-'.repeat(width)),
    )
    .map((row) => `| ${row.map((cell, i) => cell.padEnd(widths[i])).join(' | ')} |`)
    .join('\n');
}
