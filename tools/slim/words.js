// Takes out the words that only readers and tools need: the schema's help texts, and the comments
// and spaces in shaders.
import ts from 'typescript';

/** The manual and the editor get these from lib/effect.schema.json. */
const HINTS = ['about', 'usual', 'example'];

export function withoutHelp(node, checker) {
  if (ts.isObjectLiteralExpression(node)) {
    const isHint = (one) => ts.isPropertyAssignment(one) && HINTS.includes(one.name.text);
    return ts.factory.updateObjectLiteralExpression(
      node,
      node.properties.filter((one) => !isHint(one)),
    );
  }
  if (!ts.isCallExpression(node) || node.arguments.length === 0) return node;
  const [first] = checker.getResolvedSignature(node)?.parameters ?? [];
  if (first?.name !== 'about') return node;
  const rest = [ts.factory.createStringLiteral(''), ...node.arguments.slice(1)];
  return ts.factory.updateCallExpression(node, node.expression, node.typeArguments, rest);
}

/** Line ends stay, for the preprocessor. */
export function withoutShaderComments(node) {
  if (!ts.isTemplateLiteralToken(node) || !node.text.includes('\n')) return node;
  const text = node.text
    .replace(/ *\/\/.*\n/g, '\n')
    .replace(/\n\s+/g, '\n')
    .replace(/ ?([,=*?:{]) /g, '$1');
  return ts.factory.createTemplateLiteralLikeNode(node.kind, text);
}
