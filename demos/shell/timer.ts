/** True if a whole number of periods falls within the next `dt` seconds, or on the start. */
export function passes(period: number, time: number, dt: number): boolean {
  return Math.ceil((time + dt) / period - 1e-6) > Math.ceil(time / period - 1e-6);
}
