import { refuse } from '../../core/check.js';
import type { Particles } from '../description.js';
import { steadyForces } from './forces.js';
import { hasTimetable } from './moments.js';

/** Refuses what is legal in its parts but could never show anything. */
export function checkSense(particles: Particles, field: string): void {
  const { draw, colliders, children } = particles;
  const pulls = steadyForces(particles).some(
    ({ value }) => !Array.isArray(value) || value.some(Boolean),
  );
  if (draw.type === 'streak' && draw.along === 'acceleration' && !pulls) {
    refuse(
      `${field}.draw.along`,
      '"velocity" where forces has no constant acceleration',
      draw.along,
    );
  }
  children.forEach((child, i) => {
    const { on, times, rate, perDistance } = child;
    if (hasTimetable(child) && on !== 'birth' && on !== 'death') {
      refuse(
        `${field}.children[${i}].on`,
        '"birth" or "death" beside delay, bursts, rate or perDistance',
        on,
      );
    }
    if (perDistance && (rate || on !== 'birth')) {
      refuse(
        `${field}.children[${i}].perDistance`,
        'left out unless on is "birth" and there is no rate',
        perDistance,
      );
    }
    if (on === 'collision' && colliders.length === 0) {
      refuse(`${field}.children[${i}].on`, '"death" or "trail" where there are no colliders', on);
    }
    if (on !== 'collision' && times !== undefined) {
      refuse(`${field}.children[${i}].times`, 'left out unless on is "collision"', times);
    }
  });
}
