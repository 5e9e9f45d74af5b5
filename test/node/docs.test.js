import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import ts from 'typescript';
import { describeDescriptions, PAGE } from '../../docs/tools/descriptions.js';
import { bundle, EXAMPLES, PAGES, ROOT } from '../support/docs.js';

describe('The manual', function () {
  this.timeout(120000);
  let folder, program;
  const typed = new Map(
    EXAMPLES.filter(({ loader }) => loader === 'ts').map((e) => [
      `${ROOT}${e.name.replace(/\W/g, '-')}.ts`.replaceAll('\\', '/'),
      e.code,
    ]),
  );

  before(() => {
    folder = mkdtempSync(join(tmpdir(), 'psystem-docs-'));
    const { config } = ts.readConfigFile(`${ROOT}tsconfig.json`, ts.sys.readFile);
    const { options } = ts.parseJsonConfigFileContent(config, ts.sys, ROOT);
    const host = ts.createCompilerHost(options);
    host.readFile = (path) => typed.get(path) ?? ts.sys.readFile(path);
    const files = [`${ROOT}lib/index.ts`, ...typed.keys()];
    program = ts.createProgram(files, { ...options, types: ['node', 'mocha'] }, host);
  });
  after(() => rmSync(folder, { recursive: true }));

  for (const example of EXAMPLES.filter(({ place }) => ['node', 'mocha'].includes(place))) {
    it(`has an example that runs at ${example.name}`, async () => {
      const file = join(folder, 'example.mjs');
      writeFileSync(file, await bundle(example));
      const mocha = [`${ROOT}node_modules/mocha/bin/mocha.js`, '--no-config', '--fail-zero'];
      const args = [...(example.place === 'mocha' ? [...mocha, '--no-timeouts'] : []), file];
      const { status, stdout, stderr } = spawnSync('node', args, { cwd: folder, encoding: 'utf8' });
      assert.equal(status, 0, stdout + stderr);
    });
  }

  it('has a command that runs its TypeScript test', () => {
    const { text } = PAGES.find(({ path }) => path === 'docs/testing.md');
    const args = text
      .match(/^npx mocha (.*tsx.*)/m)[1]
      .replaceAll('"', '')
      .split(' ');
    const { code } = EXAMPLES.find(({ loader, place }) => loader === 'ts' && place === 'mocha');
    const paths = { psystem: [`${ROOT}lib/index.ts`] };
    mkdirSync(join(folder, 'test'));
    symlinkSync(`${ROOT}node_modules`, join(folder, 'node_modules'), 'junction');
    writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
    writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions: { paths } }));
    writeFileSync(join(folder, 'test/system.test.ts'), code);
    const mocha = `${ROOT}node_modules/mocha/bin/mocha.js`;
    const { stdout, stderr } = spawnSync('node', [mocha, ...args], {
      cwd: folder,
      encoding: 'utf8',
    });
    assert.match(stdout, /1 passing/, stdout + stderr);
  });

  it('has TypeScript examples that pass the type checker', () => {
    const faults = [...typed.keys()].flatMap((path) =>
      program
        .getSemanticDiagnostics(program.getSourceFile(path))
        .map(({ messageText }) => `${path}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`),
    );
    assert.ok(typed.size > 5);
    assert.deepEqual(faults, []);
  });

  it('has every public name in the reference, and each has a doc comment', () => {
    const checker = program.getTypeChecker();
    const index = checker.getSymbolAtLocation(program.getSourceFile(`${ROOT}lib/index.ts`));
    const exported = checker.getExportsOfModule(index).map((s) => checker.getAliasedSymbol(s));
    const isPublic = ({ declarations: [declaration] }) =>
      !ts.isParameter(declaration) &&
      !ts.isTypeParameterDeclaration(declaration) &&
      !(ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Private) &&
      !ts.getJSDocTags(declaration).some(({ tagName }) => tagName.text === 'internal');
    const members = exported
      .flatMap((symbol) => [...(symbol.members?.values() ?? [])])
      .filter((member) => !/^(__|#)/.test(member.name) && isPublic(member));

    const reference = readFileSync(`${ROOT}docs/reference.md`, 'utf8');
    const names = (symbols) => symbols.map(({ name }) => name);
    const all = [...exported, ...members];
    const isListed = ({ name }) => new RegExp(`(\`|# |new )${name}\\b`).test(reference);
    assert.ok(members.length > 100);
    assert.deepEqual(names(all.filter((symbol) => !isListed(symbol))), []);
    assert.deepEqual(names(all.filter((s) => s.getDocumentationComment(checker).length === 0)), []);
  });

  it('has links that lead somewhere, and a place in the README for every page', () => {
    const slug = (heading) =>
      heading
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-');
    for (const { path, text } of PAGES) {
      assert.ok(path === 'README.md' || PAGES[0].text.includes(`(${path})`), path);
      for (const [link, file, anchor] of text.matchAll(/\]\((?!http)([\w./-]*)(?:#([\w-]+))?\)/g)) {
        const target = join(ROOT, file ? join(dirname(path), file) : path);
        assert.ok(existsSync(target), `${path}: ${link}`);
        if (!anchor) continue;
        const headings = [...readFileSync(target, 'utf8').matchAll(/^#+ (.*)/gm)];
        assert.ok(
          headings.some(([, heading]) => slug(heading) === anchor),
          `${path}: ${link}`,
        );
      }
    }
  });

  it('has the page of descriptions that the schema gives (npm run docs)', async () => {
    assert.equal(readFileSync(PAGE, 'utf8'), await describeDescriptions());
  });
});
