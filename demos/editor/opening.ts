// Files that are dropped or chosen: an effect of ours, another tool's with its pictures, or pictures.
import { parseEffect, serializeEffect } from 'psystem';
import { readFile } from './files.js';
import { attempt } from './messages.js';
import type { Session } from './session.js';

const PICTURE = /\.(a?png|jpe?g|webp|avif|gif|svg|bmp|tga|dds|tiff?|ktx2?)$/i;
/** 4096 × 4096 texels are the most that a file holds. This is twice their bytes. */
const LARGEST_PICTURE = 2 ** 27;

const isPicture = ({ name, type }: File): boolean =>
  type.startsWith('image/') || PICTURE.test(name);
const stemOf = (name: string): string => name.replace(/\.\w+$/, '');

/** A file names its pictures by paths or addresses, and often by another extension or case. */
function findPicture(address: string, pictures: File[]): File | undefined {
  const last = address
    .replace(/[?#].*/s, '')
    .split(/[/\\]/)
    .pop()!;
  const wanted = last.replaceAll('%20', ' ').toLowerCase();
  return (
    pictures.find(({ name }) => name.toLowerCase() === wanted) ??
    pictures.find(({ name }) => stemOf(name.toLowerCase()) === stemOf(wanted))
  );
}

/** Gives the function that takes files. `usePictures` gets those that belong to no effect file. */
export function createOpener(
  session: Session,
  usePictures: (pictures: File[]) => Promise<void>,
): (files: File[]) => Promise<void> {
  /** The last import, so that the pictures that it lacked can still be dropped. */
  let last: { file: File; pictures: File[]; missing: string[]; result: object } | undefined;

  async function open(file: File, pictures: File[], others: File[]): Promise<void> {
    const name = stemOf(file.name) || 'effect';
    const bytes = await readFile(file);
    const unused = new Set([...pictures, ...others]);
    const leftOver = (): string[] =>
      [...unused].map((one) => `${one.name} was not used: ${file.name} does not ask for it.`);
    if (isOurs(bytes)) return session.open(name, bytes, leftOver());

    // The importers are large, so they are fetched only now.
    const { importEffect } = await import('psystem/import');
    const missing: string[] = [];
    const { description, notes } = await importEffect(bytes, {
      picture(address) {
        const found = findPicture(address, pictures);
        if (!found) return void missing.push(address);
        unused.delete(found);
        if (found.size > LARGEST_PICTURE) throw new RangeError('its file is too large');
        return found.arrayBuffer();
      },
    });
    const advice = missing.length > 0 ? ['Drop the missing pictures here before you edit.'] : [];
    session.open(name, serializeEffect(description), [...notes, ...leftOver(), ...advice]);
    last = { file, pictures, missing, result: session.state.file };
  }

  return (files) => {
    let pictures = files.filter(isPicture);
    const [given, ...others] = files.filter((one) => !isPicture(one));
    let file = given;
    const isAwaited = last?.missing.some((address) => findPicture(address, pictures));
    if (!file && isAwaited && last!.result === session.state.file) {
      [file, pictures] = [last!.file, [...pictures, ...last!.pictures]];
    }
    if (!file) return attempt(() => usePictures(pictures));
    return attempt(() => open(file, pictures, others), `Cannot open ${file.name}: `);
  };
}

/** A damaged file of ours goes to the importer too, which knows it and says what is wrong. */
function isOurs(bytes: ArrayBuffer): boolean {
  try {
    return !!parseEffect(bytes);
  } catch {
    return false;
  }
}
