// Numbers and colours that may differ from one particle to the next, and change over life.
import { isSame } from '../data.js';
import { isBinding } from '../parameters.js';
import { kindOf } from '../schema.js';
import type { Slot } from '../slot.js';
import { div, smallButton, toggle } from './inputs.js';
import { keysControl } from './keys.js';
import { ends, farther, isRange, type Key, WHITE } from './ranges.js';
import { type One, valueControl } from './value.js';

/** The long form. A plain value is short for a min and a max that are the same. */
interface Parts {
  min?: One;
  max?: One;
  oneOf?: One[];
  perChannel?: boolean;
  clampKeys?: boolean;
  overLife?: Key[];
  smooth?: boolean;
  together?: boolean;
}

export function varyingControl(file: Slot<One | Parts>): HTMLElement {
  const [plain, long] = file.schema.anyOf!;
  const isColor = kindOf(plain) === 'rgba';
  const neutral = isColor ? WHITE : 1;

  function read(): Parts {
    const { value } = file;
    const isPlain = typeof value === 'number' || Array.isArray(value) || isBinding(value);
    return isPlain ? { min: value, max: value } : value;
  }
  function write(parts: Parts = {}, isReshaped = true): void {
    const { min = neutral, max = neutral, oneOf, overLife } = parts;
    file.write(isSame(min, max) && !oneOf && !overLife ? min : parts, isReshaped);
  }
  const change = (changes: Parts): void => write({ ...read(), ...changes });
  const base = (): One => read().min ?? read().oneOf?.[0] ?? neutral;
  const slot = file.view<Parts>(long, read, write);
  const both = file.view<One>(plain, base, (one, isReshaped) =>
    write({ ...read(), min: one, max: one }, isReshaped),
  );

  const { min, max, oneOf, overLife, smooth = false } = read();
  const isRandom = !isSame(min, max);
  const hasRandomKeys = !!overLife?.some(([, value]) => isRange(value));
  const hasVariance = !!overLife?.some(([, value]) => isRange(value) && value.variance);
  const single = (): Parts => ({ min: base(), max: base(), oneOf: undefined });
  const values = oneOf ? palette(slot.part('oneOf')) : isRandom ? ends(slot) : [valueControl(both)];
  const fade: Key[] = [
    [0, neutral],
    [1, isColor ? [1, 1, 1, 0] : 0],
  ];

  function option(key: string, text: string, isOn: boolean, flip: () => Parts): Node | string {
    if (!(key in long.properties!)) return '';
    return toggle(text, `${file.name}:${key}`, isOn, () => change(flip()));
  }
  function flag(key: keyof Parts, text: string, matters: boolean): Node | string {
    const isOn = !!read()[key];
    const made =
      matters || isOn ? option(key, text, isOn, () => ({ [key]: !isOn || undefined })) : '';
    return made && Object.assign(made, { title: long.properties![key].description });
  }
  return div(
    'stack',
    ...values,
    div(
      'options',
      option('max', 'Random', isRandom, () =>
        isRandom ? single() : { ...single(), max: farther(both) },
      ),
      option('oneOf', 'Palette', !!oneOf, () =>
        oneOf ? single() : { min: undefined, max: undefined, oneOf: [base(), farther(both)] },
      ),
      option('overLife', 'Over life', !!overLife, () => ({
        overLife: overLife ? undefined : fade,
        smooth: undefined,
        together: undefined,
        clampKeys: undefined,
      })),
      flag('smooth', 'Smooth', !!overLife),
      flag('together', 'Together', hasRandomKeys),
      flag('perChannel', 'Per channel', isRandom || hasRandomKeys),
      flag('clampKeys', 'Clamp keys', hasVariance),
    ),
    overLife ? keysControl(slot.part('overLife'), smooth) : '',
  );
}

function palette(slot: Slot<One[]>): HTMLElement[] {
  const { length } = slot.value;
  const rows = slot.value.map((_, i) => {
    const color = slot.part<One>(i);
    const remove = smallButton('×', `${color.name}:remove`, 'Remove this colour', () =>
      color.reshape(undefined),
    );
    return div('inputs', valueControl(color), Object.assign(remove, { disabled: length === 1 }));
  });
  const add = smallButton('Add a colour', `${slot.name}:add`, 'Add a colour', () =>
    slot.reshape([...slot.value, WHITE]),
  );
  return length < slot.schema.maxItems! ? [...rows, div('options', add)] : rows;
}
