// A step among colliders, leg by leg: respond to what is touched, then follow the true path until
// it next meets a surface, leaves one or comes to rest. A particle that is near none skips it all.
import { repeat, when } from '../../kernel/control.js';
import { always, type Condition, type Scalar, scalar } from '../../kernel/scalar.js';
import { type Vector, vector } from '../../kernel/vector.js';
import type { Particles } from '../description.js';
import { colliders as modules } from '../modules/colliders/index.js';
import { toLive } from '../schema/live.js';
import { TICK } from '../time.js';
import { satisfy } from './constraints.js';
import { any, bounce, noiseIn, support, type Surface } from './contact.js';
import { followCurves, shareUntilMet } from './legs.js';
import { factors, type Push, type Travel } from './motion.js';
import type { Particle } from './particle.js';

type Colliders = Particles['colliders'];
type Outcome = Travel & Pick<Particle, 'life' | 'hits' | 'hitPosition' | 'hitAge'>;

/** Time that is left after this many legs is spent standing still, never in a solid. */
const MOST_LEGS = 32;

export function bounces(colliders: Colliders): boolean {
  return colliders.some(({ response }) => response === 'bounce');
}

/** The surfaces of each collider, seen from `start + shift`. */
function surfacesAt(colliders: Colliders, start: Vector, shift: Vector): Surface[][] {
  return colliders.map((collider) => {
    const { faces, size } = modules.build(collider);
    const { response, restitution, friction } = toLive(collider);
    return faces(start, shift).map((face, i) => {
      // A few units in the last place of the numbers that the distance is made from
      const lengths = face.normal.abs().dot(start.abs().add(shift.abs())).add(size);
      const margin = lengths.mul(2 ** -22).add(1e-6);
      return {
        ...{ ...face, margin, touches: face.distance.atMost(margin).named('touches') },
        seenFrom: (moved) => faces(start, moved)[i],
        ...{
          kills: response === 'kill',
          restitution: scalar(restitution),
          friction: scalar(friction),
        },
      };
    });
  });
}

/** `free` is the step as it would be with nothing in the way, and `carried` a path's part of it. */
export function collide(
  colliders: Colliders,
  start: Particle,
  push: Push,
  h: Scalar,
  free: Travel,
  carried?: Vector,
): Outcome {
  // The path strays from its chord by less than |a| h² / 4.
  const sag = push.acceleration.abs().dot([1, 1, 1]).mul(h.mul(h).mul(0.25));
  const [before, after] = [vector(0, 0, 0), free.shift].map((shift) =>
    surfacesAt(colliders, start.position, shift),
  );
  const isNear = colliders.flatMap((collider, c) =>
    before[c].map(({ distance, margin }, f) => {
      const end = after[c][f].distance;
      // An obstacle may lie between the two ends, but no nearer than (d₀ + d₁ - length) / 2.
      const least = modules.build(collider).surrounds
        ? distance.min(end)
        : distance.add(end).sub(free.shift.length()).mul(0.5);
      return least.atMost(sag.add(margin));
    }),
  );
  const { life, hits, hitPosition, hitAge } = start;
  return when(
    any(isNear).and(start.age.lessThan(life)).and(h.greaterThan(0)).named('isNear'),
    () => walk(colliders, start, push, h, carried),
    { ...free, life, hits, hitPosition, hitAge },
  );
}

function walk(
  colliders: Colliders,
  start: Particle,
  push: Push,
  h: Scalar,
  carried?: Vector,
): Outcome {
  const { position, velocity, life, hits, hitPosition, hitAge } = start;
  const first = {
    ...{ shift: vector(0, 0, 0), velocity, life, hits, hitPosition, hitAge, left: h },
    carry: carried?.over(h.max(TICK)) ?? vector(0, 0, 0),
  };
  return repeat(MOST_LEGS, always(), first, (now) => {
    const all = surfacesAt(colliders, position, now.shift).flat();
    const solid = all.filter(({ kills }) => !kills);
    const keepOut = (
      surfaces: Surface[],
      v: Vector,
      slack: (s: Surface) => Scalar | number,
    ): Vector =>
      satisfy(
        v,
        surfaces.map((s) => ({ ...s, slack: slack(s), applies: s.touches })),
      ).value;

    // 1. Respond: leave any solid, bounce, and find what the particle lies on.
    const shift = now.shift.add(keepOut(all, vector(0, 0, 0), ({ distance }) => distance));
    const carry = carried ? keepOut(solid, now.carry, () => 0) : vector(0, 0, 0);
    const { velocity, isBlow } = bounce(solid, now.velocity, push.acceleration);
    const noise = noiseIn(now.velocity);
    const lies = solid.map((s) =>
      s.touches.and(velocity.dot(s.normal).abs().atMost(noise)).named('lies'),
    );
    const { supported, acceleration, heading, holds } = support(
      solid,
      lies,
      velocity,
      push.acceleration,
    );

    // 2. For the time that is left, the path is  shift + line u + bend u²,  for u from 0 to 1.
    const { glide, fall, decay } = factors(now.left, push.drag);
    const line = velocity.scale(glide).add(carry.scale(now.left)).named('line');
    const bend = acceleration.scale(fall).named('bend');
    const last = velocity.scale(decay).add(acceleration.scale(glide));

    // 3. The leg ends where friction has taken all the speed, or a surface is met or left.
    const [speed, lastSpeed] = [velocity.dot(heading), last.dot(heading)];
    const stop = lastSpeed.lessThan(0).select(speed.div(speed.sub(lastSpeed).max(1e-18)), 2);
    const shares = all.map((s) => shareUntilMet(s, lies[solid.indexOf(s)], line, bend));
    const dies = any(all.map((s, i) => (s.kills ? isFatal(s, line, shares[i]) : always(false))));
    // From deep in a solid the surfaces look different, so the way out is a leg of its own.
    const wasInside = any(solid.map(({ distance, margin }) => distance.lessThan(margin.neg())));
    const u = dies
      .or(wasInside)
      .select(
        0,
        shares.reduce((a, b) => a.min(b), stop.min(1)),
      )
      .named('share');
    const step = line.add(bend.scale(u)).scale(u);
    const reached = velocity.mix(last, u);
    const stopped = reached.sub(heading.scale(reached.dot(heading))).unless(holds, [0, 0, 0]);
    const end = followCurves(
      { shift: shift.add(step), velocity: reached.unless(stop.atMost(u), stopped) },
      { solid, lies, step, supported, acceleration: push.acceleration },
    );
    // Without drag u is the share of the time. With it, most of the way is gone early.
    const lead = push.drag ? now.left.div(glide.max(1e-18)).sub(1).mul(u.neg().add(1)) : scalar(0);
    const left = now.left.mul(u.div(lead.add(1)).neg().add(1)).named('left');

    // Lying on a surface touches it in every step, but only a blow or a death is a collision.
    const strikes = dies.or(isBlow);
    const age = start.age.add(h.sub(now.left).div(TICK).floor().mul(TICK));
    const next = {
      ...{ shift: end.shift, velocity: end.velocity.unless(dies, now.velocity), left },
      carry: carried ? carry : now.carry,
      life: dies.select(age.min(life), now.life),
      hits: strikes.select(hits.add(1), now.hits),
      hitPosition: now.hitPosition.unless(strikes, position.add(shift)),
      hitAge: strikes.select(age, now.hitAge),
    };
    return [next, u.lessThan(1).and(dies.not())];
  });
}

/** A deadly surface is one that the particle is behind, or touches and is heading into. */
function isFatal(
  { touches, distance, margin, normal }: Surface,
  line: Vector,
  share: Scalar,
): Condition {
  const headsIn = line.dot(normal).lessThan(0).or(share.atMost(0));
  return distance.lessThan(margin.neg()).or(touches.and(headsIn)).named('dies');
}
