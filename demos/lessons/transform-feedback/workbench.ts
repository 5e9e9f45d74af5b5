// The whole program in an editor, beside what it draws.
import { CodeEditor, onRunKey } from '../../playground/code-editor.js';
import { loadDraft, saveDraft, setUnfinished, wasUnfinished } from '../../playground/drafts.js';
import { describe } from '../../playground/panels.js';
import type { Problem } from '../../playground/problem.js';
import { PATIENCE, Runner } from '../../playground/runner.js';
import { download, element } from '../../site/dom.js';
import type { Show } from '../frame/figure.js';
import type { Parts } from '../frame/parts.js';
import type { Requests } from './worker.js';

/** Names the stored draft, so it must never change. */
const DRAFT = 'transform-feedback';
const SIDE = 600;
/** Frames of 0.1 s that a run starts with, so that a paused figure shows a full picture too. */
const WARM_UP = 31;

function asPage(program: string): string {
  return `<!doctype html>
<meta charset="utf-8" />
<title>Transform feedback</title>
<canvas width="${SIDE}" height="${SIDE}"></canvas>
<script type="module">
${program.replace(/<(?=\/script|!--)/gi, '\\x3C')}
</script>
`;
}

export function workbench(parts: Parts, original: string): Show {
  const holder = parts.pane(element('div', { className: 'editor' }), { basis: 480 });
  const canvas = element('canvas', { role: 'img', ariaLabel: 'What the program draws' });
  const alert = element('p', { className: 'alert', role: 'alert' });
  parts.pane(element('div', { className: 'output' }, alert, canvas), { basis: 320 });
  const screen = canvas.getContext('bitmaprenderer')!;
  const showState = parts.readout('state', 'The program');
  const showDraft = parts.readout('draft', 'Its text');

  const draft = loadDraft(DRAFT) || original;
  showDraft(draft === original ? 'is the original' : 'is your draft');
  const editor = new CodeEditor(holder, draft, (text) => {
    // The original is not stored, so that one who has changed nothing gets the newest.
    const isSaved = saveDraft(DRAFT, text === original ? '' : text);
    if (text === original) showDraft('is the original');
    else showDraft(isSaved ? 'is your draft' : 'cannot be saved in this browser');
  });

  let runner: Runner<Requests> | undefined;
  /** The runner, while it is free for another frame. */
  let idle: Runner<Requests> | undefined;
  let owed = 0;

  function complain(problem: Problem, isEndless = false): void {
    setUnfinished(DRAFT, isEndless);
    alert.textContent = describe(problem);
    editor.mark(problem);
    showState('has stopped');
  }

  async function play(from: Runner<Requests>, steps: number[]): Promise<void> {
    idle = undefined;
    const { picture } = await from.ask('frame', steps);
    if (picture) screen.transferFromImageBitmap(picture);
    idle = from;
    if (owed > 0) parts.redraw();
  }

  async function run(): Promise<void> {
    runner?.stop();
    idle = undefined;
    alert.textContent = '';
    editor.mark();
    screen.transferFromImageBitmap(null);
    showState('is starting');
    const worker = new Worker(new URL('worker.ts', import.meta.url), { type: 'module' });
    const mine = (runner = new Runner<Requests>(worker, PATIENCE.withShaders, complain));
    await mine.ask('open', SIDE);
    setUnfinished(DRAFT, true);
    await mine.ask('load', editor.text);
    await play(mine, Array(WARM_UP).fill(0.1));
    setUnfinished(DRAFT, false);
    showState('runs');
  }

  parts.button('run', 'Run', () => void run()).title = 'Ctrl+Enter';
  parts.button('original', 'Back to the original', () => {
    editor.text = original;
    void run();
  }).title = 'Undo brings your text back';
  parts.button('save', 'Save as a page', () => download('fountain.html', asPage(editor.text)));
  onRunKey(holder, () => void run());

  if (draft !== original && wasUnfinished(DRAFT)) {
    complain(
      { message: 'The last run of this draft never finished. Press Run to try again.' },
      true,
    );
  } else void run();

  return {
    update: (dt) => void (owed = Math.min(owed + dt, 0.1)),
    draw() {
      if (!idle || owed === 0) return;
      void play(idle, [owed]);
      owed = 0;
    },
  };
}
