// A model of a CPU and a card that work side by side. Its costs are made up; its batches are real.
import type { Batch } from './flower.js';

/** Ticks for the CPU to write one particle, and to lock, unlock and call for one draw. */
const WRITE = 1;
const CALL = 64;

/** How each batch locks the buffer. 'both' is what the library reports. */
export type Locking = 'wait' | 'no-overwrite' | 'discard' | 'both';

/** A batch, and when each processor works on it. */
export interface Job extends Batch {
  /** Which piece of memory it is written to. Each discard takes a new one. */
  memory: number;
  cpuStart: number;
  writeStart: number;
  cpuEnd: number;
  cardStart: number;
  cardEnd: number;
}

/** `drawCost` is the ticks that the card needs for one particle. */
export function schedule(batches: readonly Batch[], locking: Locking, drawCost: number): Job[] {
  let [cpuEnd, cardEnd, memory] = [0, 0, 0];
  return batches.map((batch, i) => {
    const discards = locking === 'discard' || (locking === 'both' && batch.lock === 'discard');
    if (discards && i > 0) memory++;
    const cpuStart = locking === 'wait' ? cardEnd : cpuEnd;
    const writeStart = cpuStart + CALL;
    cpuEnd = writeStart + WRITE * batch.count;
    // The card starts on a batch when it is written, and the one before it is drawn.
    const cardStart = Math.max(cpuEnd, cardEnd);
    cardEnd = cardStart + drawCost * batch.count;
    return { ...batch, memory, cpuStart, writeStart, cpuEnd, cardStart, cardEnd };
  });
}

/** For each particle, when the card draws it: never, if another was written over it before. */
export function drawTimes(jobs: Job[]): number[] {
  return jobs.flatMap((job, i) => {
    const { offset, memory, count, cardStart, cardEnd } = job;
    const rival = jobs
      .slice(i + 1)
      .find((next) => next.offset === offset && next.memory === memory);
    return Array.from({ length: count }, (_, k) => {
      const read = cardStart + ((cardEnd - cardStart) * k) / count;
      return rival && k < rival.count && rival.writeStart + WRITE * k < read ? Infinity : read;
    });
  });
}

/** The most pieces of memory that are in use at one time. */
export function mostMemory(jobs: Job[]): number {
  const inUseAt = (time: number): number => {
    const open = jobs.filter(({ cpuStart, cardEnd }) => cpuStart <= time && time < cardEnd);
    return new Set(open.map(({ memory }) => memory)).size;
  };
  return Math.max(...jobs.map(({ cpuStart }) => inUseAt(cpuStart)));
}
