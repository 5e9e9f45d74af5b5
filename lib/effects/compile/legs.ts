// The geometry of one leg of a step among colliders: where it ends, and how it follows a curve.
import { when } from '../../kernel/control.js';
import { type Condition, type Scalar, scalar } from '../../kernel/scalar.js';
import type { Vector } from '../../kernel/vector.js';
import { opening, type Surface } from './contact.js';
import type { Travel } from './motion.js';

/** The most radians that one leg may slide round a curved surface. */
const LONGEST_ARC = 0.1;

/**
 * How much of the path  line u + bend u²  is free of a surface: 1 or more if all is.
 * For a particle that `lies` on it, how much of the path stays on it.
 */
export function shareUntilMet(
  surface: Surface,
  lies: Condition | undefined,
  line: Vector,
  bend: Vector,
): Scalar {
  const { normal, distance, margin, edge } = surface;
  const curvature = surface.curvature ?? scalar(0);
  const meets = (): Scalar => {
    // gap = c + b u + a u². For a sphere that is (|p|² - radius²) / 2|p₀|, up to u².
    const gap = distance.max(0);
    const c = gap.sub(curvature.mul(gap).mul(gap).mul(0.5));
    const b = line.dot(normal);
    const a = opening(surface, line, bend.scale(2)).mul(0.5);
    const discriminant = b.mul(b).sub(a.mul(c).mul(4));
    // The first root, each in the form that subtracts no two like numbers
    const sum = b.abs().add(discriminant.max(0).sqrt());
    const [headingIn, fallingBack] = [c.mul(2).div(sum.max(1e-18)), sum.div(a.mul(-2).max(1e-18))];
    return b
      .lessThan(0)
      .select(discriminant.lessThan(0).select(1, headingIn), a.lessThan(0).select(fallingBack, 1));
  };
  if (!lies) return meets();
  const arc = surface.curvature
    ? scalar(LONGEST_ARC).div(curvature.abs().mul(line.length()).max(1e-9))
    : 1;
  return when(lies.not(), meets, edge?.(line.add(bend), margin.mul(2)) ?? scalar(arc));
}

/** How a leg began: `supported` is `acceleration` with the push of the surfaces. */
interface Leg {
  solid: Surface[];
  lies: Condition[];
  step: Vector;
  supported: Vector;
  acceleration: Vector;
}

/**
 * A parabola only nearly follows a sphere. This puts the particle back on the surface, with the
 * speed that its energy gives it there.
 */
export function followCurves(
  end: Travel,
  { solid, lies, step, supported, acceleration }: Leg,
): Travel {
  const push = supported.sub(acceleration);
  return solid.reduce(({ shift, velocity }, before, i) => {
    if (!before.curvature) return { shift, velocity };
    const { normal, distance } = before.seenFrom(shift);
    const slides = lies[i].and(push.dot(before.normal).greaterThan(0));
    const gap = distance.sub(slides.select(before.distance.max(0), 0));
    const corrected = (): Travel => {
      const correction = normal.scale(gap.neg());
      // v² = v₀² + 2 a · correction, less the work of the surface's push, which should be none
      const work = acceleration.dot(correction).sub(slides.select(push.dot(step), 0));
      const speed = velocity.dot(velocity).add(work.mul(2)).max(0).sqrt();
      const along = velocity.sub(normal.scale(slides.select(velocity.dot(normal), 0)));
      return { shift: shift.add(correction), velocity: along.normalize().scale(speed) };
    };
    return when(slides.or(gap.lessThan(before.margin.neg())), corrected, { shift, velocity });
  }, end);
}
