// What the benchmark finds, and what follows from it.

/** Milliseconds. Half of the samples lie between `low` and `high`. */
export interface Spread {
  median: number;
  low: number;
  high: number;
}

export type Group = 'paths' | 'classes' | 'uploads' | 'peers';

export interface Row {
  group: Group;
  name: string;
  onGpu: boolean;
  count: number;
  alive: number;
  litPixels: number;
  /** Update and render, with uploads and draws turned off. */
  cpu: Spread;
  /** Update and render, until they return. */
  main: Spread;
  /** By timer queries, where the browser has them. */
  gpu: Spread | null;
  /** Update and render, until the pixels are there. */
  frame: Spread;
  bytesUploaded: number;
  drawCalls: number;
  arrayBytes: number | null;
  gpuBytes: number;
  /** These two need a browser that lets the heap be collected and read exactly. */
  heapBytes: number | null;
  heapBytesAFrame: number | null;
}

export interface Results {
  renderer: string;
  isSoftware: boolean;
  browser: string;
  /** For each count, the greatest difference from the positions of the js back end. */
  agreement: { count: number; simd: number; gpu: number }[];
  rows: Row[];
}

export const meanOf = (values: number[]): number =>
  values.reduce((sum, value) => sum + value, 0) / values.length;

/** The quartiles, taken along straight lines between the sorted samples. */
export function spreadOf(samples: number[]): Spread {
  const sorted = samples.toSorted((a, b) => a - b);
  const at = (share: number): number => {
    const place = share * (sorted.length - 1);
    const below = Math.floor(place);
    return sorted[below] + (place - below) * (sorted[Math.ceil(place)] - sorted[below]);
  };
  return { median: at(0.5), low: at(0.25), high: at(0.75) };
}

/** One path's rows, by rising count. */
export function rowsOf(rows: Row[], name: string): Row[] {
  const own = rows.filter((row) => row.group === 'paths' && row.name === name);
  return own.sort((a, b) => a.count - b.count);
}

/** The largest count that was measured with whole frames of 1/60 s or less. */
export function largestAt60Hz(rows: Row[], name: string): number | undefined {
  return rowsOf(rows, name).findLast(({ frame }) => frame.median <= 1000 / 60)?.count;
}

/** The count from which on the gpu back end's whole frame beats that of both CPU back ends. */
export function crossover(rows: Row[]): number | undefined {
  const cpu = [...rowsOf(rows, 'js'), ...rowsOf(rows, 'simd')];
  const gpu = rowsOf(rows, 'gpu');
  const loses = ({ count, frame }: Row): boolean =>
    cpu.some((row) => row.count === count && row.frame.median <= frame.median);
  return gpu[gpu.findLastIndex(loses) + 1]?.count;
}

export function toCsv({ renderer, rows }: Results): string {
  const flat = rows.map(({ cpu, main, gpu, frame, ...plain }) => [
    ...Object.entries(plain),
    ...Object.entries({ cpu, main, gpu, frame }).flatMap(([name, spread]) =>
      (['median', 'low', 'high'] as const).map((part) => [`${name}_${part}_ms`, spread?.[part]]),
    ),
    ['renderer', renderer],
  ]);
  const header = (flat[0] ?? []).map(([name]) => name);
  return `${header.join()}\n${csvOf(flat.map((entries) => entries.map(([, value]) => value)))}`;
}

export function csvOf(rows: unknown[][]): string {
  // A spreadsheet runs text that starts like a formula, even in quotes, unless a ' comes first.
  const quote = (text: string): string =>
    `"${text.replace(/^(?=\s*[=+\-@]|[\t\r])/, "'").replaceAll('"', '""')}"`;
  const cell = (value: unknown): string =>
    typeof value === 'string' ? quote(value) : String(value ?? '');
  return rows.map((row) => `${row.map(cell).join()}\n`).join('');
}
