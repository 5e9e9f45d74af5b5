import { type Columns, packColor } from './columns.js';

/** The loop under `age`. It takes the living from index `first` on. */
export function growOlder(columns: Columns, dt: number, first: number): void {
  if (columns.colorFade) fade(columns, dt, first);
  const { age, lifeTime, isAlive, deadBefore, count } = columns;
  if (!columns.hasMortals && deadBefore === 0) {
    for (let i = first; i < count; i++) age[i] += dt;
    return;
  }
  let lastDeath = -1;
  for (let i = first; i < count; i++) {
    if (i < deadBefore && isAlive[i] === 0) continue;
    const older = Math.fround(age[i] + dt);
    age[i] = older;
    if (older <= lifeTime[i]) continue;
    isAlive[i] = 0;
    lastDeath = i;
  }
  columns.deadBefore = Math.max(deadBefore, lastDeath + 1);
}

/** color -= colorFade dt */
function fade(columns: Columns, dt: number, first: number): void {
  const { color, vertexWords, isAlive, deadBefore, count } = columns;
  const colorFade = columns.colorFade!;
  const end = columns.simdStart(first);
  if (end < count) columns.simd!.run('fade', end, count, [color, vertexWords, colorFade], [-dt]);
  for (let i = first; i < end; i++) {
    if (i < deadBefore && isAlive[i] === 0) continue;
    const c = 4 * i;
    const r = color[c] - colorFade[c] * dt;
    const g = color[c + 1] - colorFade[c + 1] * dt;
    const b = color[c + 2] - colorFade[c + 2] * dt;
    const a = color[c + 3] - colorFade[c + 3] * dt;
    color[c] = r;
    color[c + 1] = g;
    color[c + 2] = b;
    color[c + 3] = a;
    vertexWords[c + 3] = packColor(r, g, b, a);
  }
}
