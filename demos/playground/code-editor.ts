import { javascript } from '@codemirror/lang-javascript';
import { setDiagnostics } from '@codemirror/lint';
import { basicSetup, EditorView } from 'codemirror';
import type { Problem } from './problem.js';

/** CodeMirror, set up for TypeScript. Tab is left unbound, so that it moves the focus on. */
export class CodeEditor {
  private readonly view: EditorView;

  constructor(parent: HTMLElement, text: string, onChange: (text: string) => void) {
    this.view = new EditorView({
      parent,
      doc: text,
      extensions: [
        basicSetup,
        javascript({ typescript: true }),
        EditorView.lineWrapping,
        EditorView.contentAttributes.of({ 'aria-label': 'Your code' }),
        EditorView.updateListener.of(({ docChanged }) => docChanged && onChange(this.text)),
      ],
    });
  }

  get text(): string {
    return this.view.state.doc.toString();
  }

  /** As an edit, so that Undo brings the old text back. */
  set text(insert: string) {
    this.view.dispatch({ changes: { from: 0, to: this.view.state.doc.length, insert } });
  }

  /** Underlines a problem's line and scrolls to it. With no line, it clears the mark. */
  mark(problem?: Problem): void {
    const { view } = this;
    const { doc } = view.state;
    if (!problem?.line) return view.dispatch(setDiagnostics(view.state, []));
    const { from, to } = doc.line(Math.min(problem.line, doc.lines));
    const mark = { from, to, severity: 'error', message: problem.message } as const;
    view.dispatch(setDiagnostics(view.state, [mark]), { effects: EditorView.scrollIntoView(from) });
  }

  destroy(): void {
    this.view.destroy();
  }
}

/** Calls `run` for Ctrl+Enter or Cmd+Enter within an element. */
export function onRunKey(within: HTMLElement, run: () => void): void {
  function listen(event: KeyboardEvent): void {
    if (event.key !== 'Enter' || !(event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    event.stopPropagation();
    run();
  }
  // On the way down, before the editor can take the key for a new line.
  within.addEventListener('keydown', listen, { capture: true });
}
