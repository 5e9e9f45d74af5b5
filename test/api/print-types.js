// Prints public types by their structure, so that neither a file's place nor an internal name shows.
//
// Exported types and those of other packages go by name. Any other type is written out: in place if
// it is short, or else in an entry of its own, named for the first place where it is met.
import ts from 'typescript';
import { isForeign, isHidden, isUtility, modifiersOf } from './symbols.js';

const { ModifierFlags, SymbolFlags, TypeFlags } = ts;
const LONGEST_IN_PLACE = 80;

const words = (flags) =>
  Object.keys(flags)
    .filter((word) => flags[word])
    .map((word) => `${word} `)
    .join('');
const block = (lines) => `{\n${lines.map((line) => `  ${line};\n`).join('')}}`;

/** `names` maps each exported symbol to its public name. */
export function createPrinter(checker, names) {
  const seen = new Map();
  const entries = new Map();
  const recursive = new Set();
  const taken = new Set();
  const namedUnions = [...names]
    .filter(([symbol]) => symbol.flags & SymbolFlags.TypeAlias)
    .map(([symbol, name]) => ({ name, type: checker.getDeclaredTypeOfSymbol(symbol) }))
    .filter(({ type }) => type.isUnion());

  function print(type, path) {
    const { aliasSymbol: alias, symbol } = type;
    const named = (name, args = []) =>
      args.length ? `${name}<${args.map((arg) => print(arg, path)).join(', ')}>` : name;
    if (names.has(alias) || (isForeign(alias) && !isUtility(alias))) {
      return named(names.get(alias) ?? alias.name, type.aliasTypeArguments);
    }
    if (type.flags & TypeFlags.Object && (names.has(symbol) || isForeign(symbol))) {
      const isValue = type.objectFlags & ts.ObjectFlags.Anonymous;
      const name = names.get(symbol) ?? symbol.name;
      if (isValue && names.has(symbol)) return `typeof ${name}`;
      const count = type.target?.typeParameters?.length ?? 0;
      const args = count ? checker.getTypeArguments(type).slice(0, count) : [];
      if (!isValue) return named(name, args);
    }
    return expand(type, path);
  }

  /** Looks through the type's own name. */
  function expand(type, path) {
    if (type.isUnion()) return union(type.types, path);
    if (checker.isTupleType(type)) return tuple(type, path);
    if (type.isIntersection() && !type.types.every(isPlainObject)) {
      return type.types
        .map((part) => `(${print(part, path)})`)
        .sort()
        .join(' & ');
    }
    if (type.flags & (TypeFlags.Object | TypeFlags.Intersection)) return object(type, path);
    return checker.typeToString(
      type,
      undefined,
      ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.InTypeAlias,
    );
  }

  const isPlainObject = (type) =>
    type.flags & TypeFlags.Object && !checker.isArrayLikeType(type) && !isForeign(type.symbol);

  function union(types, path) {
    const isSame = ({ type }) =>
      type.types.length === types.length && type.types.every((one) => types.includes(one));
    const same = namedUnions.find(isSame);
    if (same && same.name !== path) return same.name;
    // The compiler's order depends on what it met first.
    const parts = types
      .map((type) => ({ type, place: path + tagOf(type) }))
      .sort((a, b) => (a.place < b.place ? -1 : a.place > b.place ? 1 : 0))
      .map(({ type, place }) => print(type, place))
      .map((text) => (/^(new )?[(<]/.test(text) && types.length > 1 ? `(${text})` : text));
    if (parts.includes('true') && parts.includes('false'))
      parts[parts.indexOf('true')] = parts[parts.indexOf('false')] = 'boolean';
    return [...new Set(parts)].sort().join(' | ');
  }

  /** `(cone)` for the member of a union that has `type: 'cone'`. */
  function tagOf(type) {
    const field = type.getProperty('type');
    const tag = field && checker.getNonNullableType(checker.getTypeOfSymbol(field));
    return tag?.isStringLiteral() ? `(${tag.value})` : '';
  }

  function tuple(type, path) {
    const { elementFlags, readonly } = type.target;
    const parts = elementFlags.map((flags, i) => {
      const text = print(checker.getTypeArguments(type)[i], path);
      return flags & ts.ElementFlags.Variable
        ? `...(${text})[]`
        : flags & ts.ElementFlags.Optional
          ? `(${text})?`
          : text;
    });
    return `${words({ readonly })}[${parts.join(', ')}]`;
  }

  function object(type, path) {
    if (seen.has(type)) {
      recursive.add(type);
      return seen.get(type);
    }
    let name = `«${path}»`;
    for (let n = 2; taken.has(name); n++) name = `«${path} ${n}»`;
    taken.add(name);
    seen.set(type, name);
    const calls = type.getCallSignatures();
    const isFunction = calls.length === 1 && type.getProperties().length === 0;
    const lines = isFunction ? [signature(calls[0], path, ' =>')] : members(type, path);
    const short = isFunction ? lines[0] : `{ ${lines.join('; ')} }`;
    const long = isFunction ? short : block(lines);
    // Two types of one structure share an entry.
    if (entries.has(long) && !recursive.has(type)) seen.set(type, entries.get(long));
    else if (short.length > LONGEST_IN_PLACE || recursive.has(type)) entries.set(long, name);
    else seen.set(type, short);
    if (seen.get(type) !== name) taken.delete(name);
    return seen.get(type);
  }

  /** The type of a field or parameter, less the `undefined` that its `?` implies. */
  function valueOf(symbol, isOptional, path) {
    const type = checker.getTypeOfSymbol(symbol);
    if (!isOptional || !type.isUnion()) return print(type, path);
    return union(
      type.types.filter(({ flags }) => !(flags & TypeFlags.Undefined)),
      path,
    );
  }

  function generics(parameters = [], path) {
    const one = (type) => {
      const [limit, usual] = [type.getConstraint(), type.getDefault()];
      return (
        type.symbol.name +
        (limit ? ` extends ${print(limit, path)}` : '') +
        (usual ? ` = ${print(usual, path)}` : '')
      );
    };
    return parameters.length ? `<${parameters.map(one).join(', ')}>` : '';
  }

  function signature(call, path, arrow = ':') {
    const parameters = call.parameters.map((symbol) => {
      const node = symbol.valueDeclaration;
      const isOptional = node && ts.isParameter(node) && checker.isOptionalParameter(node);
      const name = symbol.name.replace(/^__\d+$/, '_');
      const type = valueOf(symbol, isOptional, `${path}(${name})`);
      return `${node?.dotDotDotToken ? '...' : ''}${name}${isOptional ? '?' : ''}: ${type}`;
    });
    const result = print(call.getReturnType(), `${path}()`);
    return `${generics(call.typeParameters, path)}(${parameters.join(', ')})${arrow} ${result}`;
  }

  function property(symbol, path) {
    const checks = ts.getCheckFlags(symbol);
    const isComputed = checks & (ts.CheckFlags.Mapped | ts.CheckFlags.Synthetic);
    const flags = isComputed ? 0 : modifiersOf(symbol.valueDeclaration);
    const accessor = !isComputed && symbol.flags & SymbolFlags.Accessor;
    const isOptional = symbol.flags & SymbolFlags.Optional;
    // The compiler numbers the keys that are symbols.
    const name = symbol.name.replace(/^__@(\w+)@\d+$/, '[$1]');
    const head =
      words({
        protected: flags & ModifierFlags.Protected,
        abstract: flags & ModifierFlags.Abstract,
        readonly:
          checks & ts.CheckFlags.Readonly ||
          flags & ModifierFlags.Readonly ||
          accessor === SymbolFlags.GetAccessor,
        // A subclass may not override an accessor with a field, or the reverse.
        accessor,
      }) +
      name +
      (isOptional ? '?' : '');
    const place = `${path}.${name}`;
    if (!(symbol.flags & SymbolFlags.Method))
      return [`${head}: ${valueOf(symbol, isOptional, place)}`];
    const calls = checker.getNonNullableType(checker.getTypeOfSymbol(symbol)).getCallSignatures();
    return calls.map((call) => head + signature(call, place));
  }

  // `children` comes last, so that what it repeats is named for the shorter path.
  const rank = ({ name }) => (name === 'children' ? '~' : name);
  const propertiesOf = (type) =>
    checker
      .getPropertiesOfType(type)
      .filter(({ name }) => !name.startsWith('#') && name !== 'prototype')
      .sort((a, b) => (rank(a) < rank(b) ? -1 : 1));

  // What a class inherits from three.js changes with its version, and is not ours to keep.
  const isOfThree = ({ valueDeclaration }) =>
    valueDeclaration?.getSourceFile().fileName.includes('/@types/three/');

  /** A line for each member that a user sees, inherited or not. */
  function members(type, path) {
    const constructors = type
      .getConstructSignatures()
      .filter((call) => !isHidden(call.declaration));
    return [
      ...constructors.map(
        (call) =>
          `${words({ protected: modifiersOf(call.declaration) & ModifierFlags.Protected })}new ${signature(call, path)}`,
      ),
      ...type.getCallSignatures().map((call) => signature(call, path)),
      ...checker
        .getIndexInfosOfType(type)
        .map(
          ({ keyType, type, isReadonly }) =>
            `${words({ readonly: isReadonly })}[key: ${print(keyType, path)}]: ${print(type, `${path}[]`)}`,
        ),
      ...propertiesOf(type)
        .filter((symbol) => !isHidden(symbol.valueDeclaration) && !isOfThree(symbol))
        .flatMap((symbol) => property(symbol, path)),
    ];
  }

  const isAbstract = (type) => modifiersOf(type.symbol?.valueDeclaration) & ModifierFlags.Abstract;

  /** The declaration of an exported symbol. */
  function declare(symbol) {
    const name = names.get(symbol);
    if (!(symbol.flags & SymbolFlags.Type)) {
      const type = checker.getTypeOfSymbol(symbol);
      if (!(symbol.flags & SymbolFlags.Function)) return `const ${name}: ${print(type, name)}`;
      return type
        .getCallSignatures()
        .map((call) => `function ${name}${signature(call, name)}`)
        .join('\n');
    }
    const type = checker.getDeclaredTypeOfSymbol(symbol);
    const title = name + generics(type.typeParameters ?? type.aliasTypeArguments, name);
    if (symbol.flags & SymbolFlags.Class) return declareClass(symbol, type, title);
    if (symbol.flags & SymbolFlags.Interface)
      return `interface ${title} ${block(members(type, name))}`;
    return `type ${title} = ${expand(type, name)}`;
  }

  function declareClass(symbol, type, title) {
    const name = names.get(symbol);
    const base = type.getBaseTypes().find((base) => names.has(base.symbol));
    const inherited = new Set(base && members(base, name));
    const lines = [
      ...members(checker.getTypeOfSymbol(symbol), name).map((line) =>
        line.replace(/^(?!(protected )?new )/, 'static '),
      ),
      ...members(type, name).filter((line) => !inherited.has(line)),
    ];
    // A new hidden member breaks each subclass that has one of that name. A #name does not.
    // Nor does a symbol, whose name here starts with __@.
    const hidden = propertiesOf(type).filter(
      ({ name, valueDeclaration }) =>
        isHidden(valueDeclaration) && !name.startsWith('__@') && !base?.getProperty(name),
    );
    if (hidden.length && (isAbstract(type) || (base && isAbstract(base)))) {
      lines.push(`closed to subclasses: ${hidden.map((one) => one.name).join(', ')}`);
    }
    return `${words({ abstract: isAbstract(type) })}class ${title}${base ? ` extends ${print(base, name)}` : ''} ${block(lines)}`;
  }

  /** The entries for the types without a name that `declare` has met. */
  const unnamed = () => [...entries].map(([text, name]) => `${name} = ${text}`).sort();
  return { declare, unnamed };
}
