// The report of the public types, for every entry point in package.json. `npm run api` writes it.
import { readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { createPrinter } from './print-types.js';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));
export const REPORT = `${ROOT}test/api/report.txt`;

const HEADING = `The public types, written by \`npm run api\`. A released line may only change in a way that keeps
users' programs working. A type that is not exported is named «for the first place that has it».`;

function isTypeOnly(checker, symbol) {
  if (!(symbol.flags & ts.SymbolFlags.Alias)) return false;
  return (
    symbol.declarations.some(ts.isTypeOnlyImportOrExportDeclaration) ||
    isTypeOnly(checker, checker.getImmediateAliasedSymbol(symbol))
  );
}

/** `entries` maps the name of each entry point to its source file, if it has one. */
export function describeTypes(entries, options) {
  const program = ts.createProgram(Object.values(entries).filter(Boolean), options);
  const checker = program.getTypeChecker();
  const names = new Map();
  const lists = Object.entries(entries).map(([entry, file]) => {
    if (!file) return entry;
    const source = program.getSourceFile(file);
    if (!source) throw new Error(`The entry point ${entry} has no source at ${file}`);
    const lines = checker
      .getExportsOfModule(checker.getSymbolAtLocation(source))
      .map((exported) => {
        const isAlias = exported.flags & ts.SymbolFlags.Alias;
        const symbol = isAlias ? checker.getAliasedSymbol(exported) : exported;
        if (!names.has(symbol)) names.set(symbol, exported.name);
        const isValue = symbol.flags & ts.SymbolFlags.Value && !isTypeOnly(checker, exported);
        const original = names.get(symbol) === exported.name ? '' : ` = ${names.get(symbol)}`;
        return `  ${isValue ? '' : 'type '}${exported.name}${original}`;
      });
    return [entry, ...lines.sort()].join('\n');
  });

  const { declare, unnamed } = createPrinter(checker, names);
  // Types come first, so that what they hold is named for them, and not for a function that takes them.
  const rank = (symbol) => `${symbol.flags & ts.SymbolFlags.Value ? 1 : 0}${names.get(symbol)}`;
  const symbols = [...names.keys()].sort((a, b) => (rank(a) < rank(b) ? -1 : 1));
  return [...lists, ...symbols.map(declare), ...unnamed()].join('\n\n');
}

export function describePackage() {
  const { name, exports } = JSON.parse(readFileSync(`${ROOT}package.json`, 'utf8'));
  const { config } = ts.readConfigFile(`${ROOT}tsconfig.json`, ts.sys.readFile);
  const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, ROOT);
  const entries = Object.entries(exports).map(([path, { types }]) => [
    name + path.slice(1),
    types && ROOT + types.replace(/^\.\/dist(.*)\.d\.ts$/, 'lib$1.ts'),
  ]);
  return `${HEADING}\n\n${describeTypes(Object.fromEntries(entries), { ...options, pathsBasePath: ROOT })}\n`;
}

if (process.argv[1] === fileURLToPath(import.meta.url)) writeFileSync(REPORT, describePackage());
