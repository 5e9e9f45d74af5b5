// What the editor tells its user. It is always set as text, since a message may quote a file.
import { button, messageOf } from '../site/dom.js';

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

/** Runs something that the user asked for, and shows why if it fails. */
export async function attempt(work: () => unknown, context = ''): Promise<void> {
  try {
    await work();
  } catch (error) {
    complain(context + messageOf(error));
  }
}
