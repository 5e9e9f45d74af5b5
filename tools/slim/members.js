// Shortens the classes that users never see. A minifier cannot, since it does not know which
// members are private. These take a class that has become JavaScript.
import ts from 'typescript';

const { factory } = ts;
const LETTERS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ';

const isOnThis = (node) =>
  ts.isPropertyAccessExpression(node) && node.expression.kind === ts.SyntaxKind.ThisKeyword;

const takesThisApart = (node) =>
  ts.isVariableDeclaration(node) &&
  ts.isObjectBindingPattern(node.name) &&
  node.initializer?.kind === ts.SyntaxKind.ThisKeyword;

/** A field that the constructor always sets needs no declaration. */
export function withoutDeclarations(node) {
  const statements = node.members.find(ts.isConstructorDeclaration)?.body.statements ?? [];
  const set = statements
    .map(({ expression }) => expression?.left)
    .filter((to) => to && isOnThis(to));
  const isNeeded = (member) =>
    !ts.isPropertyDeclaration(member) ||
    member.initializer ||
    !set.some(({ name }) => name.text === member.name.text);
  const members = node.members.filter(isNeeded);
  const { modifiers, name, heritageClauses } = node;
  return factory.updateClassDeclaration(node, modifiers, name, undefined, heritageClauses, members);
}

const isPrivate = (member) =>
  member && ts.getCombinedModifierFlags(member) & ts.ModifierFlags.Private;

/** The private members that are reached other than by `this`, as `other.size` and `this['size']` are. */
function namesInDoubt(node, checker, names = new Set()) {
  function doubt(owner, { text }) {
    const member = text && checker.getTypeAtLocation(owner).getNonNullableType().getProperty(text);
    if (isPrivate(member?.valueDeclaration)) names.add(text);
  }
  if (ts.isStringLiteralLike(node)) names.add(node.text);
  if (ts.isPropertyAccessExpression(node) && !isOnThis(node)) doubt(node.expression, node.name);
  if (ts.isBindingElement(node) && !takesThisApart(node.parent.parent)) {
    doubt(node.parent, node.propertyName ?? node.name);
  }
  ts.forEachChild(node, (child) => void namesInDoubt(child, checker, names));
  return names;
}

/** Gives each private member a letter for a name. The source map has the real one. */
export function withShortNames(node, context, checker) {
  const source = ts.getOriginalNode(node);
  const inDoubt = namesInDoubt(source.getSourceFile(), checker);
  const names = source.members
    .flatMap((member) => (ts.isConstructorDeclaration(member) ? member.parameters : member))
    .filter(isPrivate)
    .map(({ name }) => name.text)
    .filter((name) => !inDoubt.has(name));
  const letterOf = (name) => LETTERS[names.indexOf(name?.text)];

  const renamed = new Set(node.members.map(({ name }) => name));
  function visit(child) {
    if (isOnThis(child) && letterOf(child.name)) {
      return factory.createPropertyAccessExpression(child.expression, letterOf(child.name));
    }
    if (takesThisApart(child)) {
      const parts = child.name.elements.map(({ propertyName, name, initializer }) => {
        const key = letterOf(propertyName ?? name) ?? propertyName;
        return factory.createBindingElement(
          undefined,
          key,
          name,
          initializer && visit(initializer),
        );
      });
      const pattern = factory.createObjectBindingPattern(parts);
      return factory.createVariableDeclaration(pattern, undefined, undefined, child.initializer);
    }
    if (renamed.has(child) && letterOf(child)) return factory.createIdentifier(letterOf(child));
    return ts.visitEachChild(child, visit, context);
  }
  return visit(node);
}
