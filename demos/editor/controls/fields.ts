// From a schema to its controls. Nothing here knows any module by name.
import { element } from '../../site/dom.js';
import { aboutOf, kindOf, resolve, type Schema, starter, titleOf, typeOf } from '../schema.js';
import type { Slot } from '../slot.js';
import * as inputs from './inputs.js';
import { div, help, labelOf, select, smallButton } from './inputs.js';
import { keysControl } from './keys.js';
import { isRare, rareFold } from './layout.js';
import { numberControl, numbersControl } from './numbers.js';
import { textureControl } from './texture.js';
import { valueControl } from './value.js';
import { varyingControl } from './varying.js';

type Module = { type: string } & Record<string, unknown>;

const CONTROLS: Record<string, (slot: never) => HTMLElement> = {
  number: valueControl,
  integer: numberControl,
  flag: inputs.flagControl,
  choice: inputs.choiceControl,
  vector: valueControl,
  rgba: valueControl,
  numbers: numbersControl,
  range: varyingControl,
  varying: varyingControl,
  color: varyingControl,
  curve: (slot: Slot<never>) => keysControl(slot, false, ['start', 'end']),
  texture: textureControl,
  either: eitherControl,
  list: listControl,
  modules: moduleControl,
  object: (slot: Slot) => div('fields', ...fields(slot.name, partsOf(slot))),
};

export function control(slot: Slot): HTMLElement {
  return CONTROLS[kindOf(slot.schema)](slot as never);
}

/** The keys of an object that there is something to choose for. */
export function partsOf(slot: Slot): Slot[] {
  const parts = Object.keys(slot.schema.properties!).map((key) => slot.part(key));
  return parts.filter(({ schema }) => kindOf(schema) in CONTROLS && schema.const === undefined);
}

/** True for what has controls within it, and so takes the whole width. */
export function isGroup({ schema }: Slot): boolean {
  return ['object', 'list', 'modules'].includes(kindOf(schema));
}

/** The common ones, and then a fold with the rare. */
export function fields(name: string, slots: Slot[]): HTMLElement[] {
  const rare = slots.filter(isRare);
  const common = slots.filter((slot) => !isRare(slot)).map(field);
  return rare.length > 0 ? [...common, rareFold(name, rare, rare.map(field))] : common;
}

/** A label, the control and the schema's words about it. */
export function field(slot: Slot): HTMLElement {
  const { schema, name, isRequired, isGiven } = slot;
  const title = titleOf(String(slot.path.at(-1)));
  const label = element('label', { className: 'name' }, title);
  const hasDefault = schema.default !== undefined;
  // Flags, choices and lists that may be empty can show by themselves that they are left out.
  const showsLack = ['flag', 'choice', 'list'].includes(kindOf(schema)) && !schema.minItems;
  const canBeOff = !isRequired && !hasDefault && !showsLack;
  if (canBeOff) {
    const box = element('input', { type: 'checkbox', name: `${name}:on`, checked: isGiven });
    box.onchange = () => slot.reshape(box.checked ? starter(schema) : undefined);
    label.prepend(box);
  }
  const reset = smallButton('↺', `${name}:reset`, `Reset ${labelOf(slot).toLowerCase()}`, () =>
    slot.reshape(undefined),
  );
  const isOff = canBeOff && !isGiven;
  const row = div(
    `field ${isOff ? 'off' : kindOf(schema)}${isGroup(slot) && !isOff ? ' group' : ''}`,
    label,
    isOff ? '' : div('control', control(slot)),
    hasDefault && !isGroup(slot) ? Object.assign(reset, { className: 'small reset' }) : '',
    help(aboutOf(schema)),
  );
  row.dataset.path = name;
  return row;
}

/** A value with several forms. One that is a choice, such as "random", is offered by name. */
function eitherControl(slot: Slot): HTMLElement {
  const [first, ...others] = slot.schema.anyOf!;
  const words = others.flatMap((form) => form.enum ?? []);
  const { value } = slot;
  const isWord = typeof value === 'string';
  const flag = others.find(({ type }) => type === 'boolean');
  const form = typeof value === 'boolean' ? flag! : first;
  const toggles = words.map((word) =>
    inputs.toggle(titleOf(word), `${slot.name}:${word}`, value === word, () =>
      slot.reshape(value === word ? starter(slot.as(first).schema) : word),
    ),
  );
  return div('stack', isWord ? '' : control(slot.as(form)), div('options', ...toggles));
}

function moduleControl(slot: Slot<Module>): HTMLElement {
  const modules = slot.schema.anyOf!;
  const find = (type: string): Schema => modules.find((module) => typeOf(module) === type)!;
  const module = find(slot.value.type);

  /** What means the same in both modules stays as it is. */
  function switchTo(type: string): void {
    const meaning = (of: Schema, key: string): string =>
      JSON.stringify({ ...of.properties![key], default: undefined });
    const kept = Object.entries(slot.value).filter(
      ([key]) => meaning(module, key) === meaning(find(type), key),
    );
    slot.reshape({ ...(starter(find(type)) as Module), ...Object.fromEntries(kept) });
  }
  const label = `${labelOf(slot)} type`;
  const types = select(`${slot.name}.type`, label, modules.map(typeOf), slot.value.type, switchTo);
  const head = div('module-head', types, help(module.description));
  const made = div('fields', head, ...fields(slot.name, partsOf(slot.as(module))));
  made.dataset.path = slot.name;
  return made;
}

function listControl(slot: Slot<unknown[]>): HTMLElement {
  const { minItems = 0, maxItems = Infinity, items } = slot.schema;
  const item = resolve(items as Schema);
  const list = (): unknown[] => slot.value ?? [];
  const rows = list().map((_, i) => {
    const part = slot.part(i);
    const remove = smallButton(
      '×',
      `${part.name}:remove`,
      `Remove ${labelOf(part).toLowerCase()}`,
      () =>
        list().length === 1 && !slot.isRequired ? slot.reshape(undefined) : part.reshape(undefined),
    );
    remove.disabled = list().length <= minItems;
    return div(isGroup(part) ? 'item card' : 'item', control(part), remove);
  });

  const [name, label] = [`${slot.name}:add`, `Add to ${labelOf(slot).toLowerCase()}`];
  const append = (value: unknown): void => slot.reshape([...list(), value]);
  let add;
  if (kindOf(item) === 'modules') {
    const modules = item.anyOf!;
    const types = modules.map(typeOf);
    add = select(name, label, ['add…', ...types], 'add…', (type) =>
      append(starter(modules[types.indexOf(type)])),
    );
  } else {
    add = smallButton('Add', name, label, () => append(list().at(-1) ?? starter(item)));
  }
  add.disabled = list().length >= maxItems;
  return div('stack', ...rows, div('options', add));
}
