// A demo's settings: shown in a panel, and kept in the URL so that a link opens the same picture.
import { type BindingParams, Pane } from 'tweakpane';

export interface Setting<T> {
  value: T;
  /** What Tweakpane needs to know, beside the value. */
  control: BindingParams;
  /** The value that a URL's text stands for, if it is legal. */
  read(text: string): T | undefined;
  legal: string;
}

export type Settings = Record<string, Setting<string | number>>;
export type Values<S extends Settings> = { [Name in keyof S]: S[Name]['value'] };

export function slider(value: number, min: number, max: number, step = 1): Setting<number> {
  return {
    value,
    control: { min, max, step },
    read: (text) =>
      text !== '' && +text >= min && +text <= max && (step < 1 || Number.isInteger(+text))
        ? +text
        : undefined,
    legal: `a ${step < 1 ? '' : 'whole '}number from ${min} to ${max}`,
  };
}

/** The first choice is the default. */
export function choice<const T extends string | number>(...choices: T[]): Setting<T> {
  return {
    value: choices[0],
    control: { options: choices.map((value) => ({ text: String(value), value })) },
    read: (text) => choices.find((value) => String(value) === text),
    legal: `one of ${choices.join(', ')}`,
  };
}

export function text(value: string): Setting<string> {
  return { value, control: { view: 'text' }, read: (given) => given, legal: 'text' };
}

/** The values in the URL, over the defaults. `complain` hears of any that is not legal. */
export function readSettings<S extends Settings>(
  settings: S,
  complain: (message: string) => void,
): Values<S> {
  const query = new URLSearchParams(location.search);
  const entries = Object.entries(settings).map(([name, { value, read, legal }]) => {
    const given = query.get(name);
    const found = given === null ? value : read(given);
    if (found === undefined) complain(`${name} in the link must be ${legal}, but is "${given}"`);
    return [name, found ?? value];
  });
  return Object.fromEntries(entries);
}

/** Shows a control for each setting. It changes `values` in place, and then calls `onChange`. */
export function createPanel(
  container: HTMLElement,
  settings: Settings,
  values: Values<Settings>,
  onChange: () => void,
): void {
  const pane = new Pane({ container, title: 'Settings', expanded: innerWidth > 640 });
  for (const [name, { control }] of Object.entries(settings)) {
    const binding = pane.addBinding(values, name, control);
    for (const field of binding.element.querySelectorAll('input, select')) field.ariaLabel = name;
    binding.on('change', ({ last }) => {
      if (!last) return;
      const url = new URL(location.href);
      url.searchParams.set(name, String(values[name]));
      history.replaceState(null, '', url);
      onChange();
    });
  }
}
