// dp/dt = factor × v
import { optional } from 'valibot';
import { defineModule } from '../../schema/module.js';
import { varying } from '../../schema/varying.js';
import { type Influence, vary } from '../formulas.js';
import { SPACE } from './common.js';

export const speedScale = defineModule({
  type: 'speedScale',
  about: 'Speed over life: scales how far its velocity takes a particle, and leaves the velocity.',
  options: { factor: optional(varying('0 stops it.', { min: 0, usual: [0, 3] }), 1), ...SPACE },
  build: ({ factor }): Influence => ({ pace: (particle) => vary(factor, particle) }),
});
