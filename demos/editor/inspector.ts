// The controls for one member of the effect, in sections that fold.
import type { EffectDescription } from 'psystem';
import { button } from '../site/dom.js';
import { control, field, fields, isGroup, partsOf } from './controls/fields.js';
import { help } from './controls/inputs.js';
import { fold } from './controls/layout.js';
import { parametersControl } from './controls/parameters.js';
import type { Emit, Key } from './data.js';
import { completeEmit } from './emit.js';
import { longestLife } from './measure.js';
import type { Member } from './members.js';
import { parametersOf } from './parameters.js';
import { kindOf, titleOf } from './schema.js';
import type { Slot } from './slot.js';

const inspector = document.querySelector<HTMLElement>('#inspector')!;

function section(title: string, path: string, ...content: (Node | string)[]): HTMLDetailsElement {
  const details = fold(title, title, true, ...content);
  details.dataset.path = path;
  return details;
}

/** The tree looks after `children` and `layers`. */
const isShown = ({ path }: Slot): boolean =>
  !['$schema', 'effect', 'children', 'layers'].includes(path.at(-1) as string);

/** `emit`, which is made whole after each change. */
function completing(emit: Slot<Emit>, particles: Slot): Slot {
  return emit.view<Emit>(
    emit.schema,
    () => emit.value,
    (changed, isReshaped) => {
      const life = longestLife(particles.value as EffectDescription);
      const whole = completeEmit(emit.value, changed!, life);
      emit.write(whole, isReshaped || whole !== changed);
    },
  );
}

export function renderInspector({ particles, entry }: Member): void {
  const parts = partsOf(particles).filter(isShown);
  const extras = parts.filter(({ isRequired, schema }) => !isRequired && !schema.default);
  const sections = parts
    .filter((slot) => !extras.includes(slot))
    .map((slot) => {
      const key = String(slot.path.at(-1));
      if (key === 'emit') slot = completing(slot as Slot<Emit>, particles);
      const about = kindOf(slot.schema) === 'list' ? slot.schema.description : '';
      const content = isGroup(slot) ? control(slot) : field(slot);
      return section(titleOf(key), slot.name, help(about), content);
    });
  if (entry) {
    const birth = fields(entry.name, partsOf(entry).filter(isShown));
    sections.unshift(section('Birth', entry.name, ...birth));
  }
  sections.push(section('More', '', ...extras.map(field)));
  // Once there are parameters, they are what is moved most.
  const { root } = particles.session;
  const parameters = section('Parameters', 'parameters', parametersControl(root));
  sections.splice(parametersOf(root.value).size > 0 ? 0 : sections.length, 0, parameters);
  inspector.replaceChildren(...sections);
  document.querySelector('#sections')!.replaceChildren(...sections.map(shortcutTo));
}

function shortcutTo(details: HTMLDetailsElement): HTMLElement {
  const summary = details.querySelector('summary')!;
  return button(summary.textContent, () => {
    if (!details.open) summary.click();
    summary.scrollIntoView();
    summary.focus({ preventScroll: true });
  });
}

/** Marks the values that the file gives, and the one that is at fault. */
export function markFields(file: object, faultPath: Key[] = []): void {
  const fault = `${faultPath.join('.')}.`;
  let nearest: HTMLElement | undefined;
  for (const row of inspector.querySelectorAll<HTMLElement>('[data-path]')) {
    const path = row.dataset.path!;
    const value = path.split('.').reduce<unknown>((whole, key) => Object(whole)[key], file);
    row.classList.toggle('given', value !== undefined);
    row.classList.remove('bad');
    if (path && fault.startsWith(`${path}.`)) nearest = row;
  }
  nearest?.classList.add('bad');
  nearest?.closest('details')?.setAttribute('open', '');
}

/** Controls are made anew when the file changes shape. The keyboard must not lose its place. */
export function keepingFocus(rebuild: () => void): void {
  const before = document.activeElement as HTMLInputElement;
  const [x, y, scrollTop] = [scrollX, scrollY, inspector.scrollTop];
  const top = inspector.contains(before) ? before.getBoundingClientRect().top : undefined;
  rebuild();
  inspector.scrollTop = scrollTop;
  scrollTo(x, y);
  if (before.isConnected || !before.name) return;
  // A control that has gone, such as a button that removes, hands over to one that is near.
  const controls = [...document.querySelectorAll<HTMLInputElement>('.side [name]:enabled')];
  const place = before.name.split(':')[0];
  const names = [before.name, place, `${place.replace(/\.\d+$/, '')}:add`, 'add-child'];
  const heirs = names.map((name) => controls.find((each) => each.name === name));
  const heir = heirs.find((one) => one?.offsetParent && !one.matches(':not(.given) > .reset'));
  heir?.focus({ preventScroll: true });
  // Controls may have come or gone above it, but it stays under the pointer.
  if (heir?.name === before.name && top !== undefined) {
    inspector.scrollTop += heir.getBoundingClientRect().top - top;
  }
}
