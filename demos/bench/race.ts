// The one effect that every contender runs, and what a contender must provide.
import type { EffectDescription } from 'psystem';

export const RACE = {
  life: 2,
  angle: 0.4,
  speed: { min: 6, max: 9 },
  gravity: -9.8,
  size: 0.04,
  bornColor: [1, 1, 1, 1],
  dyingColor: [1, 0.3, 0, 0],
  width: 640,
  height: 360,
  eye: [0, 2, 12],
  fov: Math.PI / 4,
  dt: 1 / 60,
} as const;

/** pixels = height × side / (2 tan(fov / 2) d) for a billboard, and height × size / d for a point */
export const POINT_SIZE = RACE.size / (2 * Math.tan(RACE.fov / 2));

/** One emitter of the race's sparks: `count` that are alive at any time, or born all at once. */
export interface Sparks {
  count: number;
  life: number;
  isBurst?: boolean;
}

export function describeRace(count: number): EffectDescription {
  return describeSparks({ count, life: RACE.life });
}

export function describeSparks({ count, life, isBurst }: Sparks): EffectDescription {
  const { angle, speed, gravity, size, bornColor, dyingColor } = RACE;
  const overLife = [[0, bornColor], [1, dyingColor]] as const; // prettier-ignore
  return {
    emit: isBurst ? { bursts: [{ count }] } : { rate: count / life },
    life,
    velocity: { type: 'cone', direction: [0, 1, 0], angle, speed },
    forces: [{ type: 'acceleration', value: [0, gravity, 0] }],
    draw: { type: 'billboard', size, blend: 'additive', color: { overLife } },
  };
}

/** A launch velocity: even by solid angle within the cone. */
export function launch(random: () => number, out: { [axis: number]: number }): void {
  const { angle, speed } = RACE;
  const cos = 1 - random() * (1 - Math.cos(angle));
  const sin = Math.sqrt(1 - cos * cos);
  const around = 2 * Math.PI * random();
  const length = speed.min + random() * (speed.max - speed.min);
  out[0] = length * sin * Math.cos(around);
  out[1] = length * cos;
  out[2] = length * sin * Math.sin(around);
}

/** One way to run the race, set up with a number of particles. */
export interface Runner {
  /** Clears, updates by `RACE.dt` and draws. */
  frame(): void;
  alive(): number;
  dispose(): void;
}

export interface Contender {
  name: string;
  /** True if it simulates on the GPU. */
  onGpu?: boolean;
  /** The library always discards. To see what that is worth, discards are kept from the driver. */
  skipsDiscards?: boolean;
  start(gl: WebGL2RenderingContext, count: number): Runner | Promise<Runner>;
  /** The bytes of typed arrays that its simulation holds, where that is all that it holds. */
  arrayBytes?(count: number): number;
}
