// The plain parts that controls are made of.
import { button, element } from '../../site/dom.js';
import { titleOf } from '../schema.js';
import type { Slot } from '../slot.js';

export function div(className: string, ...children: (Node | string)[]): HTMLDivElement {
  return element('div', { className }, ...children);
}

/** For screen readers: 'Draw size min'. */
export function labelOf({ path }: Slot): string {
  return titleOf(path.slice(path.lastIndexOf('effect') + 1).join(' '));
}

export function smallButton(
  text: string,
  name: string,
  label: string,
  onclick: () => void,
): HTMLButtonElement {
  return Object.assign(button(text, onclick, label), {
    name,
    ariaLabel: label,
    className: 'small',
  });
}

/** A button that stays down. */
export function toggle(text: string, name: string, isOn: boolean, flip: () => void): HTMLElement {
  return Object.assign(button(text, flip), { name, ariaPressed: `${isOn}`, className: 'small' });
}

/** `choices` are values, or the text to show for each value. */
export function select(
  name: string,
  label: string,
  choices: string[] | Record<string, string>,
  chosen: string,
  choose: (choice: string) => void,
): HTMLSelectElement {
  const options = Array.isArray(choices)
    ? choices.map((value) => new Option(titleOf(value), value))
    : Object.entries(choices).map(([value, text]) => new Option(text, value));
  const made = element('select', { name, ariaLabel: label }, ...options);
  return Object.assign(made, { value: chosen, onchange: () => choose(made.value) });
}

export function help(text = ''): HTMLElement | string {
  return text && element('small', { className: 'help' }, text);
}

export function flagControl(slot: Slot<boolean>): HTMLElement {
  const { name, value: checked = false } = slot;
  const box = element('input', { type: 'checkbox', name, checked, ariaLabel: labelOf(slot) });
  box.onchange = () => slot.write(box.checked || (slot.schema.default ? false : undefined), false);
  return box;
}

export function choiceControl(slot: Slot<string>): HTMLElement {
  const { name, schema, isRequired, value = 'default' } = slot;
  const mayLack = !isRequired && schema.default === undefined;
  const choices = mayLack ? ['default', ...schema.enum!] : schema.enum!;
  return select(name, labelOf(slot), choices, value, (choice) =>
    slot.write(choice === 'default' ? undefined : choice, false),
  );
}

export const rounded = (value: number): number => Math.round(1000 * value) / 1000;
