// The value of one key of a curve: a factor or a colour, or two to draw between.
import { kindOf, resolve, type Schema } from '../schema.js';
import type { Slot } from '../slot.js';
import { div, toggle } from './inputs.js';
import { ends, farther, isRange, type Range } from './ranges.js';
import { type One, valueControl } from './value.js';

export function keyValueControl(slot: Slot<One | Range>): HTMLElement {
  const [plain, range] = slot.schema.anyOf ?? [slot.schema];
  // It multiplies the value, so it has neither the value's unit nor its usual size.
  const factor: Schema = { ...resolve(plain), 'x-usual': [0, 2], 'x-unit': undefined };
  const form = kindOf(factor) === 'rgba' ? plain : factor;
  const one = slot.as<One>(form);
  if (!range) return valueControl(one);

  const random = toggle('Random', `${slot.name}:max`, isRange(slot.value), () => {
    const { value } = slot;
    slot.reshape(isRange(value) ? value.min : { min: value, max: farther(one) });
  });
  if (!isRange(slot.value)) return div('stack', valueControl(one), div('options', random));

  const { variance } = range.properties!;
  const two = slot.as({ ...range, properties: { ...range.properties, min: form, max: form } });
  const isWide = !!slot.value.variance;
  const flip = (): void => two.part('variance').reshape(isWide ? undefined : [0.2, 0.2, 0.2, 0]);
  const widen = variance ? toggle('Variance', `${slot.name}:variance`, isWide, flip) : '';
  const values = ends(two, isWide ? ['min', 'max', 'variance'] : undefined);
  return div('stack', ...values, div('options', random, widen));
}
