import assert from 'node:assert/strict';
import { LESSONS } from '../../demos/lessons/frame/lessons.js';
import { runChecks } from '../../demos/playground/checks.js';
import { compile, compileWork } from '../../demos/playground/compile.js';
import { EXERCISES } from '../../demos/playground/exercises/index.js';
import { explain } from '../../demos/playground/problem.js';
import { point } from '../../demos/playground/pointer.js';
import { Effect } from '../../lib/index.js';
import { EXAMPLES } from '../support/docs.js';
import { OTHER_SOLUTIONS } from '../support/other-solutions.js';

const byId = Object.fromEntries(EXERCISES.map((exercise) => [exercise.id, exercise]));

function failures(id, source) {
  return runChecks(byId[id], compileWork(source)).filter(({ problem }) => problem);
}

function changed(id, from, to) {
  const source = byId[id].solution.replace(from, to);
  assert.notEqual(source, byId[id].solution);
  return source;
}

describe("The playground's exercises", () => {
  it('keep the ids that links and drafts go by', () => {
    assert.deepEqual(
      Object.keys(byId).sort(),
      `batches boids bounce bubbles burst cards directions glow leaves masses ping-pong rocket rope
       sandbox sizes snow tap whirl`.split(/\s+/),
    );
  });

  it('give each lesson one of its own, and are all reached from the course', () => {
    assert.equal(new Set(LESSONS.map(({ exercises }) => exercises[0])).size, LESSONS.length);
    const linked = new Set(LESSONS.flatMap(({ exercises }) => exercises));
    assert.deepEqual(['sandbox', ...linked].sort(), Object.keys(byId).sort());
  });

  it('say so when given a class for a description, or the other way round', () => {
    assert.match(failures('whirl', byId.tap.solution)[0].problem.message, /needs a description/);
    assert.match(failures('tap', byId.whirl.solution)[0].problem.message, /needs a class/);
  });

  for (const { id, starter, solution, isDescription } of EXERCISES) {
    it(`${id}: the starter runs`, () => {
      const work = compileWork(starter);
      const system = isDescription ? new Effect(work, { backend: 'js' }) : new work({ seed: 1 });
      for (let frame = 0; frame < 30; frame++) system.update(1 / 60);
      assert.ok(!system.isDead() && !system.isEmpty());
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

  // Each with the check that must catch it.
  // prettier-ignore
  const mistakes = [
    ['snow', '2 * Math.PI * this.random()', 'this.random()', /out of step/],
    ['snow', '2 * Math.PI * this.random()', 'Math.PI * this.random()', /out of step/],
    ['snow', '2 * flake.age', 'flake.age', /side to side/],
    ['snow', '+ flake.phase', '+ 7 * this.random()', /keeps its phase/],
    ['snow', /\(flake\) =>([^]*)\+ flake.phase/, '(flake, i) =>$1+ i', /keeps its phase/],
    ['snow', /flake.velocity\[0\] = (.*);/, 'flake.position[0] += $1 / 60;', /side to side/],
    ['snow', /flake.velocity\[0\] = (.*);/, 'flake.velocity = [$1, 0, 0];', /still falls/],
    ['leaves', 'spin * dt', 'spin / 60', /any frame rate/],
    ['leaves', '6 * this.random() - 3', '3 * this.random()', /both ways/],
    ['leaves', '2 * Math.PI * this', 'this', /all angles/],
    ['leaves', 'else leaf', 'leaf', /lands/],
    ['leaves', 'leaf.spin * dt', '(6 * this.random() - 3) * dt', /keeps its spin/],
    ['masses', '1 / mass', 'mass', /heavy/],
    ['masses', 'pointer.isDown ? 6 : 0', '6', /Let go/],
    ['masses', 'const force', 'if (!pointer.isDown) return this.particles.step(dt); const force', /Let go/],
    ['masses', 'pointer.position, position', 'position, pointer.position', /pulls/],
    ['masses', 'vec3.subtract(force, force, velocity);', '', /to rest/],
    ['rocket', 'velocity[1] > 0', 'velocity[1] !== 0', /at the top/],
    ['rocket', 'rocket.velocity[1] > 0', 'rocket.age < 1.5', /at the top/],
    ['rocket', 'rocket.isAlive = false;', '', /take its place/],
    ['rocket', '{ position: rocket.position }', '', /where it was/],
    ['rocket', 'rocket.position }', 'rocket.position, velocity: rocket.velocity }', /where it was/],
    ['rocket', /rocket.sparks === 0 \|\| ([^]*)rocket.sparks/, '$1 200', /Sparks do not/],
    ['rope', 'particles.step', 'particles.move', /hang/],
    ['rope', 'Math.ceil(240 * dt)', '1', /10 Hz/],
    ['rope', 'if (i === 0) return;', '', /held/],
    ['rope', ', knots[i + 1]', '', /both its ends/],
    ['rope', 'vec3.normalize(along, along)', 'along', /both its ends/],
    ['rope', 'subtract(acceleration, [0, -10, 0], velocity)', 'set(acceleration, 0, -10, 0)', /hang/],
    ['boids', '? -8 : 0.6', '? -8 : 0', /together/],
    ['boids', '? -8', '? 8', /distance/],
    ['boids', 'subtract(change, b.velocity, a.velocity)', 'zero(change)', /same way/],
    ['boids', /.*change, -dt.*/, '', /together/],
    ['boids', 'forEachPair(1', 'forEachPair(3', /no farther/],
    ['boids', /(change, -?)dt/g, '$10.004', /frame rate/],
    ['sizes', /B = 0;([^]*)C = 1/, 'B = 5;$1C = 0', /Twice as far/],
    ['sizes', 'pointSize = 0.5', 'pointSize = 0.6', /60 pixels/],
    ['sizes', 'state.pointSizeMax = 80;', '', /near lamp/],
    ['sizes', 'state.pointSizeMin = 4;', '', /far lamp/],
    ['batches', 'Math.min(left, BATCH)', 'BATCH', /cut into/],
    ['batches', 'left > 0', 'left >= 0', /empty/],
    ['batches', 'offset + BATCH', 'offset + Math.min(left, BATCH)', /carries on/],
    ['batches', 'const batches = [];', 'const batches = []; this.offset = 0;', /carries on/],
    ['batches', ' % BUFFER', '', /comes the first/],
    ['batches', 'offset === 0', 'left === particles', /discards/],
    ['glow', "'additive'", "'alpha'", /add up/],
    ['glow', "'alpha'", "'additive'", /covers/],
    ['glow', "'alpha'", "'subtract'", /covers/],
    ['glow', 'zWriteEnable = false', 'zWriteEnable = this.pointer.isDown', /Nor does smoke/],
    ['directions', '1 - 0.5 * this.random()', 'Math.cos(Math.PI / 3 * this.random())', /crowd/],
    ['directions', '1 - 0.5 * this.random()', 'this.random()', /cone/],
    ['directions', '2 * Math.PI', 'Math.PI', /all the way round/],
    ['directions', 'Math.sqrt(1 - y * y)', '1', /speed/],
    ['tap', 'while (', 'if (', /long frame/],
    ['tap', 'this.owed += RATE * dt', 'this.owed = RATE * dt', /carried/],
    ['tap', 'this.owed / RATE', 'dt * this.random()', /own age/],
    ['tap', 'this.particles.move(age, index);', '', /heaps/],
    ['cards', '[0, 1, 0], look', 'look, [0, 1, 0]', /side/],
    ['cards', 'vec3.cross([], look, right)', '[0, 1, 0]', /leans/],
    ['cards', 'vec3.normalize(right, right);', '', /size/],
    ['cards', /if \(vec3.length.*/, '', /vanish/],
    ['whirl', 'scale(-6)', 'scale(6)', /pulls/],
    ['whirl', 'x.neg()', 'x', /swirls/],
    ['whirl', 'y.lessThan(3).select(4, -2)', 'y.lessThan(3) ? 4 : -2', /high/],
    ['ping-pong', /\[this.read, this.write\] = .*/, '', /goes on/],
    ['ping-pong', /\[this.read, this.write\] = .*/, 'this.read.set(this.write);', /roles/],
    ['ping-pong', 'x + vx * dt', 'x + (vx + 4 * x * dt) * dt', /next state/],
  ];
  for (const [id, from, to, check] of mistakes) {
    it(`${id}: has a hint for "${to}" in place of "${from}"`, () => {
      const failed = failures(id, changed(id, from, to));
      const caught = failed.find(({ name }) => check.test(name));
      assert.ok(caught?.hint, JSON.stringify(failed));
    });
  }

  for (const [id, source] of Object.entries(OTHER_SOLUTIONS)) {
    it(`${id}: accepts a solution that is written another way`, () => {
      assert.deepEqual(failures(id, source(byId[id].starter)), []);
    });
  }

  // prettier-ignore
  const otherWays = [
    ['burst', /vec3.set\(spark.velocity.*/, 'spark.velocity = [between(-2, 2), between(6, 10), between(-2, 2)];'],
    ['bounce', /(velocity\[1\] -= .*)\n(.*)/, '$2\n$1'],
    ['bounce', 'velocity[1] -= 10 * dt;', 'velocity[1] -= 10 * dt; position[1] += 5 * dt * dt;'],
    ['bubbles', '= 0.1 + 0.1 * bubble.age', '+= 0.1 * dt'],
    ['sizes', /pointSize = 0.5([^]*)C = 1/, 'pointSize = 1$1C = 4'],
    ['directions', /const y = [^]*3\);/, 'const v = spark.velocity; do vec3.set(v, 2 * this.random() - 1, this.random(), 2 * this.random() - 1); while (vec3.len(v) > 1 || v[1] < vec3.len(v) / 2); vec3.scale(v, v, 3 / vec3.len(v));'],
    ['tap', 'while (this.owed >= 1)', 'while (this.owed > 1)'],
    ['cards', 'right, 1, 0, 0', 'right, 0, 0, 1'],
    ['whirl', 'pull.add(swirl)', 'position.mul([-6, 0, -6]).sub(position.cross([0, 3, 0]))'],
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
    ['no system', `${HEAD}export class A {}`, undefined, /export default class/],
    ['a syntax error among types', system('update(dt: number) {\n  1 +;\n}'), 6, /^SyntaxError: Unexpected token$/],
    ['a throw below types', system('a?: {\n  b: 1;\n};\nconstructor(\n  private o: object,\n) { super(); }\nupdate(): void { missing(); }'), 11, /missing/],
    ['another kind of export', 'export default 5', undefined, /extends PSystem/],
    ['a use of the page', `${HEAD}document.body;`, 4, /keep only your class/],
    ['a thrown string', 'throw "up"', undefined, /^up$/],
  ];
  for (const [name, source, line, message] of cases) {
    it(`places ${name}`, () => {
      const problem = problemOf(source);
      assert.match(problem.message, message);
      assert.equal(problem.line, line);
    });
  }

  // The method's body starts on line 9.
  const resetting = (body, update = 'for (let i = 0; i < 50; i++) this.addParticle();') =>
    system(`constructor() { super({ seed: 1, emitRate: 50, fields: { mass: 1, home: [0, 0] } }); }
      update() { ${update} }
      count = 0;
      resetParticle(p) {\n${body}\n}`);
  // prettier-ignore
  const inReset = [
    ['a throw', 'p.age = 0;\np.missing.x = 1;', 10],
    ['a part that is NaN', 'p.position[0] = 1;\np.position[1] = this.height;\np.position[2] = 1;', 10],
    ['the first of two lines that carry a NaN', 'p.velocity[0] = NaN;\np.velocity[0] *= 2;', 9],
    ['the NaN that was not mended', 'p.color[0] = NaN;\np.color[0] = 1;\np.color[1] = NaN;\np.color[2] = 1;', 11],
    ['a short vector', 'p.age = 0;\np.color = [1, 0, 0];\np.color[0] = 0.5;', 10],
    ['a number for a vector', '\np.velocity = 3;', 10],
    ['a negative life', 'p.lifeTime = 1;\np.lifeTime -= 2 + this.random();\np.age = p.lifeTime;', 10],
    ['an unknown field', '\np.lifetime = 2;\np.age = p.lifetime;', 10],
    ['a field of its own', 'p.mass = 2;\np.mass = "heavy";', 10],
    ['a vector of its own', '\np.home.set([NaN, 0]);\np.home[1] = 0;', 10],
    ['another name for the vector', 'const { velocity: v } = p;\nv[1] = 1 / 0;', 10],
    ['a helper', 'this.aim(p.velocity);\n}\naim(v) {\nv[0] = Math.sqrt(-1);', 12],
    ['a rare branch', 'if (this.random() < 0.1) p.size = -1;\nelse p.size = 1;', 9],
    ['what happens only once', '\nif (++this.count === 7) p.age = NaN;', 10],
  ];
  for (const [name, body, line] of inReset) {
    it(`in resetParticle, places ${name}`, () => {
      for (const update of [undefined, 'this.emit(1);']) {
        assert.equal(problemOf(resetting(body, update)).line, line);
      }
    });
  }

  it('places a bad value in a subclass of Snow, and one that goes through gl-matrix', () => {
    const source = `import { BoundingBox, Snow } from 'psystem'; import { vec3 } from 'gl-matrix';
      export default class extends Snow {
        constructor() { super(new BoundingBox([0, 0, 0], [1, 1, 1]), 5); }
        resetParticle(flake) {
          super.resetParticle(flake);
          vec3.set(flake.velocity, 1, 2);
        }
      }`;
    assert.equal(problemOf(source).line, 6);
  });

  it('does not blame resetParticle for a bad value from update', () => {
    const update = 'this.addParticle(); this.particles.forEach((p) => { p.mass = NaN; });';
    assert.equal(problemOf(resetting('p.mass = 2;', update)).line, 6);
  });

  it('runs the classes of the manual, as they are printed', () => {
    const examples = EXAMPLES.filter(
      ({ name, code }) => /writing-a-system/.test(name) && /extends PSystem/.test(code),
    );
    assert.ok(examples.length >= 4);
    for (const { code } of examples) {
      // There is no page in a worker, and this test needs no log.
      const System = compile(code.replace(/const device[^]*/, '').replaceAll('console.log', ''));
      const made = new System({});
      made.addParticle();
      made.update(0.1);
      assert.equal(made.particles.countAlive(), 1);
      assert.ok(code.includes(`class ${System.name} `));
    }
  });

  it('fills in a pointer, and leaves alone another field of that name', () => {
    const [asks, other, none] = [
      'pointer = { position: [0, 0, 0], isDown: false }',
      'pointer = 3',
      '',
    ].map((field) => new (compile(system(field)))({}));
    for (const made of [asks, other, none]) point(made, [1, 2, 0], true);
    assert.deepEqual(asks.pointer, { position: [1, 2, 0], isDown: true });
    assert.deepEqual([other.pointer, 'pointer' in none], [3, false]);
  });

  for (const ending of [
    'export class A extends PSystem { size2 = 2 }\nclass B extends A { size2 = 3 }',
    'class A extends PSystem { size2 = 1 }\nclass B extends A { size2 = 2 }\nclass C {}',
    'class A extends PSystem { size2 = 2 }\nclass B extends PSystem {}\nexport { A as default, B }',
    'const [a, b, c] = [1, 2, 0];\nexport default class extends PSystem { size2 = 1 + (a < b > (c)) }',
    "import type { vec3 } from 'gl-matrix'; import { type Particle, RenderState } from 'psystem';\n" +
      'export interface F { at: vec3 }\nexport type P = Particle<F>;\nenum Kind { A = 1 }\n' +
      'abstract class Base<T> extends PSystem<T> { protected abstract one: number; declare x: 1 }\n' +
      'export default class A extends Base<F> {\n' +
      '  protected readonly one = Kind.A as number; public size2!: number;\n' +
      '  constructor(o: object, private readonly more = 1) { super(o); this.size2 = this.one + this.more; }\n' +
      '  override preRender(state: RenderState): void { super.preRender(state satisfies object); }\n}',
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
