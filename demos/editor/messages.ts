// What the editor tells its user. It is always set as text, since a message may quote a file.
import { button, element, messageOf } from '../site/dom.js';

const problem = document.querySelector('#problem')!;
const notice = document.querySelector('#notice')!;

export function complain(text: string): void {
  problem.textContent = text.replace('psystem: ', '');
  notice.replaceChildren();
}

export function tell(...parts: (string | Node)[]): void {
  const close = button('×', () => notice.replaceChildren());
  notice.replaceChildren(
    ...parts,
    Object.assign(close, { className: 'small', ariaLabel: 'Close' }),
  );
}

let shownNotes: string[] | undefined;

/** They stay until another effect is opened, and can be folded away. */
export function showNotes(notes: string[]): void {
  if (notes === shownNotes) return;
  shownNotes = notes;
  const details = document.querySelector<HTMLDetailsElement>('#notes')!;
  details.replaceChildren(
    element('summary', {}, `Notes on this file (${notes.length})`),
    element('ul', { tabIndex: 0 }, ...notes.map((note) => element('li', {}, note))),
  );
  Object.assign(details, { hidden: notes.length === 0, open: true });
}

/** Runs something that the user asked for, and shows why if it fails. */
export async function attempt(work: () => unknown, context = ''): Promise<void> {
  try {
    await work();
  } catch (error) {
    complain(context + messageOf(error));
  }
}
