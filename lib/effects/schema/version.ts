// The two keys that a file has and a description has not. docs/files.md describes the format.
import { refuse } from '../../core/check.js';
import { toNumber } from './tidy.js';

export const VERSION = 1;

/** An effect file as `JSON.parse` or a bundler gives it. What it holds is checked when it is used. */
export interface EffectFile {
  /** The version of the file format. */
  readonly version: number | string;
}

export function checkNotNewer(version: unknown): void {
  const number = toNumber(version, 'version') as number;
  if (!Number.isInteger(number) || number <= VERSION) return;
  throw new RangeError(
    `psystem: this file is of version ${number}, but this psystem reads only version ${VERSION}. ` +
      'Update psystem to open it',
  );
}

export function checkVersion(version: unknown): void {
  checkNotNewer(version);
  if (toNumber(version, 'version') !== VERSION) refuse('version', `the number ${VERSION}`, version);
}
