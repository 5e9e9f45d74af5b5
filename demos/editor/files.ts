// The ways that an effect file comes and goes: from disk, as a stored draft, and in a link.
import { element } from '../site/dom.js';

/** One byte more than `parseEffect` takes: enough for it to refuse a larger file. */
const ENOUGH = 2 ** 24 + 1;
/** Browsers refuse addresses not much longer. */
const LONGEST_LINK = 1_000_000;
const MARK = '#effect=';
export const LONGEST_NAME = 100;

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

/** The file, deflated, in base64url, and its name. After the #, they are never sent to a server. */
export async function createLink(name: string, text: string): Promise<string> {
  const stream = new Blob([text]).stream().pipeThrough(new CompressionStream('deflate'));
  const bytes = new Uint8Array(await new Response(stream).arrayBuffer());
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
  if (base64.length > LONGEST_LINK) {
    throw new RangeError('This effect is too large for a link. Save it, and send the file.');
  }
  const safe = base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
  return `${location.origin}${location.pathname}${MARK}${safe}&${new URLSearchParams({ name })}`;
}

/** The file in the page's address, if any. It is taken out, or a reload would undo later edits. */
export async function takeLink(): Promise<{ name: string; file: ArrayBuffer } | undefined> {
  if (!location.hash.startsWith(MARK)) return undefined;
  const [data, rest] = location.hash.slice(MARK.length).split('&');
  const name = new URLSearchParams(rest).get('name')?.slice(0, LONGEST_NAME) || 'shared';
  const base64 = data.replaceAll('-', '+').replaceAll('_', '/');
  history.replaceState(null, '', location.pathname + location.search);
  try {
    const bytes = Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0));
    const reader = new Blob([bytes])
      .stream()
      .pipeThrough(new DecompressionStream('deflate'))
      .getReader();
    const pieces = [];
    for (let size = 0; size < ENOUGH;) {
      const { value } = await reader.read();
      if (!value) break;
      pieces.push(value);
      size += value.length;
    }
    return { name, file: await new Blob(pieces).arrayBuffer() };
  } catch (cause) {
    throw new Error('it is damaged, or was cut short.', { cause });
  }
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
