// The user's own work as a workload: an effect on each back end, and classes beside it.
import type { CameraOptions } from 'psystem';
import { keepPlaying } from '../workloads/replays.js';
import type { Entry, Workload } from '../workloads/workload.js';
import { subjectOfClass } from './class.js';
import { subjectsOfEffect } from './effect.js';
import type { Subject, Work } from './subject.js';

/** Enough for a burst to have a copy at each stage of its life. */
const STAGGERED = 8;
const MOST_COPIES = 10_000;
/** The playground's. */
const CAMERA: CameraOptions = { position: [0, 4, 11], target: [0, 2.4, 0] };

export function copiesFor({ name, rhythm, particles }: Subject, count?: number): number {
  const wanted = Math.round((count ?? 0) / particles);
  if (wanted > MOST_COPIES) {
    const most = Math.floor(MOST_COPIES * particles);
    throw new RangeError(
      `${count} particles would take ${wanted} copies of ${name}. Ask for at most ${most}`,
    );
  }
  return Math.max(wanted, rhythm.period > 1 ? STAGGERED : 1);
}

function entryOf(subject: Subject, camera: CameraOptions, count?: number): Entry {
  const { name, rhythm, open, blame = (error) => error } = subject;
  const copies = copiesFor(subject, count);
  const guard = <T>(work: () => T): T => {
    try {
      return work();
    } catch (error) {
      throw blame(error);
    }
  };
  return {
    name,
    start(gl, note) {
      const show = guard(() => open(gl, camera, note));
      if (!show) return undefined;
      const { run, particles, lit } = guard(() => keepPlaying(gl, show, rhythm, copies));
      if (particles === 0) throw new RangeError(`${name} has no living particles to time`);
      if (lit === 0) note(`${name} lit no pixels, so its whole frame may leave out the drawing.`);
      return { run: () => guard(run), units: particles, copies, dispose: show.dispose };
    },
  };
}

export function ownWorkload({ effect, classes, count }: Work): Workload {
  if (!effect && classes.length === 0) throw new RangeError('Choose an effect, a class, or both');
  const { backends = [], camera = CAMERA } = effect ? subjectsOfEffect(effect) : {};
  const written = classes.map(subjectOfClass);
  const against = written.length > 0 ? written.map(({ name }) => name) : ['js'];
  const names = [...(effect ? [effect] : []), ...written].map(({ name }) => name);
  return {
    title: names.join(' and ') + (count ? `, at about ${count.toLocaleString('en')}` : ''),
    unit: 'ns a particle',
    figures: ['cpu', 'main', 'frame'],
    isUneven: true,
    entries: [...written, ...backends].map((subject) => entryOf(subject, camera, count)),
    comparisons: backends
      .filter(({ name }) => !against.includes(name))
      .map(({ name }) => ({ of: name, against, as: 'faster' })),
  };
}
