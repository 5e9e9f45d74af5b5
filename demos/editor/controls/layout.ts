// Which keys stand in sight, and which in a fold. Most effects use few of them.
import { element } from '../../site/dom.js';
import { titleOf } from '../schema.js';
import type { Slot } from '../slot.js';

// A key with no default is an extra, and so rare. These are the exceptions, both ways.
const COMMON = 'rate bursts duration delay points align stretch brightness'.split(' ');
const RARE = 'facing depthWrite frames center light'.split(' ');

export function isRare({ path, schema, isRequired }: Slot): boolean {
  const key = String(path.at(-1));
  if (isRequired || COMMON.includes(key)) return false;
  // What a force or a collider acts around matters more than where a shape is.
  if (key === 'center' && path.at(-2) !== 'position') return false;
  return RARE.includes(key) || schema.default === undefined;
}

/** The folds that the user has opened or closed. */
const opened = new Map<string, boolean>();

export function fold(
  name: string,
  title: Node | string,
  isOpen: boolean,
  ...content: (Node | string)[]
): HTMLDetailsElement {
  const summary = element('summary', {}, title);
  const details = element('details', { open: opened.get(name) ?? isOpen }, summary, ...content);
  summary.onclick = () => opened.set(name, !details.open);
  return details;
}

/** It names what it holds, and starts open if the file uses any of that. */
export function rareFold(name: string, slots: Slot[], fields: HTMLElement[]): HTMLElement {
  const names = slots.map(({ path }) => titleOf(String(path.at(-1)))).join(', ');
  const isUsed = slots.some(({ isGiven }) => isGiven);
  const details = fold(`${name}:more`, `More: ${names.toLowerCase()}`, isUsed, ...fields);
  return Object.assign(details, { className: 'more' });
}
