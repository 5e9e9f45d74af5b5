// three.quarks saves an effect as three.js saves any object, with emitters among its children.
import { isRecord } from '../../core/check.js';
import type { Format } from '../format.js';

export const quarks: Format = {
  name: 'a three.quarks effect',
  recognises: (tree) => isRecord(tree.object) && typeof tree.object.type === 'string',
  convert() {
    throw new RangeError('psystem: three.quarks effects cannot be imported');
  },
};
