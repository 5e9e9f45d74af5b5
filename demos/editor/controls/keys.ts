// A curve or a gradient over a particle's life or an emitter's duration, with a handle for each key.
import { element } from '../../site/dom.js';
import { resolve, type Schema } from '../schema.js';
import type { Slot } from '../slot.js';
import { cssColor, heightOf, middleOf, type Pair, paintGraph, valueAt } from './graph.js';
import { div, labelOf, rounded, smallButton } from './inputs.js';
import { keyValueControl } from './key-value.js';
import { numberBox } from './numbers.js';
import { isRange, type Key, raised } from './ranges.js';
import { clamp } from './scales.js';
import { valueOf } from './value.js';

const ARROWS: Record<string, number[]> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
};

/** The curve and key that were chosen last, which stay so when the controls are made anew. */
let lastChosen = { name: '', index: 0 };

export function keysControl(
  file: Slot<Key[]>,
  isSmooth: boolean,
  [start, end] = ['birth', 'death'],
): HTMLElement {
  // Whichever control changes a key, the graph follows.
  const slot = file.view<Key[]>(
    file.schema,
    () => file.value,
    (keys, isReshaped) => {
      file.write(keys, isReshaped);
      paint();
    },
  );
  /** A key may be a range, so a curve has a lower and an upper edge. */
  const edge = (side: 'min' | 'max'): Pair[] =>
    slot.value.map(([time, value]) => [time, valueOf(slot, isRange(value) ? value[side] : value)]);
  const middle = (): Pair[] => middleOf(edge('min'), edge('max'));
  const { minItems = 1, maxItems = Infinity, items } = slot.schema;
  const either = ((items as Schema).items as Schema[])[1];
  const { minimum = -Infinity } = resolve(either.anyOf?.[0] ?? either);
  const isGradient = Array.isArray(middle()[0][1]);
  const canvas = element('canvas', { width: 640, height: 180 });
  const scale = element('small', { className: 'scale' });
  const area = div('area', canvas, scale);
  const detail = div('detail');
  const handles: HTMLButtonElement[] = [];
  let chosen = 0;
  let isDragging = false;
  let [low, high] = [0, 1];

  function paint(): void {
    const [keys, edges] = [middle(), [edge('min'), edge('max')]];
    // There is room to drag into, but the scale holds still under the pointer.
    if (!isGradient && !isDragging) {
      const heights = edges.flat().map(heightOf);
      high = +(1.5 * Math.max(1, ...heights)).toPrecision(2);
      low = Math.max(minimum, Math.min(-high / 2, 1.5 * Math.min(...heights)));
    }
    scale.textContent = isGradient ? 'alpha' : String(high);
    paintGraph(canvas, keys, edges, isSmooth, [low, high]);
    while (handles.length > keys.length) handles.pop()!.remove();
    while (handles.length < keys.length)
      handles.push(area.appendChild(createHandle(handles.length)));
    keys.forEach((key, i) => {
      const [time, value] = key;
      const { style } = handles[i];
      style.left = `${100 * clamp(time, 0, 1)}%`;
      style.bottom = `${100 * clamp((heightOf(key) - low) / (high - low), 0, 1)}%`;
      if (Array.isArray(value)) style.background = cssColor(value.with(3, 1));
      handles[i].ariaLabel = `${labelOf(slot)}, key ${i + 1}: ${heightOf(key)} at ${time}`;
      handles[i].ariaCurrent = String(i === chosen);
    });
  }

  function choose(index: number): void {
    chosen = index;
    if (area.isConnected) lastChosen = { name: slot.name, index };
    const key = slot.part<Key>(index);
    const action = (text: string, label: string, run: () => void, disabled: boolean): HTMLElement =>
      Object.assign(smallButton(text, `${slot.name}:${text}`, label, run), { disabled });
    const { length } = slot.value;
    detail.replaceChildren(
      div(
        'inputs',
        element('label', {}, 'At', numberBox(key.part(0))),
        div('gap'),
        action('Add', 'Add a key', addBeside, length >= maxItems),
        action('Remove', 'Remove this key', remove, length <= minItems),
      ),
      keyValueControl(key.part(1)),
    );
    paint();
  }

  /** A key cannot pass its neighbours, so the keys stay in order. */
  function move(time: number, height: number): void {
    const keys = slot.value;
    const value = keys[chosen][1];
    const t = clamp(rounded(time), keys[chosen - 1]?.[0] ?? 0, keys[chosen + 1]?.[0] ?? 1);
    const limit = (x: number): number => rounded(clamp(x, low, high));
    const rise = limit(height) - heightOf(middle()[chosen]);
    slot.set(keys.with(chosen, [t, raised(value, rise, limit)]));
    choose(chosen);
  }

  function add(time: number): void {
    const keys = slot.value;
    const value = valueAt(middle(), isSmooth, time);
    const key: Pair = [rounded(time), Array.isArray(value) ? value.map(rounded) : rounded(value)];
    const index = keys.filter(([t]) => t <= key[0]).length;
    slot.set(keys.toSpliced(index, 0, key));
    choose(index);
    handles[index].focus();
  }

  /** Half way to the next key, or to the one before where the life ends. */
  function addBeside(): void {
    const times = slot.value.map(([t]) => t);
    const other = times[chosen] < 1 ? (times[chosen + 1] ?? 1) : (times[chosen - 1] ?? 0);
    add((times[chosen] + other) / 2);
  }

  function remove(): void {
    if (slot.value.length <= minItems) return;
    const index = Math.max(chosen - 1, 0);
    slot.set(slot.value.toSpliced(chosen, 1));
    choose(index);
    handles[index].focus();
  }

  function createHandle(index: number): HTMLButtonElement {
    const name = `${slot.name}.${index}:handle`;
    const handle = element('button', { type: 'button', className: 'handle', name });
    handle.onfocus = () => choose(index);
    handle.onkeydown = (event) => {
      const arrow = ARROWS[event.key];
      if (!arrow && event.key !== 'Delete' && event.key !== 'Backspace') return;
      event.preventDefault();
      event.stopPropagation();
      const [key, step] = [middle()[index], event.shiftKey ? 0.1 : 0.01];
      if (arrow) move(key[0] + step * arrow[0], heightOf(key) + step * arrow[1] * (high - low));
      else remove();
    };
    return handle;
  }

  function placeOf({ clientX, clientY }: PointerEvent): [number, number] {
    const { left, bottom, width, height } = area.getBoundingClientRect();
    const time = clamp((clientX - left) / width, 0, 1);
    return [time, low + ((high - low) * (bottom - clientY)) / height];
  }

  area.onpointerdown = (event) => {
    const index = handles.indexOf(event.target as HTMLButtonElement);
    if (event.button !== 0 || (index < 0 && slot.value.length >= maxItems)) return;
    event.preventDefault();
    isDragging = true;
    area.setPointerCapture(event.pointerId);
    if (index >= 0) return handles[index].focus();
    add(placeOf(event)[0]);
    if (!isGradient) move(...placeOf(event));
  };
  area.onpointermove = (event) => isDragging && move(...placeOf(event));
  area.onlostpointercapture = () => {
    isDragging = false;
    paint();
  };

  choose(lastChosen.name === slot.name ? Math.min(lastChosen.index, slot.value.length - 1) : 0);
  const hint = 'Drag a key, or use the arrows. Click to add one.';
  const axis = element('small', { className: 'axis' });
  axis.append(...[start, hint, end].map((text) => element('span', {}, text)));
  return div(isGradient ? 'keys gradient' : 'keys', div('graph', area), axis, detail);
}
