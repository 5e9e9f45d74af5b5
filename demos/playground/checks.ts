// What an exercise is, and the tools that its checks are written with.
import type { Attribute, Pixels, PSystem } from 'psystem';
import type { SystemClass, Work } from './compile.js';
import { explain, type Problem } from './problem.js';

/** `Subject` is what the student's file exports. */
export interface Exercise<Subject = SystemClass> {
  /** Names the page's hash and the stored draft, so it must never change. */
  id: string;
  tab: string;
  title: string;
  /** Text between backticks is shown as code. */
  task: string;
  /** Whether it asks for an effect's description, and not for a class. */
  isDescription?: boolean;
  starter: string;
  solution?: string;
  /** The sprite's picture, where a disc will not do. */
  texture?: () => Pixels;
  /** Each is named by what it asks for. */
  checks: Record<string, Check<Subject>>;
}

export type AnyExercise = Exercise<never>;

/** Throws if the student's work does not do what is asked. */
type Check<Subject> = ((work: Subject) => void) & { hint?: string };

export interface Result {
  name: string;
  problem?: Problem;
  hint?: string;
}

class Mismatch extends Error {}

export function runChecks({ checks, isDescription = false }: AnyExercise, work: Work): Result[] {
  const isRightKind = isDescription === (typeof work === 'object');
  const message = `This exercise needs ${isDescription ? 'a description' : 'a class'} as the default export.`;
  return Object.entries(checks).map(([name, check]) => {
    if (!isRightKind) return { name, problem: { message } };
    try {
      check(work as never);
      return { name };
    } catch (error) {
      if (!(error instanceof Mismatch)) return { name, problem: explain(error) };
      return { name, problem: { message: error.message }, hint: check.hint };
    }
  });
}

/** A check with advice for one who fails it. Text between backticks is shown as code. */
export function hinted<Subject>(hint: string, check: (work: Subject) => void): Check<Subject> {
  return Object.assign(check, { hint });
}

type Value = boolean | number | ArrayLike<number>;

/** Particles are stored as 32-bit floats, so numbers need only be close. */
export function expect(what: string, found: Value, expected: Value, tolerance = 0.001): void {
  const [got, wanted] = [toList(found), toList(expected)];
  if (wanted.every((x, i) => Math.abs(got[i] - x) <= tolerance)) return;
  throw new Mismatch(`Expected ${what} to be ${show(expected)}, but found ${show(found)}.`);
}

export function expectAbove(what: string, found: number, least: number): void {
  if (found > least) return;
  throw new Mismatch(`Expected ${what} to be above ${show(least)}, but found ${show(found)}.`);
}

export function expectBelow(what: string, found: number, most: number): void {
  if (found < most) return;
  throw new Mismatch(`Expected ${what} to be below ${show(most)}, but found ${show(found)}.`);
}

/** Runs a system for some seconds, and gives copies of its particles. */
export function play(system: PSystem, seconds: number, hz = 60): Attribute[] {
  for (let frame = Math.round(seconds * hz); frame > 0; frame--) system.update(1 / hz);
  firstAfter(system);
  return [...system.particles];
}

/** A system that has only these particles, each made by the student's `resetParticle` first. */
export function only(System: SystemClass, ...particles: object[]): PSystem {
  const system = arrange(new System({ seed: 'check', maxParticles: 2000 }), { isAlive: false });
  system.removeDeadParticles();
  system.emitRate = 0;
  for (const values of particles) system.addParticle(values);
  return system;
}

/** A system whose `this.random()` always gives `r`, so that its particles can be worked out. */
export function create(System: SystemClass, r = 0.5, origin = [0, 0, 0]): PSystem {
  const system = new System({ random: () => r, origin });
  if (system.isEmpty()) system.addParticle();
  return system;
}

/** Gives every particle the same values. */
export function arrange(system: PSystem, values: Partial<Attribute>): PSystem {
  system.particles.forEach((particle) => Object.assign(particle, values));
  return system;
}

/** Runs some frames, and gives the first particle. */
export function firstAfter(system: PSystem, frames = 0, dt = 1 / 60): Attribute {
  for (let frame = 0; frame < frames; frame++) system.update(dt);
  if (system.isEmpty()) throw new Mismatch('Expected a particle in the list, but found none.');
  return system.particles.get(0);
}

function toList(value: Value): number[] {
  return typeof value === 'object' ? Array.from(value) : [Number(value)];
}

function show(value: Value): string {
  if (typeof value === 'boolean') return String(value);
  const text = toList(value).map((x) => Number(x.toFixed(3)));
  return typeof value === 'object' ? `(${text.join(', ')})` : String(text);
}
