// The controls for single values.
import { button, element } from '../../site/dom.js';
import { titleOf, usualRange } from '../schema.js';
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

export function select(
  name: string,
  label: string,
  choices: string[],
  chosen: string,
  choose: (choice: string) => void,
): HTMLSelectElement {
  const options = choices.map((value) => new Option(titleOf(value), value));
  const made = element('select', { name, ariaLabel: label }, ...options);
  return Object.assign(made, { value: chosen, onchange: () => choose(made.value) });
}

/** Four digits are enough to read. The file keeps all of them until the value is changed. */
const short = (value: number): string =>
  String(Number.isInteger(value) ? value : +value.toPrecision(4));

export function numberBox(slot: Slot<number>): HTMLInputElement {
  const step = slot.schema.type === 'integer' ? '1' : 'any';
  const box = element('input', { type: 'number', step, name: slot.name, ariaLabel: labelOf(slot) });
  box.value = short(slot.value);
  box.onchange = () => {
    if (Number.isFinite(box.valueAsNumber)) slot.set(box.valueAsNumber);
    else box.value = short(slot.value);
  };
  return box;
}

/** A slider over the usual values, and a box for any other. */
export function numberControl(slot: Slot<number>): HTMLElement {
  const [low, high] = usualRange(slot.schema);
  // A power of ten that gives 100 to 1,000 stops, so that values come out round.
  const fine = 10 ** Math.floor(Math.log10((high - low) / 100));
  const step = slot.schema.type === 'integer' ? 1 : fine;
  const box = numberBox(slot);
  const slider = element('input', { type: 'range', name: `${slot.name}:slider` });
  Object.assign(slider, { min: low, max: high, step, value: slot.value, ariaLabel: box.ariaLabel });
  slider.oninput = () => {
    box.value = slider.value;
    slot.set(slider.valueAsNumber);
  };
  box.addEventListener('change', () => (slider.value = box.value));
  return div('inputs', slider, box);
}

/** A box whose letter can be dragged sideways, for where there is no room for a slider. */
function draggableNumber(letter: string, slot: Slot<number>): HTMLElement {
  const box = numberBox(slot);
  const grip = element('span', { className: 'grip', title: 'Drag sideways' }, letter);
  grip.onpointerdown = ({ pointerId, clientX: start }) => {
    const from = slot.value;
    grip.setPointerCapture(pointerId);
    grip.onpointermove = ({ clientX }) => {
      slot.set(rounded(from + 0.05 * Math.round(clientX - start)));
      box.value = short(slot.value);
    };
  };
  grip.onlostpointercapture = () => (grip.onpointermove = null);
  return element('label', {}, grip, box);
}

export function vectorControl(slot: Slot<number[]>): HTMLElement {
  const axes = [...'xyz'].map((axis, i) => draggableNumber(axis, slot.part(i)));
  return div('inputs vector', ...axes);
}

export function flagControl(slot: Slot<boolean>): HTMLElement {
  const { name, value: checked } = slot;
  const box = element('input', { type: 'checkbox', name, checked, ariaLabel: labelOf(slot) });
  box.onchange = () => slot.set(box.checked);
  return box;
}

export function choiceControl(slot: Slot<string>): HTMLElement {
  return select(slot.name, labelOf(slot), slot.schema.enum!, slot.value, (x) => slot.set(x));
}

export const rounded = (value: number): number => Math.round(1000 * value) / 1000;

export function rgbaControl(slot: Slot<number[]>): HTMLElement {
  const hex = slot.value.slice(0, 3).map((c) =>
    Math.round(255 * c)
      .toString(16)
      .padStart(2, '0'),
  );
  const picker = element('input', { type: 'color', name: slot.name, ariaLabel: labelOf(slot) });
  picker.value = `#${hex.join('')}`;
  picker.oninput = () => {
    const rgb = picker.value.match(/\w\w/g)!.map((pair) => rounded(parseInt(pair, 16) / 255));
    slot.set([...rgb, slot.value[3]]);
  };
  const alpha = numberControl(slot.part(3, { type: 'number', minimum: 0, maximum: 1 }));
  for (const input of alpha.children) input.ariaLabel = `${labelOf(slot)} alpha`;
  return div('inputs', picker, element('small', { title: 'Alpha' }, 'α'), alpha);
}

/** A long list of numbers, as text to paste into. */
export function numbersControl(slot: Slot<unknown[]>): HTMLElement {
  const area = element('textarea', { name: slot.name, ariaLabel: labelOf(slot), rows: 3 });
  area.value = slot.value.join(', ');
  // A word that is no number goes in as it is, so that the message shows it.
  area.onchange = () =>
    slot.set(
      (area.value.match(/[^\s,[\]]+/g) ?? []).map((word) => (isFinite(+word) ? +word : word)),
    );
  return area;
}
