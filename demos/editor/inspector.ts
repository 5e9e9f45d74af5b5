// The controls for one member of the effect, in sections that fold.
import { button, element } from '../site/dom.js';
import { control, field, help, isGroup, partsOf } from './controls/fields.js';
import { kindOf, titleOf } from './schema.js';
import type { Key, Slot } from './slot.js';
import type { Member } from './tree.js';

const inspector = document.querySelector<HTMLElement>('#inspector')!;
const folded = new Set(['More']);

function section(title: string, path: string, ...content: (Node | string)[]): HTMLDetailsElement {
  const summary = element('summary', {}, title);
  const details = element('details', { open: !folded.has(title) }, summary, ...content);
  details.ontoggle = () => (details.open ? folded.delete(title) : folded.add(title));
  details.dataset.path = path;
  return details;
}

/** The tree looks after `children`, and the rest is no part of the effect. */
const isShown = ({ path }: Slot): boolean =>
  !['$schema', 'effect', 'children'].includes(path.at(-1) as string);

export function renderInspector({ particles, entry }: Member): void {
  const parts = partsOf(particles).filter(isShown);
  const rare = parts.filter((slot) => !isGroup(slot) && !slot.isRequired);
  const sections = parts
    .filter((slot) => !rare.includes(slot))
    .map((slot) => {
      const about =
        kindOf(slot.schema) === 'modules' || !isGroup(slot) ? '' : slot.schema.description;
      const content = isGroup(slot) ? control(slot) : field(slot);
      return section(titleOf(String(slot.path.at(-1))), slot.name, help(about), content);
    });
  if (entry)
    sections.unshift(section('Birth', entry.name, ...partsOf(entry).filter(isShown).map(field)));
  if (rare.length > 0) sections.push(section('More', '', ...rare.map(field)));
  inspector.replaceChildren(...sections);
  document.querySelector('#sections')!.replaceChildren(...sections.map(shortcutTo));
}

function shortcutTo(details: HTMLDetailsElement): HTMLElement {
  const summary = details.querySelector('summary')!;
  return button(summary.textContent, () => {
    details.open = true;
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
}

/** Controls are made anew when the file changes shape. The keyboard must not lose its place. */
export function keepingFocus(rebuild: () => void): void {
  const before = document.activeElement as HTMLInputElement;
  const [x, y, scrollTop] = [scrollX, scrollY, inspector.scrollTop];
  rebuild();
  inspector.scrollTop = scrollTop;
  scrollTo(x, y);
  if (before.isConnected || !before.name) return;
  // A control that has gone, such as a button that removes, hands over to one that is near.
  const controls = [...document.querySelectorAll<HTMLInputElement>('.side [name]:enabled')];
  const place = before.name.split(':')[0];
  const names = [before.name, place, `${place.replace(/\.\d+$/, '')}:add`, 'add-child'];
  const heirs = names.map((name) => controls.find((each) => each.name === name));
  heirs
    .find((heir) => heir?.offsetParent && !heir.matches(':not(.given) > .reset'))
    ?.focus({ preventScroll: true });
}
