import { parse } from 'acorn';
import { transform } from 'sucrase';
import { asSourceError } from './problem.js';

/** Turns TypeScript into JavaScript, with every line where it was. Types are not checked. */
export function stripTypes(source: string): string {
  // JavaScript is left as it is, since TypeScript reads some of it otherwise: a < b > (c).
  if (isJavaScript(source)) return source;
  try {
    return transform(source, { transforms: ['typescript'], disableESTransforms: true }).code;
  } catch (error) {
    throw asSourceError(error);
  }
}

function isJavaScript(source: string): boolean {
  try {
    parse(source, { ecmaVersion: 'latest', sourceType: 'module' });
    return true;
  } catch {
    return false;
  }
}
