import type { EffectDescription, Force } from 'psystem';

/** A flame, the haze around it, and a few embers. All the torches together are three draws. */
// prettier-ignore
export const torch: EffectDescription = {
  emit: { rate: 40 },
  life: { min: 0.45, max: 0.75 },
  position: { type: 'disc', radius: 0.07 },
  velocity: { type: 'cone', angle: 0.25, speed: { min: 0.5, max: 0.9 } },
  forces: [
    { type: 'acceleration', value: [0.4, 2.4, 0] },
    { type: 'curlNoise', strength: 1.2, size: 0.8 },
  ],
  draw: {
    type: 'billboard',
    texture: 'flame',
    blend: 'additive',
    rotation: { min: 0, max: 2 * Math.PI },
    size: { overLife: [[0, 0.34], [0.25, 0.5], [1, 0.16]] },
    color: { overLife: [[0, [0.6, 0.36, 0.16, 0.6]], [0.35, [0.8, 0.3, 0.06, 0.9]], [1, [0.8, 0.14, 0.02, 0.2]]] },
  },
  layers: [
    {
      emit: { rate: 2 },
      life: 1,
      position: { type: 'point', value: [0, 0.25, 0] },
      draw: {
        type: 'billboard',
        texture: 'glow',
        blend: 'additive',
        size: { min: 2.2, max: 2.8 },
        color: { overLife: [[0, [1, 0.4, 0.1, 0]], [0.5, [1, 0.4, 0.1, 0.3]], [1, [1, 0.4, 0.1, 0]]] },
      },
    },
    {
      emit: { rate: 1.5 },
      life: { min: 1, max: 3 },
      velocity: { type: 'cone', angle: 0.4, speed: { min: 1, max: 2.5 } },
      forces: [
        { type: 'drag', wind: [0.7, 1.2, 0] },
        { type: 'curlNoise', strength: 2, size: 1.5 },
      ],
      draw: {
        type: 'billboard',
        blend: 'additive',
        size: 0.07,
        color: { overLife: [[0.3, [1, 0.7, 0.3, 1]], [1, [1, 0.25, 0.05, 0]]] },
      },
    },
  ],
};

/** Sparks that skip over the ground, a ring and a flash. It is white: each `play` gives a colour. */
// prettier-ignore
export const impact: EffectDescription = {
  emit: { bursts: [{ count: 260 }] },
  life: { min: 0.7, max: 2 },
  position: { type: 'point', value: [0, 0.1, 0] },
  velocity: { type: 'cone', angle: 0.8, speed: { min: 4, max: 17 } },
  forces: [
    { type: 'acceleration', value: [0, -11, 0] },
    { type: 'drag', amount: 0.7 },
  ],
  colliders: [{ type: 'plane', restitution: 0.45, friction: 0.2 }],
  draw: {
    type: 'streak',
    texture: 'disc',
    blend: 'additive',
    length: 0.08,
    width: 2.5,
    color: { overLife: [[0.6, [1, 1, 1, 1]], [1, [1, 1, 1, 0]]] },
  },
  layers: [
    {
      emit: { bursts: [{ count: 900 }] },
      life: 0.8,
      position: { type: 'disc', radius: 0.1, center: [0, 0.003, 0] },
      velocity: { type: 'radial', speed: { min: 15.3, max: 16 } },
      forces: [{ type: 'drag', amount: 3.5, wind: [0, 0.2, 0] }],
      draw: {
        type: 'billboard',
        texture: 'glow',
        blend: 'additive',
        size: 0.45,
        color: { overLife: [[0, [1, 1, 1, 0.45]], [1, [1, 1, 1, 0]]] },
      },
    },
    {
      emit: { bursts: [{ count: 3 }] },
      life: { min: 0.25, max: 0.6 },
      position: { type: 'point', value: [0, 0.8, 0] },
      draw: {
        type: 'billboard',
        texture: 'glow',
        blend: 'additive',
        size: { overLife: [[0, 6], [1, 2]] },
        color: { overLife: [[0, [1, 1, 1, 1]], [1, [1, 1, 1, 0]]] },
      },
    },
  ],
};

// a = k (target - p)
const pull: Force = ({ position, parameters }) => parameters.target.sub(position).scale(4);

/** Fireflies on springs to `target`, which they circle. */
// prettier-ignore
export const swarm: EffectDescription = {
  parameters: { target: [0, 2, 0] },
  emit: { rate: 350 },
  life: { min: 2, max: 4 },
  position: { type: 'sphere', radius: 1 },
  velocity: { type: 'sphere', speed: 2 },
  forces: [
    pull,
    { type: 'vortex', center: { parameter: 'target' }, strength: { min: 2, max: 7 } },
    { type: 'curlNoise', strength: 7, size: 2 },
    { type: 'drag', amount: { min: 1, max: 3.5 } },
  ],
  draw: {
    type: 'streak',
    texture: 'disc',
    blend: 'additive',
    length: 0.09,
    width: 2.5,
    color: {
      oneOf: [[0.2, 1, 0.6, 0.8], [0.15, 0.7, 1, 0.8], [0.6, 1, 0.4, 0.8]],
      overLife: [[0, [1, 1, 1, 0]], [0.15, [1, 1, 1, 1]], [0.7, [1, 1, 1, 1]], [1, [1, 1, 1, 0]]],
    },
  },
};
