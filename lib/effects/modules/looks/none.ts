import { defineModule } from '../../schema/module.js';
import { build } from './common.js';

export const none = defineModule({
  type: 'none',
  about: 'Unseen: for particles that only have children.',
  options: {},
  build,
});
