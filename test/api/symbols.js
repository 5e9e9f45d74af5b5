// Where a symbol comes from, and who may see it.
import ts from 'typescript';

/** valibot's types only compute ours, so they are written out too. */
export const isForeign = (symbol) =>
  symbol?.declarations?.some((node) =>
    /node_modules\/(?!valibot)/.test(node.getSourceFile().fileName),
  ) && !symbol.name.startsWith('__');

/** `Partial`, `Record` and the like. */
export const isUtility = (alias) =>
  /typescript\/lib\/lib\.es5/.test(alias.declarations[0].getSourceFile().fileName);

export const modifiersOf = (node) => (node ? ts.getCombinedModifierFlags(node) : 0);

/** Private, or left out of the built declarations. */
export const isHidden = (node) =>
  modifiersOf(node) & ts.ModifierFlags.Private ||
  (node && ts.getJSDocTags(node).some(({ tagName }) => tagName.text === 'internal'));
