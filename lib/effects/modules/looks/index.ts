import type { InferOutput } from 'valibot';
import { oneOf } from '../../schema/module.js';
import { billboard } from './billboard.js';
import { mesh } from './mesh.js';
import { none } from './none.js';
import { point } from './point.js';
import { ribbon } from './ribbon.js';
import { streak } from './streak.js';

export const looks = oneOf('How particles are drawn.', [
  billboard,
  point,
  streak,
  mesh,
  ribbon,
  none,
]);

export type Draw = InferOutput<typeof looks.schema>;
