// Turns the text of a module into the class that it exports.
import { type ImportDeclaration, type Node, parse, type Program } from 'acorn';
import * as glMatrix from 'gl-matrix';
import * as psystem from 'psystem';
import { FILE, SourceError } from './problem.js';

export type SystemClass = new (options: psystem.PSystemOptions) => psystem.PSystem;

const MODULES = new Map<unknown, object>([
  ['psystem', psystem],
  ['gl-matrix', glMatrix],
]);

/** Runs the text as the body of a function, with every line where it was. */
export function compile(source: string): SystemClass {
  const imports = new Map<string, unknown>();
  let body = source;
  const replace = (from: number, to: number, text = ''): void => {
    const lineBreaks = source.slice(from, to).replace(/[^\n]/g, '');
    body = body.slice(0, from) + text + lineBreaks + body.slice(to);
  };

  // Last first, so that a change does not move the places of those still to come.
  for (const node of read(source, 'module').body.reverse()) {
    if (node.type === 'ImportDeclaration') {
      readImport(node, imports);
      replace(node.start, node.end, ';');
    } else if (node.type === 'ExportDefaultDeclaration') {
      // A class with a name stays a declaration, so that the rest of the file can use the name.
      const { declaration } = node;
      const name = declaration.type === 'ClassDeclaration' && declaration.id?.name;
      replace(node.end, node.end, name ? `;$exports.default = ${name};` : ';');
      const keywords = source.indexOf('default', node.start) + 'default'.length;
      replace(node.start, keywords, name ? ';' : ';$exports.default =');
    } else if (node.type === 'ExportNamedDeclaration' && node.declaration) {
      replace(node.start, node.declaration.start, ';');
    } else if (node.type.startsWith('Export')) {
      throw new SourceError('Export your class with "export default"', lineOf(node));
    }
  }

  // `new Function` would add lines above the text, and how many depends on the browser.
  const head = `(function ($exports, ${[...imports.keys()].join()}) { 'use strict'; `;
  const exports: { default?: SystemClass } = {};
  const script = `${head}${body}\n})\n//# sourceURL=${FILE}`;
  read(script, 'script'); // Finds what only a true module may have, such as a top-level await.
  (0, eval)(script)(exports, ...imports.values());
  if (exports.default?.prototype instanceof psystem.PSystem) return exports.default;
  throw new TypeError('The file must have "export default class ... extends PSystem"');
}

/** A browser's own syntax errors do not all say where they are, so Acorn looks first. */
function read(source: string, sourceType: 'module' | 'script'): Program {
  try {
    return parse(source, { ecmaVersion: 'latest', sourceType, locations: true });
  } catch (error) {
    const { message, loc } = error as SyntaxError & { loc: { line: number } };
    throw new SourceError(message.replace(/ \(\d+:\d+\)$/, ''), loc.line);
  }
}

function readImport(node: ImportDeclaration, imports: Map<string, unknown>): void {
  const from = node.source.value;
  const module = MODULES.get(from) as Record<string, unknown> | undefined;
  if (!module) {
    throw new SourceError(`Import from 'psystem' or 'gl-matrix', not '${from}'`, lineOf(node));
  }
  for (const part of node.specifiers) {
    if (part.type === 'ImportNamespaceSpecifier') {
      imports.set(part.local.name, module);
      continue;
    }
    const imported = part.type === 'ImportSpecifier' ? part.imported : { value: 'default' };
    const name = 'name' in imported ? imported.name : String(imported.value);
    if (!(name in module)) throw new SourceError(`'${from}' has no export ${name}`, lineOf(part));
    imports.set(part.local.name, module[name]);
  }
}

function lineOf(node: Node): number {
  return node.loc!.start.line;
}
