// The two kernels of the particles that come from the emitter.
import type { Vector } from '../../kernel/vector.js';
import type { Particles } from '../description.js';
import { TICK } from '../time.js';
import { Inputs, type Particle, readParticle } from './inputs.js';
import { advance, spawn } from './life-cycle.js';

/** Starts a run of births, each at its own moment and place, and brings it to the end of the step. */
export function birth(particles: Particles): Particle {
  const inputs = new Inputs();
  const key = inputs.key('own', 0);
  const n = inputs.slot.toScalar().sub(inputs.scalar('firstSlot')).named('n');

  // age = eldest - ceil((n + phase) interval). An add before a multiply cannot be fused by a
  // driver, so the rounding, and with it the tick, is the same on every back end.
  const delay = n.add(inputs.scalar('phase')).single().mul(inputs.scalar('interval')).single();
  const age = inputs.scalar('eldest').add(delay.neg().floor()).single().max(0).mul(TICK);

  const position = inputs.vector('origin').add(inputs.vector('spacing').scale(n));
  const turn = ({ x, y, z }: Vector): Vector =>
    inputs
      .vector('xAxis')
      .scale(x)
      .add(inputs.vector('yAxis').scale(y))
      .add(inputs.vector('zAxis').scale(z));
  return advance(particles, key, spawn(particles, key, { position, turn }), age.named('age'));
}

export function step(particles: Particles): Particle {
  const inputs = new Inputs();
  return advance(particles, inputs.key('own', 0), readParticle('own'), inputs.scalar('dt'));
}
