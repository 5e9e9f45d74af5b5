// Times one contender at one count.
import { count, mute, skipDiscards, skipPixels, watchMemory } from './gl-tap.js';
import { type Contender, RACE, type Runner } from './race.js';
import { type Row, type Spread, spreadOf } from './results.js';

type GL = WebGL2RenderingContext;

/** A browser's clock may be as coarse as 1 ms, so a sample is as many frames as take this long. */
const SAMPLE_MS = 20;
const SAMPLES = { least: 5, most: 61, withinMs: 1500 };

export const pause = (): Promise<void> => new Promise((resolve) => setTimeout(resolve));

export function openContext(): WebGL2RenderingContext {
  const canvas = new OffscreenCanvas(RACE.width, RACE.height);
  const gl = canvas.getContext('webgl2', { antialias: false, powerPreference: 'high-performance' });
  if (!gl) throw new Error('The benchmark needs WebGL 2 on an OffscreenCanvas');
  return gl;
}

/** Chrome gives a worker only four contexts at a time. */
export function closeContext(gl: GL): void {
  gl.getExtension('WEBGL_lose_context')?.loseContext();
}

/** `finish` returns at once in some browsers. Reading a pixel cannot. */
export function finish(gl: GL): void {
  gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, new Uint8Array(4));
}

/** Calls `take` again and again. Each call gives some times, and each of those gets a spread. */
async function sample(withinMs: number, take: () => number[]): Promise<Spread[]> {
  const samples: number[][] = [];
  const end = performance.now() + withinMs;
  // The first is a warm-up.
  for (let n = 0; n <= SAMPLES.most && (n <= SAMPLES.least || performance.now() < end); n++) {
    const start = performance.now();
    const frames: number[][] = [];
    do frames.push(take());
    while (performance.now() - start < SAMPLE_MS);
    const mean = (i: number): number => frames.reduce((sum, f) => sum + f[i], 0) / frames.length;
    if (n > 0) samples.push(frames[0].map((_, i) => mean(i)));
    await pause();
  }
  return samples[0].map((_, i) => spreadOf(samples.map((times) => times[i])));
}

function timeFrame(gl: GL, runner: Runner): number[] {
  const start = performance.now();
  runner.frame();
  const returned = performance.now();
  finish(gl);
  return [returned - start, performance.now() - start];
}

async function timeGpu(gl: GL, runner: Runner, withinMs: number): Promise<Spread | null> {
  const timer = gl.getExtension('EXT_disjoint_timer_query_webgl2');
  if (!timer) return null;
  const times: number[] = [];
  const end = performance.now() + withinMs;
  for (let n = 0; n < SAMPLES.most && (n < 3 || performance.now() < end); n++) {
    const query = gl.createQuery();
    gl.beginQuery(timer.TIME_ELAPSED_EXT, query);
    runner.frame();
    gl.endQuery(timer.TIME_ELAPSED_EXT);
    finish(gl);
    // WebGL gives a result only after a turn of the event loop.
    const isReady = (): boolean => gl.getQueryParameter(query, gl.QUERY_RESULT_AVAILABLE);
    for (let turns = 0; turns < 200 && !isReady(); turns++) await pause();
    if (isReady() && !gl.getParameter(timer.GPU_DISJOINT_EXT)) {
      times.push(gl.getQueryParameter(query, gl.QUERY_RESULT) / 1e6);
    }
    gl.deleteQuery(query);
  }
  return times.length > 0 ? spreadOf(times) : null;
}

export function countLitPixels(gl: GL): number {
  const bytes = new Uint8Array(4 * RACE.width * RACE.height);
  gl.readPixels(0, 0, RACE.width, RACE.height, gl.RGBA, gl.UNSIGNED_BYTE, bytes);
  return new Uint32Array(bytes.buffer).filter((pixel) => pixel & 0xffffff).length;
}

const { gc } = globalThis as { gc?(): void };

/** NaN unless Chrome was started so that the heap can be collected and read exactly. */
function heapSize(): number {
  const { memory } = performance as { memory?: { usedJSHeapSize: number } };
  return gc && memory ? memory.usedJSHeapSize : NaN;
}

/** Arrays are freed some time after the collection that finds them unused, hence the turns. */
async function settledHeapSize(): Promise<number> {
  for (let turn = 0; gc && turn < 3; turn++) {
    await pause();
    gc();
  }
  return heapSize();
}

async function heapGrowthAFrame(runner: Runner): Promise<number> {
  const before = await settledHeapSize();
  for (let frame = 0; frame < 20; frame++) runner.frame();
  return (heapSize() - before) / 20;
}

const orNull = (bytes: number): number | null => (bytes >= 0 ? Math.round(bytes) : null);

/** `show` is called while the canvas holds a frame. */
export async function measure(
  gl: GL,
  contender: Contender,
  particles: number,
  { isQuick, show }: { isQuick?: boolean; show?(): void },
): Promise<Omit<Row, 'group'>> {
  const { name, onGpu = false } = contender;
  const withinMs = isQuick ? 0 : SAMPLES.withinMs;
  const heapBefore = await settledHeapSize();
  const restoreDiscards = contender.skipsDiscards ? skipDiscards(gl) : undefined;
  const stopWatching = watchMemory(gl);
  const runner = await contender.start(gl, particles);

  // Play until births and deaths are in balance, which also warms the code up.
  const restorePixels = skipPixels(gl);
  for (let frame = 0; frame < (1.25 * RACE.life) / RACE.dt; frame++) {
    runner.frame();
    if (frame % 10 === 0) finish(gl);
    if (frame % 30 === 0) await pause();
  }
  restorePixels();
  const gpuBytes = stopWatching();
  const heapBytes = orNull((await settledHeapSize()) - heapBefore);

  const calls = count(gl, () => runner.frame());
  const litPixels = countLitPixels(gl);
  show?.();
  const alive = runner.alive();
  if (
    Math.abs(alive - particles) > 0.03 * particles ||
    litPixels < Math.min(particles / 10, 5000)
  ) {
    throw new Error(`${name} has ${alive} of ${particles} particles, and lit ${litPixels} pixels`);
  }

  const [main, frame] = await sample(withinMs, () => timeFrame(gl, runner));
  const gpu = await timeGpu(gl, runner, withinMs);

  // Last, because a simulation on the GPU does not survive it.
  const unmute = mute(gl);
  const [cpu] = await sample(withinMs, () => {
    const start = performance.now();
    runner.frame();
    return [performance.now() - start];
  });
  const heapBytesAFrame = orNull(await heapGrowthAFrame(runner));
  unmute();
  runner.dispose();
  restoreDiscards?.();

  const arrayBytes = contender.arrayBytes?.(particles) ?? null;
  return {
    ...{ name, onGpu, count: particles, alive, litPixels, cpu, main, gpu, frame, ...calls },
    ...{ arrayBytes, gpuBytes, heapBytes, heapBytesAFrame },
  };
}
