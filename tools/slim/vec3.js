// esbuild keeps all of `vec3` for `import { vec3 } from 'gl-matrix'`, and Node cannot load the file
// that it comes from. So effects import a copy of that file, from which a bundler takes what is used.
import { readFileSync, mkdirSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, posix } from 'node:path';
import ts from 'typescript';

const { factory } = ts;

export function copyVec3() {
  const folder = dirname(createRequire(import.meta.url).resolve('gl-matrix/package.json'));
  const read = (path) => readFileSync(`${folder}/${path}`, 'utf8');
  mkdirSync('dist/gl-matrix');
  for (const name of ['common.js', 'vec3.js']) {
    writeFileSync(
      `dist/gl-matrix/${name}`,
      `/*\n${read('LICENSE.md')}\n*/\n${read(`esm/${name}`)}`,
    );
  }
}

/** `path` is that of the importing file, within lib/. */
export function withCopyOfVec3(node, path) {
  if (!ts.isImportDeclaration(node) || node.moduleSpecifier.text !== 'gl-matrix') return node;
  const names = node.importClause.namedBindings.elements.map(({ name }) => name.text);
  if (names.join() !== 'vec3') return node;
  const all = factory.createNamespaceImport(factory.createIdentifier('vec3'));
  const copy = factory.createStringLiteral(
    posix.relative(posix.dirname(path), 'gl-matrix/vec3.js'),
  );
  return factory.createImportDeclaration(
    undefined,
    factory.createImportClause(undefined, undefined, all),
    copy,
  );
}
