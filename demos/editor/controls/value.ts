// One number, vector or colour, which a parameter may stand in for.
import type { Value } from '../data.js';
import { type Binding, declare, freeName, isBinding, parametersOf } from '../parameters.js';
import { kindOf } from '../schema.js';
import type { Slot } from '../slot.js';
import { div, labelOf, select } from './inputs.js';
import { numberControl, rgbaControl, vectorControl } from './numbers.js';

export type One = Value | Binding;

/** What it comes to now. */
export function valueOf({ session }: Slot, one: One): Value {
  return isBinding(one) ? (parametersOf(session.root.value).get(one.parameter) ?? 0) : one;
}

export function valueControl(slot: Slot<One>): HTMLElement {
  if (isBinding(slot.value)) return div('inputs bound', bindingMenu(slot));
  const kind = kindOf(slot.schema);
  const draw = kind === 'rgba' ? rgbaControl : kind === 'vector' ? vectorControl : numberControl;
  const control = draw(slot as never);
  if (slot.schema.isSteerable) control.append(bindingMenu(slot));
  return control;
}

function bindingMenu(slot: Slot<One>): HTMLElement {
  const { session, value: one } = slot;
  const { root } = session;
  const sizeOf = (value: Value): number => [value].flat().length;
  const fitting = [...parametersOf(root.value)]
    .filter(([, value]) => sizeOf(value) === sizeOf(valueOf(slot, one)))
    .map(([name]) => [`use:${name}`, `Parameter: ${name}`]);
  const choices = [['fixed', 'Fixed value'], ...fitting, ['new', 'New parameter']];

  function choose(choice: string): void {
    const value = valueOf(slot, slot.value);
    if (choice === 'fixed') return slot.reshape(value);
    if (choice !== 'new') return slot.reshape({ parameter: choice.slice('use:'.length) });
    const words = slot.path.filter((key) => !/^(\d+|min|max|oneOf|overLife)$/.test(String(key)));
    const parameter = freeName(root.value, String(words.at(-1)));
    session.together(() => {
      root.reshape(declare(root.value, parameter, value));
      slot.reshape({ parameter });
    });
  }
  const chosen = isBinding(one) ? `use:${one.parameter}` : 'fixed';
  const label = `${labelOf(slot)}: fixed, or a parameter`;
  const menu = select(`${slot.name}:bind`, label, Object.fromEntries(choices), chosen, choose);
  menu.title = 'Fixed, or a parameter that a program can change';
  return isBinding(one) ? menu : div('bind', menu);
}
