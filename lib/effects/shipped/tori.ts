import type { Geometry } from '../../render/looks/look.js';
import type { EffectDescription } from '../description.js';

/** A ring around the z axis: p = ((R + r cos v) cos u, (R + r cos v) sin u, r sin v). */
function torus(R: number, r: number, rings: number, sides: number): Geometry {
  const positions: number[] = [];
  const indices: number[] = [];
  const at = (ring: number, side: number): number => (ring % rings) * sides + (side % sides);
  for (let i = 0; i < rings; i++) {
    for (let j = 0; j < sides; j++) {
      const [u, v] = [(2 * Math.PI * i) / rings, (2 * Math.PI * j) / sides];
      const out = R + r * Math.cos(v);
      positions.push(out * Math.cos(u), out * Math.sin(u), r * Math.sin(v));
      indices.push(
        at(i, j),
        at(i + 1, j),
        at(i, j + 1),
        at(i, j + 1),
        at(i + 1, j),
        at(i + 1, j + 1),
      );
    }
  }
  return { positions, indices };
}

/** A fountain of 500 solid rings, lit and spinning. */
export const tori: EffectDescription = {
  emit: { rate: 500 / 10.5 },
  life: 10.5,
  velocity: { type: 'cone', angle: Math.PI / 6, speed: { min: 1.25, max: 1.5 } },
  forces: [{ type: 'acceleration', value: [0, -0.4, 0] }],
  draw: {
    type: 'mesh',
    geometry: torus(0.07, 0.03, 16, 8),
    color: [1, 0.58, 0.2, 1],
    axis: [1, 0, 0],
    rotation: { min: 0, max: 2 * Math.PI },
    spin: { min: -15, max: 15 },
  },
};
