// A child's size and colour, picked by when it is born and not by chance. look.ts says where they are kept.
import { type Scalar, scalar } from '../../kernel/scalar.js';
import { vector } from '../../kernel/vector.js';
import type { Child } from '../description.js';
import { sample } from '../modules/formulas.js';
import type { Particle } from './particle.js';

/** `t` is the share of its life that the parent has had. */
export function withPicks({ pick, effect: { draw } }: Child, child: Particle, t: Scalar): Particle {
  if (!pick || draw.type === 'none') return child;
  /** The nearest of so many even steps. */
  const stepOf = (keys: [number, number][] = [], steps: number): Scalar | undefined =>
    sample({ keys, smooth: false }, t, ([, share]) => scalar(share))
      ?.mul(steps - 1)
      .add(0.5)
      .floor();
  const { x, y, z } = child.look;
  const luck = y.mul(1 / 65536).floor();
  const color = stepOf(pick.color, draw.color.oneOf?.length ?? 256) ?? luck;
  const size = stepOf(pick.size, 65536) ?? y.sub(luck.mul(65536));
  return { ...child, look: vector(x, color.mul(65536).add(size), z) };
}
