import { onFileDrop } from '../site/drop.js';
import '../site/window.js';
import { CodePane } from './code-pane.js';
import { setTexture } from './controls/texture.js';
import { openDrafts, takeLink } from './files.js';
import { keepingFocus, markFields, renderInspector } from './inspector.js';
import type { Member } from './members.js';
import { attempt, complain, showNotes } from './messages.js';
import { createOpener } from './opening.js';
import { Preview } from './preview.js';
import { typeOf } from './schema.js';
import { type Change, Session } from './session.js';
import { createToolbar, openStart } from './toolbar.js';
import { createTransport, isBackend } from './transport.js';
import { Tree } from './tree.js';

/** Counting on the GPU means reading back, so it is done only this often, in milliseconds. */
const COUNT_EVERY = 500;

async function startEditor(): Promise<void> {
  const preview = new Preview(document.querySelector('canvas')!);
  const session = new Session(preview);
  const drafts = await openDrafts().catch(() => undefined);
  let trouble = drafts
    ? ''
    : 'This browser lets the page store nothing, so save before you reload.';

  const draft = drafts?.draft;
  try {
    if (draft && isBackend(draft.backend)) preview.backend = draft.backend;
    if (draft) session.open(draft.name, draft.file, draft.notes);
    if (draft?.edited) session.root.reshape(JSON.parse(draft.edited));
  } catch (error) {
    trouble = `Cannot open the stored draft: ${(error as Error).message}`;
  }
  if (!session.isOpen) openStart(session, 'fire');

  const tree = new Tree(session, () => render('shape'));
  const code = new CodePane(session, preview);
  const openFiles = createOpener(session, (pictures) => usePictures(tree.chosen, pictures));
  const updateToolbar = createToolbar(session, preview, code, openFiles);
  const updateTimeline = createTransport(preview, keepDraft);

  function render(change: Change): void {
    const { file, fault, notes } = session.state;
    if (change === 'effect') {
      tree.chooseRoot();
      preview.introduce();
    }
    keepingFocus(() => {
      if (change === 'value') tree.relabel();
      else {
        tree.render();
        renderInspector(tree.chosen);
      }
      markFields(file, fault?.path);
    });
    tree.count(preview.effect);
    complain(fault ? `${fault.message}. The last good effect is still running.` : '');
    showNotes(notes);
    updateToolbar();
    code.refresh();
  }

  function keepDraft(): void {
    const { name, file, good, fault, notes } = session.state;
    const edited = fault && JSON.stringify(file);
    const latest = { name, backend: preview.backend, file: JSON.stringify(good), edited, notes };
    attempt(() => drafts?.keep(latest), 'Cannot store the draft, so save before you reload: ');
  }

  function openLink(): Promise<void> {
    return attempt(async () => {
      const link = await takeLink();
      if (link) session.open(link.name, link.file);
    }, 'Cannot open the link: ');
  }

  session.onChange = (change) => {
    render(change);
    keepDraft();
  };
  for (const end of ['change', 'pointerup', 'pointercancel', 'keyup', 'click']) {
    addEventListener(end, () => session.endGesture());
  }
  addEventListener('hashchange', openLink);
  onFileDrop((_, files) => openFiles(files));

  render('effect');
  if (trouble) complain(trouble);
  await openLink();

  let counted = 0;
  document.querySelector('main')!.append(preview.status.element);
  preview.start(() => {
    updateTimeline();
    if (performance.now() - counted < COUNT_EVERY) return;
    counted = performance.now();
    tree.count(preview.effect);
  });
}

function usePictures({ particles }: Member, files: File[]): Promise<void> {
  const draw = particles.part<{ type: string }>('draw');
  const look = draw.schema.anyOf!.find((module) => typeOf(module) === draw.value.type)!;
  if (!look.properties!.texture)
    throw new Error('These particles are not drawn, so they take no picture.');
  return setTexture(draw.as(look).part('texture'), files);
}

attempt(startEditor);
