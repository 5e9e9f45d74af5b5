// three.quarks has Bézier curves and gradients. A description has straight lines between 32 keys.

const MAX_KEYS = 32;
const SAMPLES = 128;
/** Shares of a curve's greatest value: an error that needs no further key, and one that shows. */
const CLOSE = 0.008;
const VISIBLE = 0.05;
/** A step in a curve becomes a slope this wide. */
const INSTANT = 1e-5;

/** One or more numbers as a function of t in 0..1. `corners` are where it may bend or jump. */
export interface Curve {
  at(t: number): number[];
  corners: number[];
}

export type Key = [time: number, values: number[]];

export function samplesOf({ at, corners }: Curve): Key[] {
  const even = Array.from({ length: SAMPLES + 1 }, (_, i) => i / SAMPLES);
  const around = corners.flatMap((t) => [t - INSTANT, t + INSTANT]).filter((t) => t > 0 && t < 1);
  return [...new Set([...even, ...around])].sort((a, b) => a - b).map((t) => [t, at(t)]);
}

/** Starts with both ends, and adds the sample that lies furthest off (Douglas-Peucker). */
export function fitKeys(curve: Curve, note: (what: string) => void): Key[] {
  const samples = samplesOf(curve);
  const height = Math.max(...samples.map(([, values]) => Math.max(...values.map(Math.abs))));
  const kept = [0, samples.length - 1];
  for (;;) {
    let worst = { error: 0, sample: 0, place: 0 };
    for (let place = 1; place < kept.length; place++) {
      const line = [samples[kept[place - 1]], samples[kept[place]]];
      for (let sample = kept[place - 1] + 1; sample < kept[place]; sample++) {
        const [t, values] = samples[sample];
        const error = Math.max(...interpolate(line, t).map((x, i) => Math.abs(x - values[i])));
        if (error > worst.error) worst = { error, sample, place };
      }
    }
    if (worst.error <= CLOSE * height || kept.length === MAX_KEYS) {
      if (worst.error > VISIBLE * height) note(`has a curve that is cut to ${MAX_KEYS} keys`);
      return kept.map((sample) => samples[sample]);
    }
    kept.splice(worst.place, 0, worst.sample);
  }
}

/** Straight from key to key, and level beyond the first and the last. */
export function interpolate(keys: Key[], t: number): number[] {
  const next = keys.findIndex(([time]) => time > t);
  if (next <= 0) return keys.at(next)![1];
  const [[t0, a], [t1, b]] = [keys[next - 1], keys[next]];
  return mix(a, b, (t - t0) / (t1 - t0));
}

export function mix(a: number[], b: number[], share: number): number[] {
  return a.map((x, i) => x + (b[i] - x) * share);
}
