import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

/** The parts of lib/, from the top down. Each imports only the rows below its own. */
const PARTS = [
  ['import'],
  ['files', 'three'],
  ['systems', 'effects'],
  ['render', 'kernel'],
  ['images'],
  ['core'],
];

/** The same within lib/effects, in the order in which a description travels, last stop first. */
const EFFECTS = [
  ['effect.js'],
  ['run'],
  ['compile', 'births', 'shipped'],
  ['description.js'],
  ['modules'],
  ['schema', 'time.js'],
];

/** What `part` must not import: the rows above it, and its neighbours. */
function outOfReach(rows, part) {
  const above = rows.slice(0, rows.findIndex((row) => row.includes(part)) + 1).flat();
  return above
    .filter((other) => other !== part)
    .map((other) => (other.endsWith('.js') ? `**/${other}` : `**/${other}/**`));
}

const filesOf = (part) => (part.endsWith('.js') ? part.replace('.js', '.ts') : `${part}/**/*.ts`);
const LAYERS = 'A part of lib/ imports only the parts below it: see docs/architecture.md.';

const refuseImports = (files, group, message) => ({
  files: [files],
  rules: { 'no-restricted-imports': ['error', { patterns: [{ group, message }] }] },
});

export default defineConfig(
  { ignores: ['dist', 'site', '.parcel-cache'] },
  js.configs.recommended,
  {
    files: ['**/*.ts'],
    extends: [ts.configs.recommended],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  {
    files: ['**/*.js', '**/*.cjs'],
    languageOptions: { globals: { ...globals.node, ...globals.browser, ...globals.mocha } },
  },
  PARTS.flat()
    .filter((part) => outOfReach(PARTS, part).length > 0)
    .map((part) => refuseImports(`lib/${filesOf(part)}`, outOfReach(PARTS, part), LAYERS)),
  EFFECTS.flat().map((part) =>
    refuseImports(
      `lib/effects/${filesOf(part)}`,
      [...outOfReach(PARTS, 'effects'), ...outOfReach(EFFECTS, part)],
      LAYERS,
    ),
  ),
  refuseImports('demos/**/*.ts', ['**/lib/**'], "Demos use the public names: import 'psystem'."),
);
