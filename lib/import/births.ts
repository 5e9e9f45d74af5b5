// Other runtimes stop births while a pool of particles is full. Our births never wait on deaths,
// since the GPU could not tell. So this works out when such a pool has room on average, and writes
// that down as bursts and a rate that follows a curve.
import { MAX_RATE } from '../effects/time.js';
import { between, clamp, type Layer, round, type Span, valueAt } from './values.js';

type Emit = Layer['emit'];

export interface Pool {
  /** The most that live at once. */
  size: number;
  /** Births a second while there is room, which may be infinite, and its factors over the duration. */
  rate: number;
  rateOverTime?: [number, number][];
  /** Seconds of births, or infinite. */
  duration: number;
  /** In seconds. One that draws a life below 0 is never seen. */
  life: Span;
  /** The dead are born again at once, so the rate only says how fast the pool fills. */
  recycles?: boolean;
}

/** The runtimes step by frames, and a particle keeps its place for at least one. */
const FRAME = 1 / 60;
const [MOST_STEPS, KEYS, MOST_BURSTS] = [1024, 32, 128];
const SHORTEST = 1e-6;

/** The lives of those that are seen. */
export function livesOf({ min, max }: Span): Span {
  return between(clamp(min, SHORTEST, 1e9), clamp(max, SHORTEST, 1e9));
}

/** ∫ P(life > t) dt from 0 to `age`: how long a particle lives on average, up to that age. */
function livedBy({ min, max }: Span, age: number): number {
  const sure = clamp(min, 0, age);
  const end = clamp(max, 0, age);
  return end > sure ? sure + ((end - sure) * (max - (sure + end) / 2)) / (max - min) : sure;
}

export function birthsOf(pool: Pool): Emit {
  const { size, rate, rateOverTime, duration, life, recycles } = pool;
  const seen = life.max <= 0 ? 0 : life.min >= 0 ? 1 : life.max / (life.max - life.min);
  if (seen * size === 0 || !(rate > 0)) return { rate: 0 };
  const stop = duration < Infinity ? { duration: round(Math.max(duration, 0.001)) } : {};
  if (!recycles && rate * Math.max(livedBy(life, duration), FRAME) <= 1.03 * size) {
    return { rate: round(rate * seen), ...(rateOverTime && { rateOverTime }), ...stop };
  }

  // Where all live about as long, the pool empties and fills in waves. Otherwise it soon settles.
  const meanLife = Math.max(livedBy(life, Infinity), FRAME);
  const waves = !recycles && life.max - life.min < 0.15 * meanLife;
  const endless = waves ? meanLife : size / rate + 3 * Math.max(life.max, FRAME);
  const seconds = stop.duration ?? round(endless);
  const steps = clamp(Math.ceil(seconds / FRAME - 0.001), 1, MOST_STEPS);
  const births = simulate(pool, steps, Math.max(seconds / steps, FRAME)).map((n) => n * seen);

  const steady = Math.min((seen * size) / meanLife, MAX_RATE / 4);
  const { bursts, factors } = separate(births, seconds, steady);
  const goesOn = !stop.duration && !waves;
  if (goesOn) factors[KEYS - 1][1] = 1;
  return {
    ...(factors.some(([, factor]) => factor > 0) && { rate: round(steady), rateOverTime: factors }),
    bursts,
    duration: seconds,
    ...(goesOn ? { hold: true } : { loop: !stop.duration }),
  };
}

/** The births in each step of `h` seconds:  alive(k) = Σ births(j) × survival(k - j). */
function simulate(pool: Pool, steps: number, h: number): number[] {
  const { size, rate, rateOverTime, life, recycles } = pool;
  const survival = Array.from(
    { length: steps },
    (_, k) => (livedBy(life, (k + 1) * h) - livedBy(life, k * h)) / h,
  );
  survival[0] = Math.max(survival[0], FRAME / h);
  const births: number[] = [];
  for (let k = 0, filled = 0; k < steps; k++) {
    const due = rate * h * (rateOverTime ? valueAt(rateOverTime, (k + 0.5) / steps) : 1);
    filled = recycles ? Math.min(filled + due, size) : size;
    const alive = births.reduce((sum, count, j) => sum + count * survival[k - j], 0);
    const room = Math.max(filled - alive, 0) / survival[0];
    births.push(recycles ? room : Math.min(room, due));
  }
  return births;
}

/** Steps far above the steady rate become bursts, and the rest a curve of that rate's factors. */
function separate(
  births: number[],
  seconds: number,
  steady: number,
): { bursts: { time: number; count: number }[]; factors: [number, number][] } {
  const h = seconds / births.length;
  const isRush = (count: number): boolean => count > 4 * steady * h;
  const gap = Math.ceil(births.filter(isRush).length / MOST_BURSTS);
  const bursts: { time: number; count: number }[] = [];
  let [owed, rushes] = [0, 0];
  births.forEach((count, k) => {
    if (!isRush(count)) return;
    if (rushes++ % gap === 0) bursts.push({ time: round(k * h), count: 0 });
    const whole = Math.round((owed += count));
    bursts[bursts.length - 1].count += whole;
    owed -= whole;
  });

  // Each key is the mean of the steps under it.
  const factors = Array.from({ length: KEYS }, (_, key): [number, number] => {
    const [from, to] = [key, key + 1].map((edge) => (edge * births.length) / KEYS);
    const share = (k: number): number => Math.max(Math.min(k + 1, to) - Math.max(k, from), 0);
    const sum = births.reduce((all, count, k) => all + (isRush(count) ? 0 : count * share(k)), 0);
    return [(key + 0.5) / KEYS, Number((sum / ((to - from) * h * steady)).toFixed(3))];
  });
  return { bursts: bursts.filter(({ count }) => count > 0), factors };
}
