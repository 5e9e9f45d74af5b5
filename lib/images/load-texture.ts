import { refuse } from '../core/check.js';
import type { Pixels } from '../core/types.js';
import { decode } from './decode.js';
import { FileFault } from './file.js';

type Source = string | URL | Blob | ArrayBuffer | ArrayBufferView;

/**
 * Reads a PNG, JPEG, WebP, BMP, TGA or DDS file, known by its content, from a URL, a `Blob` or
 * `File`, or its bytes. Gives RGBA bytes with straight alpha, top row first. The last three need
 * no browser. A missing, truncated, unsupported or too large file gets an error that says so.
 */
export async function loadTexture(source: Source): Promise<Pixels> {
  try {
    return await decode(await readBytes(source));
  } catch (error) {
    if (!(error instanceof FileFault)) throw error;
    throw new Error(`psystem: cannot load ${nameOf(source)}: it ${error.message}`, {
      cause: error,
    });
  }
}

/** `instanceof` would refuse what another frame has made. */
function is<T>(value: unknown, ...tags: string[]): value is T {
  return tags.includes(Object.prototype.toString.call(value).slice('[object '.length, -1));
}

async function readBytes(source: Source): Promise<Uint8Array> {
  if (ArrayBuffer.isView(source)) {
    return new Uint8Array(source.buffer, source.byteOffset, source.byteLength);
  }
  if (is<ArrayBuffer>(source, 'ArrayBuffer')) return new Uint8Array(source);
  if (is<Blob>(source, 'Blob', 'File')) return readAll(source, 'could not be read');
  if (source && is<string | URL>(source, 'String', 'URL')) return download(source);
  return refuse('source', 'a URL, a Blob, an ArrayBuffer or a Uint8Array', source);
}

async function download(url: string | URL): Promise<Uint8Array> {
  const response = await fetch(url).catch((cause) => {
    throw new FileFault(
      `could not be fetched (${cause.message}). Check the address, the network, and CORS; ` +
        'for a file on disk, pass its bytes',
      { cause },
    );
  });
  const { ok, status } = response;
  if (ok) return readAll(response, 'is truncated: the download broke off');
  const verdict = status === 404 || status === 410 ? 'is missing' : 'was not sent';
  throw new FileFault(`${verdict}: the server answered ${status}`);
}

async function readAll(body: Blob | Response, fault: string): Promise<Uint8Array> {
  try {
    return new Uint8Array(await body.arrayBuffer());
  } catch (cause) {
    throw new FileFault(fault, { cause });
  }
}

function nameOf(source: Source): string {
  if (is<File>(source, 'File')) return `the texture "${source.name}"`;
  if (!is<string | URL>(source, 'String', 'URL')) return 'the texture';
  // A data URL holds the whole file.
  const url = String(source);
  return `the texture "${url.length > 200 ? `${url.slice(0, 200)}…` : url}"`;
}
