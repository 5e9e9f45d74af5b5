// What the JavaScript and GLSL translations share: a graph written out as a list of statements.
import { type Node, type NodeOf, schedule } from './graph.js';
import { OPERATIONS, type ValueType } from './operations.js';

export interface Language {
  readonly column: 'js' | 'glsl';
  /** The text for a node that has no operands. */
  leaf(node: Exclude<Node, NodeOf<'operation'>>): string;
  declare(type: ValueType): string;
}

/** Longer expressions are cut into steps, to stay readable and within drivers' limits. */
const LONGEST = 60;

/** Returns the statements, and the text that stands for each output after them. */
export function writeStatements(
  outputs: readonly Node[],
  language: Language,
): { statements: string[]; results: string[] } {
  const statements: string[] = [];
  const written = new Map<Node, { text: string; needsBrackets: boolean }>();
  const timesNamed = new Map<string, number>();

  for (const [node, uses] of schedule(outputs)) {
    if (node.kind !== 'operation') {
      const text = language.leaf(node);
      written.set(node, { text, needsBrackets: text.startsWith('-') });
      continue;
    }
    const form: string = OPERATIONS[node.operation][language.column];
    const isCall = /^[\w.]+\(/.test(form);
    const text = form.replace(/\$(\d)/g, (_, i) => {
      const operand = written.get(node.operands[i])!;
      return operand.needsBrackets && !isCall ? `(${operand.text})` : operand.text;
    });
    if (uses === 1 && !node.name && text.length < LONGEST) {
      written.set(node, { text, needsBrackets: !isCall });
      continue;
    }
    // The number keeps names apart from each other and from either language's own words.
    const stem = node.name ?? 't';
    timesNamed.set(stem, (timesNamed.get(stem) ?? 0) + 1);
    const name = `${stem}_${timesNamed.get(stem)}`;
    statements.push(`${language.declare(node.type)} ${name} = ${text};`);
    written.set(node, { text: name, needsBrackets: false });
  }
  return { statements, results: outputs.map((node) => written.get(node)!.text) };
}

/** 'position' gives 'parentPosition'. */
export function prefixed(prefix: string, name: string): string {
  return prefix + name[0].toUpperCase() + name.slice(1);
}
