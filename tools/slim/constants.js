// Writes `gl.TEXTURE_2D` and other named numbers as tsc writes a const enum: 3553 /* TEXTURE_2D */.
import ts from 'typescript';

const isName = (node) =>
  ts.isIdentifier(node) ||
  node.kind === ts.SyntaxKind.ThisKeyword ||
  (ts.isPropertyAccessExpression(node) && isName(node.expression));

export function withConstants(node, checker) {
  if (!ts.isPropertyAccessExpression(node) || node.questionDotToken || !isName(node)) return node;
  // By the declared type, which is one number only where it can never change.
  const symbol = checker.getSymbolAtLocation(node.name);
  const type = symbol && checker.getTypeOfSymbol(symbol);
  if (!type?.isNumberLiteral() || type.value < 0) return node;
  const number = ts.factory.createNumericLiteral(type.value);
  const kind = ts.SyntaxKind.MultiLineCommentTrivia;
  return ts.addSyntheticTrailingComment(number, kind, ` ${node.name.text} `);
}
