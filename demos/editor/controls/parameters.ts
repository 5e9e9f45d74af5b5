// The effect's parameters. Moving one calls `set` on the running effect, as a program would.
import { element } from '../../site/dom.js';
import type { Key, Layer, Value } from '../data.js';
import { attempt } from '../messages.js';
import * as parameters from '../parameters.js';
import { type Schema, schemaAt } from '../schema.js';
import type { Slot } from '../slot.js';
import { div, help, select, smallButton } from './inputs.js';
import { type One, valueControl } from './value.js';

const STARTS: Record<string, Value> = { number: 1, vector: [0, 1, 0], color: [1, 1, 1, 1] };

export function parametersControl(root: Slot<Layer>): HTMLElement {
  const rows = [...parameters.parametersOf(root.value).keys()].map((name) => row(root, name));
  const kinds = ['add…', ...Object.keys(STARTS)];
  const add = select('parameters:add', 'Add a parameter', kinds, 'add…', (kind) => {
    const name = parameters.freeName(root.value, kind);
    root.reshape(parameters.declare(root.value, name, STARTS[kind]));
  });
  const about = 'Values that effect.set(name, value) changes as it runs. ◇ binds a value to one.';
  return div('stack', help(about), ...rows, div('options', add));
}

function row(root: Slot<Layer>, name: string): HTMLElement {
  const read = (): Value => parameters.parametersOf(root.value).get(name)!;
  const uses = parameters.usesOf(root.value, name);
  const slot = root
    .part('parameters')
    .part(name, {})
    .view<One>(schemaFor(root.value, read(), uses[0]), read, (value) =>
      root.session.steer(name, value as Value),
    );
  const box = element('input', {
    type: 'text',
    name: `${slot.name}:name`,
    value: name,
    ariaLabel: 'Name of the parameter',
    spellcheck: false,
  });
  box.onchange = () => {
    const to = box.value.trim();
    box.value = name;
    if (to !== name) attempt(() => root.reshape(parameters.renameParameter(root.value, name, to)));
  };
  const remove = smallButton('×', `${slot.name}:remove`, `Remove the parameter ${name}`, () =>
    root.reshape(parameters.removeParameter(root.value, name)),
  );
  const places = uses.map((path) => path.join('.')).join(', ');
  const unit = slot.schema['x-unit'] ? ' A program gives it in radians.' : '';
  const made = div(
    'field parameter',
    box,
    div('control', valueControl(slot)),
    remove,
    help(places ? `Used by ${places}.${unit}` : 'Not used yet.'),
  );
  made.dataset.path = slot.name;
  return made;
}

/** A number gets the slider and the unit of the first place that uses it. */
function schemaFor(file: Layer, value: Value, use?: Key[]): Schema {
  if (Array.isArray(value)) {
    return { 'x-kind': value.length === 3 ? 'vector' : 'rgba', items: { type: 'number' } };
  }
  return { type: 'number', ...(use && schemaAt(file, use)), isSteerable: false };
}
