/** Makes an element. Strings among the children become text, never markup. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]> = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

export function button(label: string, onclick: () => void, title = ''): HTMLButtonElement {
  return element('button', { type: 'button', onclick, title }, label);
}

/** The text of anything that was thrown. */
export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** True if a key press belongs to a field or a control, and so is not a shortcut. */
export function isForControl({ target, key, ctrlKey, metaKey, altKey }: KeyboardEvent): boolean {
  const within = (selector: string): boolean =>
    target instanceof Element && target.closest(selector) !== null;
  return (
    ctrlKey ||
    metaKey ||
    altKey ||
    within('input, select, textarea, [contenteditable], .panel') ||
    (key === ' ' && within('button, a, summary'))
  );
}

/** Offers text to the user as a file. */
export function download(name: string, text: string): void {
  const href = URL.createObjectURL(new Blob([text]));
  element('a', { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60000);
}
