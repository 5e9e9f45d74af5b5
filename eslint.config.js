import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

/** The parts of lib/ that each part must not import: those above it, and its neighbour. */
const forbidden = {
  systems: ['effects', 'kernel'],
  effects: ['systems'],
  render: ['systems', 'effects', 'kernel'],
  kernel: ['systems', 'effects', 'render'],
  images: ['systems', 'effects', 'render', 'kernel'],
  core: ['systems', 'effects', 'render', 'kernel', 'images'],
};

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
  Object.entries(forbidden).map(([part, others]) =>
    refuseImports(
      `lib/${part}/**/*.ts`,
      others.map((other) => `**/${other}/**`),
      'A part of lib/ imports only the parts below it: see docs/architecture.md.',
    ),
  ),
  refuseImports('demos/**/*.ts', ['**/lib/**'], "Demos use the public names: import 'psystem'."),
);
