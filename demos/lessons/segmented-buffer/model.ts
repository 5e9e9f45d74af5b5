// A model of a CPU and a GPU that work side by side. Its costs are made up.
import type { Batch } from './flower.js';

/** Ticks for the CPU to write one particle, and to lock, unlock and call for one draw. */
const WRITE = 1;
const CALL = 64;
/** Ticks for a browser to copy a buffer that is in use. */
const COPY = 512;

/** How each batch locks the buffer. 'both' is Luna's way, and 'webgl' is that without no-overwrite. */
export type Locking = 'wait' | 'no-overwrite' | 'discard' | 'both' | 'webgl';

/** A batch, and when each processor works on it. */
export interface Job extends Batch {
  /** Which piece of memory it is written to. Each discard or copy takes a new one. */
  memory: number;
  /** The piece that the last discard took, from which any later ones were copied. */
  original: number;
  cpuStart: number;
  writeStart: number;
  cpuEnd: number;
  gpuStart: number;
  gpuEnd: number;
}

/** The batches of a system's first frame. The next frame carries on from the last `offset`. */
export function cutIntoBatches(particles: number, bufferSize: number, batchSize: number): Batch[] {
  const batches: Batch[] = [];
  let offset = 0;
  for (let left = particles; left > 0; left -= batchSize) {
    const count = Math.min(left, batchSize);
    const lock = offset === 0 ? 'discard' : 'no-overwrite';
    batches.push({ offset, count, lock });
    // On to the next segment, and after the last one back to the first.
    offset = (offset + batchSize) % bufferSize;
  }
  return batches;
}

/** `drawCost` is the ticks that the GPU needs for one particle. */
export function schedule(batches: readonly Batch[], locking: Locking, drawCost: number): Job[] {
  let [cpuEnd, gpuEnd, memory, original] = [0, 0, 0, 0];
  return batches.map((batch, i) => {
    const followsBatch = locking === 'both' || locking === 'webgl';
    const discards = locking === 'discard' || (followsBatch && batch.lock === 'discard');
    // The batch before has only just been handed over, so the buffer is always in use.
    const copies = locking === 'webgl' && !discards;
    if ((discards || copies) && i > 0) memory++;
    if (discards) original = memory;
    const cpuStart = locking === 'wait' ? gpuEnd : cpuEnd + (copies ? COPY : 0);
    const writeStart = cpuStart + CALL;
    cpuEnd = writeStart + WRITE * batch.count;
    // The GPU starts on a batch when it is written, and the one before it is drawn.
    const gpuStart = Math.max(cpuEnd, gpuEnd);
    gpuEnd = gpuStart + drawCost * batch.count;
    return { ...batch, memory, original, cpuStart, writeStart, cpuEnd, gpuStart, gpuEnd };
  });
}

/** For each particle, when the GPU draws it: never, if another was written over it before. */
export function drawTimes(jobs: Job[]): number[] {
  return jobs.flatMap((job, i) => {
    const { offset, memory, count, gpuStart, gpuEnd } = job;
    const rival = jobs
      .slice(i + 1)
      .find((next) => next.offset === offset && next.memory === memory);
    return Array.from({ length: count }, (_, k) => {
      const read = gpuStart + ((gpuEnd - gpuStart) * k) / count;
      return rival && k < rival.count && rival.writeStart + WRITE * k < read ? Infinity : read;
    });
  });
}

/** The most pieces of memory that are in use at one time. */
export function mostMemory(jobs: Job[]): number {
  const inUseAt = (time: number): number => {
    const open = jobs.filter(({ cpuStart, gpuEnd }) => cpuStart <= time && time < gpuEnd);
    return new Set(open.map(({ memory }) => memory)).size;
  };
  return Math.max(...jobs.map(({ cpuStart }) => inUseAt(cpuStart)));
}
