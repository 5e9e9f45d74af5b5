// Two ways to step a mass on a spring of stiffness k.

export interface State {
  x: number;
  v: number;
}

export type Method = (state: State, k: number, dt: number) => State;

export function explicit({ x, v }: State, k: number, dt: number): State {
  const a = -k * x;
  x += v * dt; // By the old velocity
  v += a * dt;
  return { x, v };
}

export function semiImplicit({ x, v }: State, k: number, dt: number): State {
  const a = -k * x;
  v += a * dt;
  x += v * dt; // By the new velocity
  return { x, v };
}

/** Every state of a mass that is let go at x = 1. */
export function swing(method: Method, k: number, dt: number, steps: number): State[] {
  const states = [{ x: 1, v: 0 }];
  while (states.length <= steps) states.push(method(states.at(-1)!, k, dt));
  return states;
}

/** E = v² / 2 + k x² / 2 */
export function energy({ x, v }: State, k: number): number {
  return (v * v + k * x * x) / 2;
}
