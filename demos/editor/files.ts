// The ways that an effect file comes and goes: from disk, as a stored draft, and in a link.
import { element } from '../site/dom.js';
import { ENOUGH, pack, unpack } from '../site/link.js';

export function chooseFiles(
  options: Partial<HTMLInputElement>,
  take: (files: File[]) => void,
): void {
  const input = element('input', { type: 'file', ...options });
  input.onchange = () => input.files!.length > 0 && take([...input.files!]);
  input.click();
}

export function readFile(file: File): Promise<ArrayBuffer> {
  if (file.size < ENOUGH) return file.arrayBuffer();
  throw new RangeError(`an effect file may have ${ENOUGH - 1} bytes, but this has ${file.size}`);
}

export async function createLink(name: string, text: string): Promise<string> {
  return location.origin + location.pathname + (await pack('effect', name, text));
}

/** The file in the page's address, if any. It is taken out, or a reload would undo later edits. */
export function takeLink(): ReturnType<typeof unpack> {
  const { hash } = location;
  if (hash.startsWith('#effect='))
    history.replaceState(null, '', location.pathname + location.search);
  return unpack('effect', hash);
}

export interface Draft {
  name: string;
  backend: string;
  /** The text of the last good effect file. */
  file: string;
  /** The text as it stands, if an edit has made it bad. */
  edited?: string;
  /** From its import. */
  notes?: string[];
}

/** IndexedDB, because one large texture would fill localStorage. */
export async function openDrafts(): Promise<{
  draft?: Draft;
  keep(draft: Draft): Promise<unknown>;
}> {
  const opening = indexedDB.open('psystem editor');
  opening.onupgradeneeded = () => opening.result.createObjectStore('drafts');
  const database = await resultOf(opening);
  const drafts = (): IDBObjectStore =>
    database.transaction('drafts', 'readwrite').objectStore('drafts');
  return {
    draft: await resultOf(drafts().get('last')),
    keep(draft) {
      const { transaction } = drafts().put(draft, 'last');
      // At once, so that a reload in the next moment does not cut it off.
      transaction!.commit();
      return new Promise((resolve, reject) => {
        transaction!.oncomplete = resolve;
        transaction!.onabort = () => reject(transaction!.error);
      });
    },
  };
}

function resultOf<T>(request: IDBRequest<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}
