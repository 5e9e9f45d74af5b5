// Links that carry a file: #effect=<the file, deflated, in base64url>&name=<its name>.
// What stands after the # is never sent to a server.

/** One byte more than `parseEffect` takes: enough for it to refuse a larger file. */
export const ENOUGH = 2 ** 24 + 1;
export const LONGEST_NAME = 100;
/** Browsers refuse addresses not much longer. */
const LONGEST_LINK = 1_000_000;

type Kind = 'effect' | 'class';

/** The part of the address from the # on. */
export async function pack(kind: Kind, name: string, text: string): Promise<string> {
  const stream = new Blob([text]).stream().pipeThrough(new CompressionStream('deflate'));
  const bytes = new Uint8Array(await new Response(stream).arrayBuffer());
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
  if (base64.length > LONGEST_LINK) {
    throw new RangeError(`This ${kind} is too large for a link. Save it, and send the file.`);
  }
  const safe = base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
  return `#${kind}=${safe}&${new URLSearchParams({ name })}`;
}

/** The file in that part of an address, if it holds one of this kind. */
export async function unpack(
  kind: Kind,
  hash: string,
): Promise<{ name: string; file: ArrayBuffer } | undefined> {
  const mark = `#${kind}=`;
  if (!hash.startsWith(mark)) return undefined;
  const [data, rest] = hash.slice(mark.length).split('&');
  const name = new URLSearchParams(rest).get('name')?.slice(0, LONGEST_NAME) || 'shared';
  const base64 = data.replaceAll('-', '+').replaceAll('_', '/');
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

/** In this tab, so that the page which was drawing does not compete with the timing. */
export async function openBenchmark(kind: Kind, name: string, text: string): Promise<void> {
  location.assign(`../bench/index.html${await pack(kind, name, text)}`);
}
