// A subclass of PSystem, from the text that the playground takes.
import { Camera, createDevice, type PSystem } from 'psystem';
import { compile, type SystemClass } from '../../playground/compile.js';
import { explain } from '../../playground/problem.js';
import { RACE } from '../race.js';
import { meanOf } from '../results.js';
import type { Subject, Work } from './subject.js';

/** Nothing says how long a class takes to fill up or to end, so it is watched for 10 s. */
const WATCHED = 600;

/** With the playground's limit. */
const create = (System: SystemClass, copy: number): PSystem =>
  new System({ seed: copy, maxParticles: 200_000 });

function watch(System: SystemClass): Pick<Subject, 'rhythm' | 'particles'> {
  const system = create(System, 0);
  const counts = Array.from({ length: WATCHED }, () => {
    system.update(RACE.dt);
    return system.particles.countAlive();
  });
  const period = counts.findLastIndex((count) => count > 0) + 1;
  if (period === 0) throw new RangeError('it has no living particles to time in its first 10 s');
  // One that comes back to life by itself has only paused.
  const hasPaused = counts.slice(counts.findIndex(Boolean), period).includes(0);
  if (period <= WATCHED / 2 || (period < WATCHED && !hasPaused)) {
    const rhythm = { period, isReplayed: true, settling: 0 };
    return { rhythm, particles: meanOf(counts.slice(0, period)) };
  }
  const rhythm = { period: 1, isReplayed: false, settling: WATCHED / 2 };
  return { rhythm, particles: meanOf(counts.slice(WATCHED / 2)) };
}

function openWith(System: SystemClass): Subject['open'] {
  return (gl, view) => {
    const device = createDevice(gl.canvas);
    const camera = new Camera(view);
    const systems: PSystem[] = [];
    return {
      play(copy) {
        systems[copy]?.reset();
        // `reset` cannot revive particles that have been taken off the list.
        if (systems[copy] && !systems[copy].isDead()) return;
        systems[copy]?.dispose();
        systems[copy] = create(System, copy);
        systems[copy].init(device);
      },
      update: () => systems.forEach((system) => system.update(RACE.dt)),
      draw() {
        device.clear();
        for (const system of systems) system.render(camera);
      },
      alive: () => systems.reduce((sum, system) => sum + system.particles.countAlive(), 0),
      dispose() {
        for (const system of systems) system.dispose();
        device.dispose();
      },
    };
  };
}

/** This runs the text. */
export function subjectOfClass({ name, source }: Work['classes'][number]): Subject {
  function blame(cause: unknown): Error {
    const { message, line } = explain(cause);
    return new Error(`${name ?? 'Your class'}${line ? `, line ${line}` : ''}: ${message}`);
  }
  try {
    const System = compile(source, { isTimed: true });
    const label = `class ${name ?? System.name}`;
    return { name: label, ...watch(System), open: openWith(System), blame };
  } catch (error) {
    throw blame(error);
  }
}
