// Builds the library into dist/. It is tsc, less what a user's bundler cannot remove: see slim/.
import { copyFileSync, rmSync } from 'node:fs';
import ts from 'typescript';
import { withConstants } from './slim/constants.js';
import { withoutDeclarations, withShortNames } from './slim/members.js';
import { copyVec3, withCopyOfVec3 } from './slim/vec3.js';
import { withoutHelp, withoutShaderComments } from './slim/words.js';

const { options, fileNames } = ts.getParsedCommandLineOfConfigFile('lib/tsconfig.json', {}, ts.sys);
const program = ts.createProgram(fileNames, { ...options, noCheck: true });

/** Runs `change` on each node of the files whose paths within lib/ match. */
const within = (paths, change) => (context) => (file) => {
  const path = file.fileName.replace(/^(.*\/)?lib\//, '');
  const visit = (node) => ts.visitEachChild(change(node, { path, context }), visit, context);
  return paths.test(path) ? visit(file) : file;
};

/** A class that extends another could clash with its letters. */
function slimClass(node, { context }) {
  if (!ts.isClassDeclaration(node) || node.heritageClauses?.length) return node;
  return withShortNames(withoutDeclarations(node), context, program.getTypeChecker());
}

const before = [
  within(/^(effects|render)\//, (node) => withConstants(node, program.getTypeChecker())),
  within(/^effects\//, (node) => withoutHelp(node, program.getTypeChecker())),
  within(/^render\//, withoutShaderComments),
];
const after = [
  within(/^(core|effects|render)\//, (node, { path }) => withCopyOfVec3(node, path)),
  // Not effects/effect.ts, whose class users may extend.
  within(/^(effects\/.*|render|kernel)\//, slimClass),
];

rmSync('dist', { recursive: true, force: true });
// `npm run typecheck` checks the types. Doing so here too would slow every install from git.
const { diagnostics } = program.emit(undefined, undefined, undefined, false, { before, after });
if (diagnostics.length > 0) {
  throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost(options)));
}
copyVec3();
copyFileSync('lib/effect.schema.json', 'dist/effect.schema.json');
