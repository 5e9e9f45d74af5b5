// The controls for numbers, and for vectors and rotations, which are three numbers.
import { quat } from 'gl-matrix';
import { element } from '../../site/dom.js';
import { usualRange } from '../schema.js';
import type { Slot } from '../slot.js';
import { div, labelOf, rounded } from './inputs.js';
import { createScale, inDegrees, toAngles } from './scales.js';

/** Four digits are enough to read. The file keeps all of them until the value is changed. */
const short = (value: number): string =>
  String(Number.isInteger(value) ? value : +value.toPrecision(4));

export function numberBox(slot: Slot<number>): HTMLInputElement {
  const isWhole = slot.schema.type === 'integer';
  const step = isWhole ? '1' : 'any';
  const box = element('input', { type: 'number', step, name: slot.name, ariaLabel: labelOf(slot) });
  box.value = short(slot.value);
  box.onchange = () => {
    if (Number.isFinite(box.valueAsNumber)) slot.set(box.valueAsNumber);
    if (box.isConnected) box.value = short(slot.value);
  };
  // The browser's arrows step by 1, which is no use at 0.08. These change the second digit.
  box.onkeydown = (event) => {
    const sign = { ArrowUp: 1, ArrowDown: -1 }[event.key];
    const from = box.valueAsNumber;
    if (!sign || isWhole || !Number.isFinite(from)) return;
    event.preventDefault();
    const step = Math.max(10 ** (Math.floor(Math.log10(Math.abs(from))) - 1), 0.01);
    const { minimum = -Infinity, maximum = Infinity } = slot.schema;
    const to = rounded(from + sign * step);
    if (to < minimum || to > maximum) return;
    box.value = String(to);
    box.dispatchEvent(new Event('change'));
  };
  return box;
}

/** A slider over the usual values, and a box for any other. */
export function numberControl(file: Slot<number>): HTMLElement {
  const isAngle = file.schema['x-unit'] === 'radians';
  const slot = isAngle ? inDegrees(file) : file;
  const { schema } = slot;
  const scale = createScale(schema, usualRange(schema), slot.value, !isAngle);
  const box = numberBox(slot);
  const slider = element('input', { type: 'range', name: `${slot.name}:slider` });
  Object.assign(slider, { min: 0, max: scale.stops, ariaLabel: box.ariaLabel });
  function follow(): void {
    slider.valueAsNumber = scale.stopOf(slot.value);
    slider.ariaValueText = box.value;
  }
  slider.oninput = () => {
    const value = scale.valueAt(slider.valueAsNumber);
    slider.ariaValueText = box.value = short(value);
    if (value !== slot.value) slot.set(value);
  };
  box.addEventListener('change', () => box.isConnected && follow());
  follow();
  return div('inputs', slider, box, isAngle ? degreeSign() : '');
}

const degreeSign = (): HTMLElement => element('span', { title: 'Degrees' }, '°');

/** A box whose letter can be dragged sideways, for where there is no room for a slider. */
function draggableNumber(letter: string, slot: Slot<number>, perPixel: number): HTMLElement {
  const box = numberBox(slot);
  const grip = element('span', { className: 'grip', title: 'Drag sideways' }, letter);
  grip.onpointerdown = ({ pointerId, clientX: start }) => {
    const from = slot.value;
    grip.setPointerCapture(pointerId);
    grip.onpointermove = ({ clientX }) => {
      slot.set(rounded(from + perPixel * Math.round(clientX - start)));
      box.value = short(slot.value);
    };
  };
  grip.onlostpointercapture = () => (grip.onpointermove = null);
  return element('label', {}, grip, box);
}

export function vectorControl(slot: Slot<number[]>, perPixel?: number): HTMLElement {
  // A vector in pixels is a hundred times as long as one in metres.
  const step = perPixel ?? (Math.hypot(...slot.value) > 50 ? 1 : 0.05);
  const axes = [...'xyz'].map((axis, i) => draggableNumber(axis, slot.part(i), step));
  return div('inputs vector', ...axes);
}

/** A quaternion, as turns about x, then y, then z. */
function rotationControl(slot: Slot<number[]>): HTMLElement {
  // Several sets of angles give one rotation, so those that were typed are kept.
  let angles = toAngles(slot.value).map(rounded);
  const view = slot.view<number[]>(
    { items: { type: 'number' } },
    () => angles,
    (typed) => {
      const [x, y, z] = (angles = typed!);
      slot.set(Array.from(quat.fromEuler([0, 0, 0, 1], x, y, z), (part) => +part.toFixed(8)));
    },
  );
  const control = vectorControl(view, 1);
  control.append(degreeSign());
  return control;
}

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
  if (slot.schema['x-unit'] === 'quaternion') return rotationControl(slot as Slot<number[]>);
  const area = element('textarea', { name: slot.name, ariaLabel: labelOf(slot), rows: 3 });
  area.value = slot.value.join(', ');
  // A word that is no number goes in as it is, so that the message shows it.
  area.onchange = () =>
    slot.set(
      (area.value.match(/[^\s,[\]]+/g) ?? []).map((word) => (isFinite(+word) ? +word : word)),
    );
  return area;
}
