// A Parcel macro: it runs while the site is built, and only its result reaches the page.
//
//     import { excerpt } from '../frame/excerpt.js' with { type: 'macro' };
//     showSource('upload', excerpt('lib/render/segmented-buffer.ts', 'SegmentedBuffer.upload'));
import ts from 'typescript';

export interface Excerpt {
  /** Where the code comes from. */
  title: string;
  code: string;
}

/** Narrows an excerpt to the lines from the first that holds `from` to the next that holds `to`. */
interface Part {
  from?: string;
  to?: string;
}

/** The outermost function, method, class, interface or variable of that name. */
function find(root: ts.Node, name: string): ts.Node | undefined {
  const queue = [root];
  for (const node of queue) {
    const declares =
      ts.isFunctionLike(node) ||
      ts.isClassLike(node) ||
      ts.isInterfaceDeclaration(node) ||
      ts.isPropertyDeclaration(node) ||
      ts.isVariableDeclaration(node);
    const own = ts.isConstructorDeclaration(node)
      ? 'constructor'
      : declares && node.name?.getText();
    if (node !== root && own === name) return node;
    node.forEachChild((child) => void queue.push(child));
  }
  return undefined;
}

/**
 * The source of `name`, or of `Class.method`, with its doc comment. `path` is from the project's
 * root. The build fails if the name or the part is gone, so a lesson cannot show stale code.
 */
export function excerpt(this: unknown, path: string, name: string, part: Part = {}): Excerpt {
  const fullPath = ts.sys.resolvePath(path);
  (this as { invalidateOnFileChange?(path: string): void })?.invalidateOnFileChange?.(fullPath);
  const missing = (what: string): never => {
    throw new Error(`A lesson quotes ${name} from ${path}, but ${what} is not there`);
  };

  const text = ts.sys.readFile(fullPath) ?? missing('the file');
  const file = ts.createSourceFile(path, text, ts.ScriptTarget.Latest, true);
  let node: ts.Node = file;
  for (const step of name.split('.')) node = find(node, step) ?? missing(step);
  if (ts.isVariableDeclaration(node)) node = node.parent.parent;

  const start = text.lastIndexOf('\n', node.getStart(file, true)) + 1;
  let lines = text.slice(start, node.end).split(/\r?\n/);
  const lineWith = (words: string): number => {
    const index = lines.findIndex((line) => line.includes(words));
    return index < 0 ? missing(`"${words}"`) : index;
  };
  if (part.from) lines = lines.slice(lineWith(part.from));
  if (part.to) lines = lines.slice(0, lineWith(part.to) + 1);

  const indent = Math.min(...lines.filter(Boolean).map((line) => line.search(/\S/)));
  const code = lines
    .filter((line) => line.trim() !== '// prettier-ignore')
    .map((line) => line.slice(indent).replace(' // prettier-ignore', ''))
    .join('\n');
  return { title: `${path} · ${name}`, code };
}
