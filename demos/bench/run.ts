// The whole benchmark. The page runs it in a worker, and `npm run bench` in a headless browser.
import { createDevice, type Snapshot } from 'psystem';
import { CLASSES, createEffect, PATHS, UPLOADS } from './contenders/index.js';
import { measure, openContext } from './measure.js';
import { type Contender, RACE } from './race.js';
import type { Group, Results } from './results.js';

export const COUNTS = [1e3, 3e3, 1e4, 3e4, 1e5, 3e5, 1e6];
/** The groups that run at one count take the largest up to this. */
const RACE_COUNT = 1e5;

export interface Plan {
  counts: number[];
  peers?: Contender[];
  /** Takes only the fewest samples. */
  isQuick?: boolean;
  /** Called before each measurement, with all that is known so far. */
  onProgress(text: string, share: number, results: Results): void;
  show?(canvas: OffscreenCanvas): void;
}

/** The greatest difference in position: absolute, and relative above 1. */
function difference(a: Snapshot, b: Snapshot): number {
  if (a.count !== b.count || a.id.some((id, i) => id !== b.id[i])) return Infinity;
  const error = (x: number, i: number): number =>
    Math.abs(x - b.position[i]) / Math.max(Math.abs(x), 1);
  return a.position.reduce((worst, x, i) => Math.max(worst, error(x, i)), 0);
}

/** Timing the back ends against each other means nothing unless they do the same work. */
function compareBackends(gl: WebGL2RenderingContext, count: number): Results['agreement'][0] {
  const device = createDevice(gl.canvas);
  const [js, ...others] = (['js', 'simd', 'gpu'] as const).map((backend) => {
    const effect = createEffect(backend, count);
    effect.init(device);
    effect.seek(RACE.life);
    for (let frame = 0; frame < 10; frame++) effect.update(RACE.dt);
    if (effect.backend !== backend) throw new Error(`This browser cannot run ${backend}`);
    const snapshot = effect.snapshot();
    effect.dispose();
    return snapshot;
  });
  device.dispose();
  const [simd, gpu] = others.map((snapshot) => difference(js, snapshot));
  if (!(simd <= 1e-4 && gpu <= 1e-3)) {
    throw new Error(`At ${count} particles, simd differs from js by ${simd}, and gpu by ${gpu}`);
  }
  return { count, simd, gpu };
}

export function describeMachine(gl = openContext()): Omit<Results, 'agreement' | 'rows'> {
  const names = gl.getExtension('WEBGL_debug_renderer_info');
  const renderer: string = gl.getParameter(names?.UNMASKED_RENDERER_WEBGL ?? gl.RENDERER);
  const isSoftware = /swiftshader|llvmpipe|softpipe|software|basic render/i.test(renderer);
  const browser = navigator.userAgent;
  return { renderer, isSoftware, browser };
}

export async function runBenchmark({
  counts,
  peers = [],
  isQuick,
  onProgress,
  show,
}: Plan): Promise<Results> {
  const gl = openContext();
  const results: Results = { ...describeMachine(gl), agreement: [], rows: [] };

  const one = Math.max(Math.min(...counts), ...counts.filter((count) => count <= RACE_COUNT));
  const jobsOf = (group: Group, all: Contender[], count: number): [Group, Contender, number][] =>
    all.map((contender) => [group, contender, count]);
  const jobs = [
    ...counts.flatMap((count) => jobsOf('paths', PATHS, count)),
    ...jobsOf('classes', CLASSES, one),
    ...jobsOf('peers', peers, one),
    ...jobsOf('uploads', UPLOADS, one),
  ];
  for (const [i, [group, contender, count]] of jobs.entries()) {
    onProgress(`${contender.name}, ${count.toLocaleString('en')}`, i / jobs.length, results);
    if (contender === PATHS[0]) results.agreement.push(compareBackends(gl, count));
    // Another library gets a context that no one has used.
    const own = group === 'peers' ? openContext() : gl;
    const row = await measure(own, contender, count, {
      isQuick,
      show: () => show?.(own.canvas as OffscreenCanvas),
    });
    results.rows.push({ group, ...row });
  }
  return results;
}
