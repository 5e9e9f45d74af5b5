// A draft is the student's text, as it is, in localStorage under "psystem.playground.<exercise id>".
// Later releases must read what earlier ones stored, so neither the key nor the form may change.

const keyOf = (id: string): string => `psystem.playground.${id}`;

/** Where storage is turned off or full, drafts still last until the page is closed. */
const unsaved = new Map<string, string>();

export function loadDraft(id: string): string | undefined {
  return unsaved.get(id) ?? attempt(() => localStorage.getItem(keyOf(id))) ?? undefined;
}

/** Returns false if the draft will not survive a reload. */
export function saveDraft(id: string, text: string): boolean {
  unsaved.set(id, text);
  attempt(() => {
    localStorage.setItem(keyOf(id), text);
    unsaved.delete(id);
  });
  return !unsaved.has(id);
}

/**
 * Notes, for this tab, that a run has not yet drawn a frame. A loop that fills the memory can take
 * the tab down before the watchdog acts, and must not do so again at every reload.
 */
export function setUnfinished(id: string, isUnfinished: boolean): void {
  attempt(() => sessionStorage.setItem(`${keyOf(id)}.unfinished`, String(isUnfinished)));
}

export function wasUnfinished(id: string): boolean {
  return attempt(() => sessionStorage.getItem(`${keyOf(id)}.unfinished`)) === 'true';
}

function attempt<T>(useStorage: () => T): T | undefined {
  try {
    return useStorage();
  } catch {
    return undefined;
  }
}
