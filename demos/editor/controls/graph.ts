// The picture behind the keys of a curve or a gradient.

/** A share of the life, and the value then: a number, or a colour. */
export type Pair = [number, number | number[]];

/** What the graph shows as height: a curve's value, or a colour's alpha. */
export const heightOf = ([, value]: Pair): number => (Array.isArray(value) ? value[3] : value);

export const cssColor = ([r, g, b, a]: number[]): string =>
  `rgb(${255 * r} ${255 * g} ${255 * b} / ${a})`;

/** The value at time t, as the draw shader works it out. */
export function valueAt(keys: Pair[], isSmooth: boolean, t: number): Pair[1] {
  const next = keys.findIndex(([time]) => time > t);
  if (next <= 0) return keys.at(next)![1];
  const [[t0, from], [t1, to]] = [keys[next - 1], keys[next]];
  const share = (t - t0) / (t1 - t0);
  // smoothstep: s = 3 u² - 2 u³
  const s = isSmooth ? share * share * (3 - 2 * share) : share;
  const mix = (a: number, b: number): number => a + s * (b - a);
  return Array.isArray(from)
    ? from.map((channel, i) => mix(channel, (to as number[])[i]))
    : mix(from, to as number);
}

/** Half way between two curves with the same times. */
export function middleOf(lower: Pair[], upper: Pair[]): Pair[] {
  return lower.map(([time, value], i) => [
    time,
    valueAt(
      [
        [0, value],
        [1, upper[i][1]],
      ],
      false,
      0.5,
    ),
  ]);
}

/** `edges` bound a curve whose keys are ranges. `low` and `high` are the heights at the bottom and the top. */
export function paintGraph(
  canvas: HTMLCanvasElement,
  keys: Pair[],
  edges: Pair[][],
  isSmooth: boolean,
  [low, high]: number[],
): void {
  const { width, height } = canvas;
  const pen = canvas.getContext('2d')!;
  const isGradient = Array.isArray(keys[0][1]);
  const yOf = (value: number): number => (height * (high - value)) / (high - low);
  pen.clearRect(0, 0, width, height);
  pen.beginPath();
  for (let x = 0; x <= width; x += 2) {
    const value = valueAt(keys, isSmooth, x / width);
    const y = yOf(heightOf([0, value]));
    pen.lineTo(x, y);
    pen.fillStyle = isGradient ? cssColor(value as number[]) : '#8db6e655';
    if (isGradient) pen.fillRect(x, 0, 2, height);
    else pen.fillRect(x, y, 2, yOf(0) - y);
    const [bottom, top] = edges.map((edge) =>
      yOf(heightOf([0, valueAt(edge, isSmooth, x / width)])),
    );
    pen.fillStyle = '#fff5';
    pen.fillRect(x, top, 2, bottom - top);
  }
  // Light on dark, so that the line shows on any colour.
  for (const [strokeStyle, lineWidth] of [
    ['#0009', 7],
    ['#fff', 3],
  ] as const) {
    Object.assign(pen, { strokeStyle, lineWidth }).stroke();
  }
}
