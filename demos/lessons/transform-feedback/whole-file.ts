// A Parcel macro, like `excerpt`.
import ts from 'typescript';

/** A file's text, as it is written. `path` is from the project's root. */
export function wholeFile(this: unknown, path: string): string {
  const fullPath = ts.sys.resolvePath(path);
  (this as { invalidateOnFileChange?(path: string): void })?.invalidateOnFileChange?.(fullPath);
  const text = ts.sys.readFile(fullPath);
  if (text === undefined) throw new Error(`A lesson shows ${path}, but the file is not there`);
  return text.replaceAll('\r\n', '\n');
}
