// How long an effect lasts and how much room it takes, for the timeline and the camera.
import type { Effect, EffectChild, EffectDescription } from 'psystem';

type Particles = Pick<EffectDescription, 'life' | 'children' | 'draw'>;

/** From a birth at the emitter to the death of its last descendant. */
function spanOf({ life, children = [] }: Particles): number {
  const longest = typeof life === 'number' ? life : life.max;
  return longest + Math.max(0, ...children.map(({ effect }) => spanOf(effect)));
}

export interface Timing {
  /** The seconds on the timeline. */
  length: number;
  /** False if the births stop. */
  isEndless: boolean;
  /** An age at which there is much to see. */
  full: number;
}

/** Ten minutes are as much as a slider can scrub. */
const LONGEST = 600;

export function timingOf(description: EffectDescription): Timing {
  const { rate, perDistance, bursts = [], duration = Infinity, loop } = description.emit;
  const span = spanOf(description);
  const lastBirth = Math.max(
    rate || perDistance ? duration : 0,
    ...bursts.map(({ time = 0 }) => time),
  );
  const isEndless = !!loop || lastBirth === Infinity;
  const length = isEndless ? Math.max(2 * span, loop ? 2 * duration : 0, 5) : lastBirth + span;
  const full =
    isEndless && !loop
      ? span
      : bursts.length > 0
        ? (bursts[0].time ?? 0) + 0.5 * span
        : 0.5 * length;
  return {
    length: Math.min(Math.ceil(10 * length) / 10, LONGEST),
    isEndless: isEndless || length > LONGEST,
    full: Math.min(Math.round(10 * full) / 10 || full, LONGEST),
  };
}

export function familyOf(effect: EffectChild): EffectChild[] {
  return [effect, ...effect.children.flatMap(familyOf)];
}

/** A ball around nearly all the places that the particles get to. It moves the effect's clock. */
export function boundsOf(
  effect: Effect,
  description: EffectDescription,
): { center: number[]; radius: number } {
  const { length } = timingOf(description);
  const axes: number[][] = [[], [], []];
  for (const share of [0.1, 0.3, 0.5, 0.7]) {
    effect.seek(share * length);
    for (const member of familyOf(effect)) {
      const { count, position } = member.snapshot();
      for (let i = 0; i < count; i += Math.ceil(count / 500)) {
        axes.forEach((values, axis) => values.push(position[3 * i + axis]));
      }
    }
  }
  const ends = axes.map((values) => {
    const sorted = values.filter(Number.isFinite).sort((a, b) => a - b);
    const at = (share: number): number => sorted[Math.floor(share * sorted.length)] ?? 0;
    // The emitter is always in view, but a few strays are not.
    return [Math.min(at(0.01), 0), Math.max(at(0.99), 0)];
  });
  const { size } = (description.draw ?? {}) as { size?: unknown };
  const margin = typeof size === 'number' && description.draw?.type === 'billboard' ? size / 3 : 0;
  return {
    center: ends.map(([low, high]) => (low + high) / 2),
    radius: Math.max(...ends.map(([low, high]) => (high - low) / 2), 0.5) + margin,
  };
}
