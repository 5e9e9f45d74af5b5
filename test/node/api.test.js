import assert from 'node:assert/strict';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describePackage, describeTypes, REPORT } from '../api/report.js';

describe('The public types', () => {
  it('are those in test/api/report.txt (if the change is meant: npm run api)', () => {
    assert.equal(describePackage(), readFileSync(REPORT, 'utf8').replaceAll('\r', ''));
  });
});

describe('The report of types', () => {
  const SOURCE = `
    interface Inner { size: number; next?: Inner }
    type Loose<T> = { [K in keyof T]?: T[K] };
    export interface Outer extends Loose<{ inner: Inner; mode: 'a' | 'b' }> {}
    export class Plain { private secret = 1; run(times = 1): void {} }
    export abstract class Base { private owed = 0; }`;

  function report(source, file = 'index.ts') {
    const folder = mkdtempSync(join(tmpdir(), 'psystem-api-'));
    writeFileSync(join(folder, file), source);
    const text = describeTypes(
      { entry: join(folder, file) },
      { strict: true, noLib: true, types: [] },
    );
    rmSync(folder, { recursive: true });
    return text;
  }

  it('is the same after internal names, order and files change', () => {
    const renamed = SOURCE.replace(/Inner|Loose|secret/g, '$&2').replace("'a' | 'b'", "'b' | 'a'");
    assert.equal(report(renamed, 'moved.ts'), report(SOURCE));
  });

  for (const [from, to] of [
    ['size: number', 'size: string'],
    ['size: number', 'readonly size: number'],
    ['next?', 'next'],
    ['{ [K', '{ readonly [K'],
    ["'a' | 'b'", "'a'"],
    ['times = 1', 'times: number'],
    ['run(', 'protected run('],
    ['run(', '\n/** @internal */ run('],
    ['owed', 'age'],
    ['export class Plain', 'export type { Plain }; class Plain'],
  ]) {
    it(`differs when ${from} becomes ${to.trim()}`, () => {
      assert.notEqual(report(SOURCE.replace(from, to)), report(SOURCE));
    });
  }
});
