// Writes down, in a run's row of the log, how its emitter was.
import { RUN, RUN_LENGTH } from '../schema/run.js';
import type { BirthLog } from './birth-log.js';
import type { Emitter } from './emitter.js';
import type { Pose } from './pose.js';
import { slerp, type Turn } from './turn.js';

/** The frame that the clock is going through. */
export interface Passing {
  number: number;
  start: number;
  end: number;
}

export function recordMarks(log: BirthLog, at: number, emitter: Emitter, isLocal: boolean): void {
  const { tint } = emitter;
  // In local space the emitter stays at the origin, and its pose is looked up when it is drawn.
  const number = isLocal ? emitter.number : 0;
  const scale = isLocal ? 1 : emitter.pose.scale;
  const row = at * RUN_LENGTH;
  log.rows[row + RUN.mark] = tint[0];
  log.rows[row + RUN.mark + 1] = tint[1];
  log.rows[row + RUN.mark + 2] = number;
  log.rows[row + RUN.scale] = scale;
  log.isVaried ||= tint[0] !== 0xffffff || tint[1] !== 1 || number !== 0 || scale !== 1;
}

export function recordPose(log: BirthLog, at: number, pose: Pose, frame: Passing): void {
  const { rows } = log;
  const { position, lastPosition } = pose;
  const { start, end } = frame;
  const row = at * RUN_LENGTH;
  const firstTime = log.firstTime[at];
  const interval = log.interval[at];
  // Births from before the frame, as a negative delay gives, are where the emitter was played.
  const isEarly = firstTime < start;
  const moves = end > start && !isEarly;
  for (let axis = 0; axis < 3; axis++) {
    // p(t) = position - velocity (end - t)
    const velocity = moves ? (position[axis] - lastPosition[axis]) / (end - start) : 0;
    rows[row + RUN.origin + axis] =
      (isEarly ? lastPosition : position)[axis] - velocity * (end - firstTime);
    rows[row + RUN.spacing + axis] = velocity * interval;
    rows[row + RUN.velocity + axis] = velocity;
  }

  const gaps = log.endId[at] - log.firstId[at] - 1;
  const turns = moves && pose.isTurning;
  const first = turns ? turnAt(pose, frame, firstTime) : isEarly ? pose.lastTurn : pose.turn;
  const last = turns ? turnAt(pose, frame, firstTime + gaps * interval) : first;
  for (let part = 0; part < 4; part++) {
    rows[row + RUN.turn + part] = first[part];
    rows[row + RUN.turning + part] = gaps > 0 ? (last[part] - first[part]) / gaps : 0;
  }
}

function turnAt({ lastTurn, turn }: Pose, { start, end }: Passing, time: number): Turn {
  return slerp(lastTurn, turn, (time - start) / (end - start));
}
