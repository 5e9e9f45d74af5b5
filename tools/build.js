// Builds the library into dist/. It is tsc, less the words that only readers and tools need, which
// a user's bundler cannot remove: the schema's help texts, and the comments and spaces in shaders.
import { copyFileSync, rmSync } from 'node:fs';
import ts from 'typescript';

/** The manual and the editor get these from lib/effect.schema.json. */
const HINTS = ['about', 'usual', 'example'];

const { options, fileNames } = ts.getParsedCommandLineOfConfigFile('lib/tsconfig.json', {}, ts.sys);
const program = ts.createProgram(fileNames, { ...options, noCheck: true });

function withoutHelp(node) {
  if (ts.isObjectLiteralExpression(node)) {
    const isHint = (one) => ts.isPropertyAssignment(one) && HINTS.includes(one.name.text);
    return ts.factory.updateObjectLiteralExpression(
      node,
      node.properties.filter((one) => !isHint(one)),
    );
  }
  if (!ts.isCallExpression(node) || node.arguments.length === 0) return node;
  const [first] = program.getTypeChecker().getResolvedSignature(node)?.parameters ?? [];
  if (first?.name !== 'about') return node;
  const rest = [ts.factory.createStringLiteral(''), ...node.arguments.slice(1)];
  return ts.factory.updateCallExpression(node, node.expression, node.typeArguments, rest);
}

/** Line ends stay, for the preprocessor. */
function withoutShaderComments(node) {
  if (!ts.isTemplateLiteralToken(node) || !node.text.includes('\n')) return node;
  const text = node.text
    .replace(/ *\/\/.*\n/g, '\n')
    .replace(/\n\s+/g, '\n')
    .replace(/ ?([,=*?:{]) /g, '$1');
  return ts.factory.createTemplateLiteralLikeNode(node.kind, text);
}

const slim = (context) => (file) => {
  const folder = file.fileName.match(/lib\/(effects|render)\/(?!.*\/lib\/)/)?.[1];
  const change = { effects: withoutHelp, render: withoutShaderComments }[folder];
  const visit = (node) => ts.visitEachChild(change(node), visit, context);
  return change ? visit(file) : file;
};

rmSync('dist', { recursive: true, force: true });
// `npm run typecheck` checks the types. Doing so here too would slow every install from git.
const { diagnostics } = program.emit(undefined, undefined, undefined, false, { before: [slim] });
if (diagnostics.length > 0) {
  throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost(options)));
}
copyFileSync('lib/effect.schema.json', 'dist/effect.schema.json');
