// The package as its users get it, in a project outside the checkout.
import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import * as source from '../../lib/index.js';
import { serve, withPage } from '../browser/harness.js';
import { familyOf, play } from '../support/effect-tools.js';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));
const TSC = join(ROOT, 'node_modules/typescript/bin/tsc');
const VITE = join(ROOT, 'node_modules/vite/bin/vite.js');
/** After 1.5 s: 500 flakes, 10 embers a second, and 200 and 50 a second that live for 1 s. */
const COUNTS = [500, 15, 200, 50];

// Under `npm test` or a git hook, these would lead the commands below back to the checkout.
const OF_THE_CHECKOUT = /^(npm_(package_|lifecycle_|config_local_prefix)|GIT_(DIR|INDEX|WORK))/;
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !OF_THE_CHECKOUT.test(name)),
);

async function run(cwd, command, ...args) {
  try {
    return (await promisify(execFile)(command, args, { cwd, env })).stdout;
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout}`, { cause: error });
  }
}

/** npm's own script, where it is known: on Windows, `npm` cannot be started without a shell. */
function npm(cwd, ...args) {
  const script = process.env.npm_execpath;
  const command = script?.endsWith('npm-cli.js') ? [process.execPath, script] : ['npm'];
  return run(cwd, ...command, ...args, '--prefer-offline', '--no-audit', '--no-fund');
}

/** Commits the tracked files, as they are now, to a new repository. */
async function copyRepository(copy) {
  fs.mkdirSync(copy);
  await run(copy, 'git', 'init');
  // A download of the source has no history, so there all that is not ignored counts.
  const list = fs.existsSync(join(ROOT, '.git'))
    ? ['ls-files']
    : [`--git-dir=${join(copy, '.git')}`, '--work-tree=.', 'ls-files', '-o', '--exclude-standard'];
  for (const file of (await run(ROOT, 'git', ...list, '-z')).split('\0')) {
    if (file && fs.existsSync(join(ROOT, file))) fs.cpSync(join(ROOT, file), join(copy, file));
  }
  const author = ['-c', 'user.name=Test', '-c', 'user.email=test@example.com'];
  await run(copy, 'git', 'add', '.');
  await run(copy, 'git', ...author, '-c', 'commit.gpgsign=false', 'commit', '-qm', 'Copy');
}

/** Each gives what follows `npm install`. */
const SOURCES = {
  async 'npm pack'(copy) {
    // Packing only reads the compiler, so the checkout's serves.
    fs.symlinkSync(join(ROOT, 'node_modules'), join(copy, 'node_modules'), 'junction');
    await npm(copy, 'pack');
    return join(copy, fs.readdirSync(copy).find((name) => name.endsWith('.tgz'))); // prettier-ignore
  },
  'a git URL': (copy) => `git+${pathToFileURL(copy)}`,
};

for (const [name, prepare] of Object.entries(SOURCES)) {
  describe(`The package, from ${name}`, function () {
    this.timeout(600_000);
    let folder, project, hadThree;
    const compile = (module, resolution, ...more) => {
      const strict = [
        '--strict',
        '--skipLibCheck',
        'false',
        '--skipDefaultLibCheck',
        '--target',
        'es2022',
      ];
      const modules = ['--module', module, '--moduleResolution', resolution];
      return run(project, process.execPath, TSC, 'main.ts', ...strict, ...modules, ...more);
    };

    before(async () => {
      folder = fs.mkdtempSync(join(tmpdir(), 'psystem-package-'));
      project = join(folder, 'project');
      await copyRepository(join(folder, 'copy'));
      fs.cpSync(join(ROOT, 'test/support/consumer.ts'), join(project, 'main.ts'));
      fs.cpSync(join(ROOT, 'test/api/released.ts'), join(project, 'released.ts'));
      fs.writeFileSync(join(project, 'package.json'), '{ "private": true, "type": "module" }');
      fs.cpSync(join(ROOT, 'test/fixtures/vite'), join(project, 'vite'), { recursive: true });
      await npm(project, 'install', await prepare(join(folder, 'copy')));
      hadThree = fs.existsSync(join(project, 'node_modules/three'));
      // The checkout's copies serve, which spares a download.
      for (const name of ['three', '@types/three']) {
        fs.mkdirSync(join(project, 'node_modules', name, '..'), { recursive: true });
        fs.symlinkSync(
          join(ROOT, 'node_modules', name),
          join(project, 'node_modules', name),
          'junction',
        );
      }
    });

    after(() => fs.rmSync(folder, { recursive: true, force: true }));

    it('holds the build and the licence, and no tests or demos', () => {
      const files = fs.readdirSync(join(project, 'node_modules/psystem'));
      const rest = files.filter((file) => !['README.md', 'node_modules'].includes(file));
      assert.deepEqual(rest.sort(), ['LICENSE', 'dist', 'package.json']);
    });

    it('exports the module for pages with no bundler', async () => {
      const script =
        "import('psystem/psystem.browser.js').then((m) => console.log(m.vec3.length([0, 3, 4]), typeof m.Snow))";
      assert.match(await run(project, process.execPath, '-e', script), /5.* function/);
    });

    it('passes strict tsc with a bundler’s resolution', async () => {
      assert.equal(await compile('esnext', 'bundler', '--noEmit', 'released.ts'), '');
    });

    it('passes strict tsc with Node’s resolution, and simulates in Node', async () => {
      assert.equal(await compile('nodenext', 'nodenext'), '');
      const script = "import('./main.js').then((m) => console.log(JSON.stringify(m.simulate())))";
      assert.deepEqual(JSON.parse(await run(project, process.execPath, '-e', script)), COUNTS);
    });

    it('gives the kernels and the particles of the source, though the build shortens it', async () => {
      const built = await import(
        pathToFileURL(join(project, 'node_modules/psystem/dist/index.js'))
      );
      for (const name of Object.keys(source.effects)) {
        for (const backend of ['js', 'simd']) {
          const [ours, theirs] = [source, built].map(({ Effect, effects }) => {
            const effect = play(new Effect(effects[name], { backend, seed: 1 }), 0.5, 10);
            return [effect.source, familyOf(effect).map((member) => member.snapshot())];
          });
          assert.deepEqual(theirs, ours, `${name} on ${backend}`);
        }
      }
    });

    it('brings no three.js to a project that has none', () => assert.equal(hadThree, false));

    it('type-checks, builds without regl, and draws in a Vite project with three.js', async () => {
      const app = join(project, 'vite');
      assert.equal(await run(app, process.execPath, TSC), '');
      await run(app, process.execPath, VITE, 'build');
      const assets = join(app, 'dist/assets');
      for (const file of fs.readdirSync(assets)) {
        assert.doesNotMatch(
          fs.readFileSync(join(assets, file), 'utf8'),
          /\(regl\)|data-regl|_refresh:/,
        );
      }
      const server = await serve(join(app, 'dist'));
      const title = await withPage({ url: server.url }, async (page) => {
        await page.waitForFunction('document.title');
        return page.title();
      }).finally(server.close);
      assert.equal(title, 'gpu 255,128,26,255');
    });

    it('gives a page with one Effect that weighs under 100 kB', async () => {
      const contents = `
        import { Camera, createDevice, Effect, effects } from 'psystem';
        const effect = new Effect(effects.fire);
        effect.init(createDevice(document.querySelector('canvas')));
        effect.render(new Camera());`;
      // With the checkout's locked dependencies, so that only a change of ours can fail it.
      const { dependencies } = JSON.parse(fs.readFileSync(join(ROOT, 'package.json'), 'utf8'));
      const alias = Object.fromEntries(Object.keys(dependencies).map((name) => [name, name]));
      const { outputFiles } = await build({
        stdin: { contents, resolveDir: project },
        ...{ absWorkingDir: ROOT, alias, bundle: true, minify: true, format: 'esm', write: false },
      });
      const { length } = gzipSync(outputFiles[0].contents, { level: 9 });
      assert.ok(length < 100_000, `${length} bytes`);
    });

    it('draws in a browser', async () => {
      const { outputFiles } = await build({
        absWorkingDir: project,
        entryPoints: ['main.ts'],
        bundle: true,
        globalName: 'main',
        write: false,
      });
      const server = await serve({
        '/index.html': '<!doctype html><canvas></canvas><script src="main.js"></script>',
        '/main.js': outputFiles[0].text,
      });
      const script = '[main.simulate(), main.draw(document.querySelector("canvas"))]';
      const [counts, { backend, lit }] = await withPage({ url: server.url }, (page) =>
        page.evaluate(script),
      ).finally(server.close);
      assert.deepEqual([counts, backend], [COUNTS, 'gpu']);
      // Each lights some of the canvas, of 300 x 150, and leaves some black.
      for (const pixels of lit) assert.ok(pixels > 0 && pixels < 45_000, `lit: ${lit}`);
    });
  });
}
