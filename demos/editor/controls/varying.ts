// Numbers and colours that may differ from one particle to the next, and change over life.
import { element } from '../../site/dom.js';
import { kindOf, usualRange } from '../schema.js';
import { Slot } from '../slot.js';
import type { Pair } from './graph.js';
import { div, numberControl, rgbaControl, rounded, smallButton, toggle } from './inputs.js';
import { keysControl } from './keys.js';

type One = number | number[];

/** The long form. A plain value is short for a min and a max that are the same. */
interface Parts {
  min?: One;
  max?: One;
  oneOf?: number[][];
  overLife?: Pair[];
  smooth?: boolean;
}

const WHITE = [1, 1, 1, 1];
const ORANGE = [1, 0.5, 0.1, 1];
const isSame = (a: unknown, b: unknown): boolean => String(a) === String(b);

export function varyingControl(file: Slot<One | Parts>): HTMLElement {
  const [plain, long] = file.schema.anyOf!;
  const isColor = kindOf(plain) === 'rgba';
  const neutral = isColor ? WHITE : 1;

  function read(): Parts {
    const { value } = file;
    const isPlain = typeof value === 'number' || Array.isArray(value);
    return isPlain ? { min: value, max: value } : value;
  }
  function write(parts: Parts = {}, isReshaped = true): void {
    const { min = neutral, max = neutral, oneOf, overLife } = parts;
    const value = isSame(min, max) && !oneOf && !overLife ? min : parts;
    if (isReshaped) file.reshape(value);
    else file.set(value);
  }
  const change = (changes: Parts): void => write({ ...read(), ...changes });
  const base = (): One => read().min ?? read().oneOf?.[0] ?? neutral;
  const slot = new Slot<Parts>(long, file.path, read, write);
  const control = (one: Slot): HTMLElement =>
    isColor ? rgbaControl(one as Slot<number[]>) : numberControl(one as Slot<number>);

  const { min, max, oneOf, overLife, smooth = false } = read();
  const isRandom = !isSame(min, max);
  const single = (): Parts => ({ min: base(), max: base(), oneOf: undefined });

  function values(): HTMLElement[] {
    if (oneOf) return palette(slot.part('oneOf'));
    if (isRandom) {
      return ['min', 'max'].map((end) =>
        div('inputs', element('small', { className: 'end' }, end), control(slot.part(end))),
      );
    }
    const both = (one?: One): void => write({ ...read(), min: one, max: one }, false);
    return [control(new Slot<One>(plain, file.path, base, both) as Slot)];
  }

  /** Another value, for a range to reach to. */
  function farther(from: One): One {
    if (typeof from !== 'number') return isSame(from, WHITE) ? ORANGE : WHITE;
    const [low, high] = usualRange(plain);
    return rounded(from + Math.max(Math.abs(from) / 2, from === 0 ? (high - low) / 4 : 0.01));
  }

  const fade: Pair[] = [
    [0, neutral],
    [1, isColor ? [1, 1, 1, 0] : 0],
  ];
  const option = (key: string, text: string, isOn: boolean, flip: () => Parts): Node | string =>
    key in long.properties! ? toggle(text, `${file.name}:${key}`, isOn, () => change(flip())) : '';
  return div(
    'stack',
    ...values(),
    div(
      'options',
      option('max', 'Random', isRandom, () =>
        isRandom ? single() : { ...single(), max: farther(base()) },
      ),
      option('oneOf', 'Palette', !!oneOf, () =>
        oneOf
          ? single()
          : { min: undefined, max: undefined, oneOf: [base(), farther(base())] as number[][] },
      ),
      option('overLife', 'Over life', !!overLife, () => ({
        overLife: overLife ? undefined : fade,
        smooth: undefined,
      })),
      overLife ? option('smooth', 'Smooth', smooth, () => ({ smooth: !smooth || undefined })) : '',
    ),
    overLife ? keysControl(slot.part('overLife'), smooth) : '',
  );
}

function palette(slot: Slot<number[][]>): HTMLElement[] {
  const { length } = slot.value;
  const rows = slot.value.map((_, i) => {
    const color = slot.part<number[]>(i);
    const remove = smallButton('×', `${color.name}:remove`, 'Remove this colour', () =>
      color.reshape(undefined),
    );
    return div('inputs', rgbaControl(color), Object.assign(remove, { disabled: length === 1 }));
  });
  const add = smallButton('Add a colour', `${slot.name}:add`, 'Add a colour', () =>
    slot.reshape([...slot.value, WHITE]),
  );
  return length < slot.schema.maxItems! ? [...rows, div('options', add)] : rows;
}
