// Native inputs with labels, so that they work by keyboard, touch and screen reader as they are.
import { element } from '../../site/dom.js';

export interface Control<T> {
  readonly element: HTMLElement;
  /** Setting it moves the control, as if the reader had. */
  value: T;
  /** Calls `listen` after each change. The figure is drawn again in any case. */
  onChange(listen: (value: T) => void): Control<T>;
}

export interface Range {
  value: number;
  min: number;
  max: number;
  /** Default: 1. */
  step?: number;
  /** How the value is written beside the slider. */
  format?(value: number): string;
}

function control<T>(holder: HTMLElement, read: () => T, write: (value: T) => void): Control<T> {
  return {
    element: holder,
    get value() {
      return read();
    },
    set value(value) {
      write(value);
      holder.dispatchEvent(new Event('input', { bubbles: true }));
    },
    onChange(listen) {
      holder.addEventListener('input', () => listen(read()));
      return this;
    },
  };
}

export function slider(name: string, label: string, range: Range): Control<number> {
  const { value, min, max, step = 1, format = String } = range;
  const input = element('input', { type: 'range', name, autocomplete: 'off' });
  Object.assign(input, { min, max, step, value });
  const shown = element('span', { className: 'value', ariaHidden: 'true' });
  const show = (now: number): void => void (input.ariaValueText = shown.textContent = format(now));
  show(value);
  return control(
    element('label', { className: 'slider' }, element('span', {}, label), shown, input),
    () => input.valueAsNumber,
    (now) => (input.valueAsNumber = now),
  ).onChange(show);
}

export function toggle(name: string, label: string, checked: boolean): Control<boolean> {
  const input = element('input', { type: 'checkbox', name, checked, autocomplete: 'off' });
  return control(
    element('label', { className: 'toggle' }, input, label),
    () => input.checked,
    (now) => (input.checked = now),
  );
}

/** `choices` gives each value's label. */
export function choice<T extends string>(
  name: string,
  label: string,
  choices: Record<T, string>,
  first = Object.keys(choices)[0] as T,
): Control<T> {
  const inputs = (Object.keys(choices) as T[]).map((value) =>
    element('input', { type: 'radio', name, value, checked: value === first, autocomplete: 'off' }),
  );
  const labels = inputs.map((input) => element('label', {}, input, choices[input.value as T]));
  const group = { className: 'choice', role: 'radiogroup', ariaLabel: label };
  return control(
    element('div', group, element('span', {}, label), ...labels),
    () => inputs.find(({ checked }) => checked)!.value as T,
    (now) => inputs.forEach((input) => (input.checked = input.value === now)),
  );
}
