// The loops under `age`. Each takes the living from index `first` on.
import type { Columns } from './columns.js';

export function growOlder(columns: Columns, dt: number, first: number): void {
  if (columns.colorFade) fade(columns, dt, first);
  const { age, lifeTime, isAlive, deadBefore, count } = columns;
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

/** color -= colorFade dt, for the channels that fade */
function fade(columns: Columns, dt: number, first: number): void {
  const { color, vertexBytes: bytes, isAlive, deadBefore, count } = columns;
  const colorFade = columns.colorFade!;
  for (let i = first; i < count; i++) {
    if (i < deadBefore && isAlive[i] === 0) continue;
    const c = 4 * i, byte = 16 * i + 12; // prettier-ignore
    const r = colorFade[c], g = colorFade[c + 1], b = colorFade[c + 2], a = colorFade[c + 3]; // prettier-ignore
    if (r !== 0) bytes[byte] = 255 * (color[c] = Math.fround(color[c] - r * dt));
    if (g !== 0) bytes[byte + 1] = 255 * (color[c + 1] = Math.fround(color[c + 1] - g * dt));
    if (b !== 0) bytes[byte + 2] = 255 * (color[c + 2] = Math.fround(color[c + 2] - b * dt));
    if (a !== 0) bytes[byte + 3] = 255 * (color[c + 3] = Math.fround(color[c + 3] - a * dt));
  }
}
