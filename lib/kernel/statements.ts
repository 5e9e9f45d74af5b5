// What the JavaScript and GLSL translations share: a graph written out as a list of statements.
import type { Clause, Node, NodeOf, Write } from './graph.js';
import { OPERATIONS, type ValueType } from './operations.js';
import { type Block, type Schedule, scheduleOf } from './schedule.js';

export interface Language {
  readonly column: 'js' | 'glsl';
  constant(node: NodeOf<'constant'>): string;
  /** What stands before the name of a new value, or of a variable. */
  declare(type: ValueType | 'row' | 'counter', changes?: boolean): string;
  /** The text for a row that is not the particle's own, given that of its number. */
  row(node: NodeOf<'row'>, at: string): string;
  /** The text for one of a row's four floats. `row` is the name that the row was given, if any. */
  part(node: NodeOf<'part'>, row?: string): string;
  write(write: Write, values: string[]): string[];
}

/** Longer expressions are cut into steps, to stay readable and within drivers' limits. */
const LONGEST = 60;

const indent = (lines: string[]): string[] => lines.map((line) => `  ${line}`);

/** `setUp` is the same for all particles, and `body` is for each. */
export function writeStatements(
  clauses: readonly Clause[],
  language: Language,
): { setUp: string[]; body: string[] } {
  const timesNamed = new Map<string, number>();
  // The number keeps names apart from each other and from either language's own words.
  const newName = (stem = 't'): string => {
    timesNamed.set(stem, (timesNamed.get(stem) ?? 0) + 1);
    return `${stem}_${timesNamed.get(stem)}`;
  };
  const setUp: string[] = [];
  const body = clauses.flatMap((clause) => {
    const writer = new Writer(scheduleOf(clause), language, newName);
    setUp.push(...writer.block('setUp'));
    const test = writer.block('test');
    const lines = writer.block('body');
    for (const write of clause.writes) {
      lines.push(...language.write(write, write.after.map(writer.textOf)));
    }
    if (!clause.condition) return lines;
    return [...test, `if (${writer.textOf(clause.condition)}) {`, ...indent(lines), '}'];
  });
  return { setUp, body };
}

class Writer {
  private readonly written = new Map<Node, { text: string; needsBrackets?: boolean }>();

  constructor(
    private readonly schedule: Schedule,
    private readonly language: Language,
    private readonly newName: (stem?: string) => string,
  ) {}

  readonly textOf = (node: Node): string => this.written.get(node)!.text;

  block(block: Block): string[] {
    return this.schedule.nodesIn(block).flatMap((node) => this.statements(node, block));
  }

  private statements(node: Node, block: Block): string[] {
    const { language, written } = this;
    const inline = (text: string, needsBrackets = false): string[] => {
      written.set(node, { text, needsBrackets });
      return [];
    };
    switch (node.kind) {
      case 'constant':
        return inline(language.constant(node), node.value < 0 || node.type === 'int');
      case 'uniform':
        return inline(node.name!);
      case 'result':
        return inline(this.textOf(node.variable));
      case 'loop':
        return this.loop(node);
      case 'row':
        if (node.at === 'own') return [];
        return this.keep(
          node,
          language.row(node, node.at === 'parent' ? 'parentSlot' : this.operand(node.at)),
        );
      case 'part':
        // It is read before anything is written, so that no output sees another's new value.
        return this.keep(node, language.part(node, written.get(node.row)?.text));
      case 'operation': {
        const form: string = OPERATIONS[node.operation][language.column];
        const isCall = /^[\w.]+\((\$\d(, )?)+\)$/.test(form);
        const text = form.replace(/\$(\d)/g, (_, i) =>
          isCall ? this.textOf(node.operands[i]) : this.operand(node.operands[i]),
        );
        const isShort = this.schedule.uses.get(node) === 1 && text.length < LONGEST;
        return isShort && !node.name && block !== 'setUp'
          ? inline(text, !isCall)
          : this.keep(node, text);
      }
      default:
        return inline(node.kind);
    }
  }

  private operand(node: Node): string {
    const { text, needsBrackets } = this.written.get(node)!;
    return needsBrackets && !/^\w+$/.test(text) ? `(${text})` : text;
  }

  private keep(node: Node, text: string): string[] {
    const name = this.newName(node.name);
    const type = node.kind === 'row' ? 'row' : node.type;
    this.written.set(node, { text: name });
    return [`${this.language.declare(type, node.kind === 'variable')} ${name} = ${text};`];
  }

  private loop(loop: NodeOf<'loop'>): string[] {
    const { language, textOf, newName } = this;
    const variables = this.schedule.variablesOf(loop);
    const before = variables.flatMap((variable) => this.keep(variable, textOf(variable.initial)));
    const body = this.block(loop);
    if (loop.most === 1) {
      body.push(...variables.slice(1).map((one) => `${textOf(one)} = ${textOf(one.next!)};`));
      return [...before, `if (${textOf(variables[0])}) {`, ...indent(body), '}'];
    }
    // All the next values are worked out before any variable changes.
    const names = variables.map(() => newName('next'));
    body.push(
      ...variables.map(
        ({ type, next }, i) => `${language.declare(type)} ${names[i]} = ${textOf(next!)};`,
      ),
      ...variables.map((variable, i) => `${textOf(variable)} = ${names[i]};`),
    );
    const n = newName('round');
    const head = `${language.declare('counter', true)} ${n} = 0; ${n} < ${loop.most} && ${textOf(variables[0])}; ${n}++`;
    return [...before, `for (${head}) {`, ...indent(body), '}'];
  }
}
