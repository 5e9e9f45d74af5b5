// Turns the text of a module into the class, or the description, that it exports.
import type { Declaration, Identifier, ImportDeclaration, Literal, Node, Program } from 'acorn';
import { parse } from 'acorn';
import * as glMatrix from 'gl-matrix';
import * as psystem from 'psystem';
import { asSourceError, SourceError } from './problem.js';
import { watchResets } from './refused-value.js';
import { FILE } from './stack.js';
import { stripTypes } from './strip-types.js';

export type SystemClass = new (options: psystem.PSystemOptions) => psystem.PSystem;
export type Work = SystemClass | psystem.EffectDescription;

const NO_SYSTEM = 'The file must have "export default class ... extends PSystem"';

const MODULES = new Map<unknown, object>([
  ['psystem', psystem],
  ['gl-matrix', glMatrix],
]);

/** For a page that can run only a class. */
export function compile(text: string, options?: { isTimed?: boolean }): SystemClass {
  const work = compileWork(text, options);
  if (typeof work !== 'function') throw new TypeError(NO_SYSTEM);
  return work;
}

/**
 * Runs the text as the body of a function, with every line where it was. The system is the default
 * export, or else the last subclass of `PSystem` that is exported, or else the last of all.
 * A plain object as the default export is a description.
 */
export function compileWork(text: string, { isTimed = false } = {}): Work {
  const source = stripTypes(text);
  const exported: string[] = [];
  const others: string[] = [];
  let ending = '';
  const imports = new Map<string, unknown>();
  let body = source;
  const replace = (from: number, to: number, words = ''): void => {
    const lineBreaks = source.slice(from, to).replace(/[^\n]/g, '');
    body = body.slice(0, from) + words + lineBreaks + body.slice(to);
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
      exported.push(...namesOf(node.declaration));
    } else if (node.type === 'ExportNamedDeclaration' && !node.source) {
      for (const { local, exported: as } of node.specifiers) {
        if (nameOf(as) === 'default') ending = `$exports.default = ${nameOf(local)};`;
        else exported.push(nameOf(local));
      }
      replace(node.start, node.end, ';');
    } else if (node.type.startsWith('Export')) {
      throw new SourceError('Export your class with "export default"', lineOf(node));
    } else if (node.type === 'ClassDeclaration') {
      others.push(...namesOf(node));
    }
  }
  ending += `return [${[...exported, ...others].join()}];`;

  // `new Function` would add lines above the text, and how many depends on the browser.
  const head = `(function ($exports, ${[...imports.keys()].join()}) { 'use strict'; `;
  const exports: { default?: SystemClass } = {};
  const script = `${head}${body}\n;${ending}})\n//# sourceURL=${FILE}`;
  read(script, 'script'); // Finds what only a true module may have, such as a top-level await.
  const declared: SystemClass[] = (0, eval)(script)(exports, ...imports.values());
  if (exports.default?.constructor === Object) return exports.default;
  const System = ('default' in exports ? [exports.default] : declared).find(
    (value) => value?.prototype instanceof psystem.PSystem,
  );
  if (!System) throw new TypeError(NO_SYSTEM);
  // Watching gives better errors, but slows each birth.
  if (!isTimed) watchResets(System.prototype, script);
  return System;
}

/** A browser's own syntax errors do not all say where they are, so Acorn looks first. */
function read(source: string, sourceType: 'module' | 'script'): Program {
  try {
    return parse(source, { ecmaVersion: 'latest', sourceType, locations: true });
  } catch (error) {
    throw asSourceError(error);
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
    const name = part.type === 'ImportSpecifier' ? nameOf(part.imported) : 'default';
    if (!(name in module)) throw new SourceError(`'${from}' has no export ${name}`, lineOf(part));
    imports.set(part.local.name, module[name]);
  }
}

function nameOf(node: Identifier | Literal): string {
  return node.type === 'Identifier' ? node.name : String(node.value);
}

function namesOf(node: Declaration): string[] {
  const parts = node.type === 'VariableDeclaration' ? node.declarations : [node];
  return parts.flatMap(({ id }) => (id.type === 'Identifier' ? [id.name] : []));
}

function lineOf(node: Node): number {
  return node.loc!.start.line;
}
