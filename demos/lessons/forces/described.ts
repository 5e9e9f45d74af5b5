// The same rain, as a description.
import type { EffectDescription, Force } from 'psystem';
import { REACH } from './rain.js';

const repeller: Force = ({ position, parameters }) => {
  const away = position.sub(parameters.center);
  // a = S max(1 - r / R, 0) u
  const push = away.length().div(REACH).neg().add(1).max(0).mul(parameters.strength);
  return away.normalize().scale(push);
};

export const RAIN: EffectDescription = {
  emit: { rate: 2000 },
  life: 3,
  position: { type: 'line', from: [-8.5, 3.2, 0], to: [8.5, 3.2, 0] },
  velocity: { type: 'point', value: [0, -2, 0] },
  parameters: { center: [0, 0, 0], strength: 30 },
  forces: [repeller, { type: 'acceleration', value: [0, -2, 0] }],
  draw: { type: 'point', scale: false, size: 4, color: [0.37, 0.88, 0.63, 1] },
};
