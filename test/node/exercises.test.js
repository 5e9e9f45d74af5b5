import assert from 'node:assert/strict';
import { runChecks } from '../../demos/playground/checks.js';
import { compile } from '../../demos/playground/compile.js';
import { EXERCISES } from '../../demos/playground/exercises/index.js';
import { explain } from '../../demos/playground/problem.js';

const byId = Object.fromEntries(EXERCISES.map((exercise) => [exercise.id, exercise]));

function failures(id, source) {
  return runChecks(byId[id], compile(source)).filter(({ problem }) => problem);
}

function changed(id, from, to) {
  const source = byId[id].solution.replace(from, to);
  assert.notEqual(source, byId[id].solution);
  return source;
}

describe("The playground's exercises", () => {
  it('keep the ids that drafts are stored under', () => {
    assert.deepEqual(Object.keys(byId), ['sandbox', 'burst', 'bounce', 'bubbles']);
  });

  for (const { id, starter, solution } of EXERCISES) {
    it(`${id}: the starter runs`, () => {
      const system = new (compile(starter))({ seed: 1 });
      for (let frame = 0; frame < 30; frame++) system.update(1 / 60);
      assert.ok(system.particles.countAlive() > 0);
    });
    if (!solution) continue;

    it(`${id}: the starter fails, with what was expected and what was found`, () => {
      const failed = failures(id, starter);
      assert.ok(failed.length >= 3);
      for (const { problem } of failed) assert.match(problem.message, /^Expected .+ but found .+/);
    });

    it(`${id}: the solution passes`, () => assert.deepEqual(failures(id, solution), []));
  }

  // prettier-ignore
  const slips = [
    ['burst', 'spark.age = 0;', '', 'Expected the age after reset() to be 0, but found 2.5.'],
    ['burst', 'spark.isAlive = true;', '', 'Expected isAlive after reset() to be true, but found false.'],
    ['burst', 'spark.lifeTime = 2;', '', 'Expected lifeTime to be 2, but found Infinity.'],
    ['burst', 'copy(spark.position, this.origin)', 'zero(spark.position)', 'to be (1, 2, 3), but found (0, 0, 0).'],
    ['burst', '(high - low);', 'high;', 'gives 0.5, to be (0, 8, 0), but found (-1, 11, -1).'],
    ['burst', /const between.*/, 'const r = this.random(), between = (a, b) => a + r * (b - a);', 'to be 6, but found 2.'],
    ['bounce', '10 * dt', '10 / 60', 'to be (1, -1, 2), but found (1, -0.167, 2).'],
    ['bounce', 'position[1] = 0;', '', 'to be 0, but found -0.4.'],
    ['bounce', /velocity\[1\] = 0.8.*/, 'vec3.scale(velocity, velocity, -0.8);', 'to be (3, 4, 0), but found (-2.4, 4.008, 0).'],
    ['bubbles', 'bubble.age = 0;', '', 'the age after starting again to be 0, but found 3.017.'],
    ['bubbles', '!tank.isPointInside(bubble.position)', 'bubble.position[1] > 6', 'by the left, to be 0, but found 3.033.'],
    ['bubbles', '= 0.1 + 0.1 * bubble.age', '+= 0.1 / 60', 'at 30 Hz to be 0.2, but found 0.15.'],
  ];
  for (const [id, from, to, message] of slips) {
    it(`${id}: catches "${to}" for "${from}"`, () => {
      const [first] = failures(id, changed(id, from, to));
      assert.ok(first?.problem.message.endsWith(message), first?.problem.message);
    });
  }

  // prettier-ignore
  const otherWays = [
    ['burst', /vec3.set\(spark.velocity.*/, 'spark.velocity = [between(-2, 2), between(6, 10), between(-2, 2)];'],
    ['bounce', /(velocity\[1\] -= .*)\n(.*)/, '$2\n$1'],
    ['bounce', 'velocity[1] -= 10 * dt;', 'velocity[1] -= 10 * dt; position[1] += 5 * dt * dt;'],
    ['bubbles', '= 0.1 + 0.1 * bubble.age', '+= 0.1 * dt'],
  ];
  for (const [id, from, to] of otherWays) {
    it(`${id}: accepts ${JSON.stringify(to)}`, () => {
      assert.deepEqual(failures(id, changed(id, from, to)), []);
    });
  }
});

describe("The playground's compiler", () => {
  const HEAD = "import {\n  PSystem,\n} from 'psystem';\n";
  const system = (body) => `${HEAD}export default class A extends PSystem {\n${body}\n}`;

  function problemOf(source) {
    try {
      const made = new (compile(source))({});
      made.update(1);
    } catch (error) {
      return explain(error);
    }
    return assert.fail('Nothing went wrong');
  }

  // prettier-ignore
  const cases = [
    ['a syntax error', system('update() {\n  1 +;\n}'), 6, /^SyntaxError: Unexpected token$/],
    ['a name declared twice', `${HEAD}let a;\nlet a;`, 5, /already been declared/],
    ['an await', `${HEAD}await 1;`, 4, /^SyntaxError/],
    ['an unknown module', `${HEAD}import a from 'three';`, 4, /'psystem' or 'gl-matrix', not 'three'/],
    ['an unknown name', "import {\n  Psystem } from 'psystem';", 2, /no export Psystem/],
    ['a throw at the top level', `${HEAD}\nnull.x;`, 5, /^TypeError/],
    ['a throw in update', system('update() {\n\n  missing();\n}'), 7, /missing is not defined/],
    ['an undeclared variable', system('update() { x = 1; }'), 5, /x is not defined/],
    ['a call that the library refuses', system('update() {\n  this.emit(-1);\n}'), 6, /dt must be/],
    ['no export', `${HEAD}class A extends PSystem {}`, undefined, /export default class/],
    ['another kind of export', 'export default 5', undefined, /extends PSystem/],
    ['a thrown string', 'throw "up"', undefined, /^up$/],
  ];
  for (const [name, source, line, message] of cases) {
    it(`places ${name}`, () => {
      const problem = problemOf(source);
      assert.match(problem.message, message);
      assert.equal(problem.line, line);
    });
  }

  for (const ending of [
    'export default class A extends PSystem { size2 = A.n }\nA.n = 2',
    'export default class extends PSystem { size2 = 2 }\n[1].map(String)',
    'export const n = 2\nclass A extends PSystem { size2 = n }\nexport default (A) // the end',
    "import * as m from 'gl-matrix'; import { PSystem as P } from 'psystem'\n" +
      'export default class extends P { size2 = m.vec2.length([0, 2]) }',
  ]) {
    it(`reads ${JSON.stringify(ending)}`, () => {
      assert.equal(new (compile(HEAD + ending))({}).size2, 2);
    });
  }
});
