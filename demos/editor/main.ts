import { onFileDrop } from '../site/drop.js';
import '../site/window.js';
import { CodePane } from './code-pane.js';
import { setTexture } from './controls/texture.js';
import { openDrafts, takeLink } from './files.js';
import { keepingFocus, markFields, renderInspector } from './inspector.js';
import { attempt, complain } from './messages.js';
import { Preview } from './preview.js';
import { typeOf } from './schema.js';
import { type Change, Session } from './session.js';
import { createToolbar, openFile, openStart } from './toolbar.js';
import { createTransport, isBackend } from './transport.js';
import { type Member, Tree } from './tree.js';

/** Counting on the GPU means reading back, so it is done only this often, in milliseconds. */
const COUNT_EVERY = 500;

async function startEditor(): Promise<void> {
  const preview = new Preview(document.querySelector('canvas')!);
  const session = new Session((description) => preview.run(description));
  const drafts = await openDrafts().catch(() => undefined);
  let trouble = drafts
    ? ''
    : 'This browser lets the page store nothing, so save before you reload.';

  const draft = drafts?.draft;
  try {
    if (draft && isBackend(draft.backend)) preview.backend = draft.backend;
    if (draft) session.open(draft.name, draft.file);
    if (draft?.edited) session.root.reshape(JSON.parse(draft.edited));
  } catch (error) {
    trouble = `Cannot open the stored draft: ${(error as Error).message}`;
  }
  if (!session.isOpen) openStart(session, 'fire');

  const tree = new Tree(session.root, () => render('shape'));
  const code = new CodePane(session, preview);
  const updateToolbar = createToolbar(session, preview, code);
  const updateTimeline = createTransport(preview, keepDraft);

  function render(change: Change): void {
    const { name, file, fault } = session.state;
    if (change === 'effect') {
      tree.chooseRoot();
      preview.introduce();
    }
    keepingFocus(() => {
      tree.render(name);
      if (change !== 'value') renderInspector(tree.chosen);
      markFields(file, fault?.path);
    });
    tree.count(preview.effect);
    complain(fault ? `${fault.message}. The last good effect is still running.` : '');
    updateToolbar();
    code.refresh();
  }

  function keepDraft(): void {
    const { name, file, good, fault } = session.state;
    const edited = fault && JSON.stringify(file);
    const latest = { name, backend: preview.backend, file: JSON.stringify(good), edited };
    attempt(() => drafts?.keep(latest), 'Cannot store the draft, so save before you reload: ');
  }

  function openLink(): Promise<void> {
    return attempt(async () => {
      const file = await takeLink();
      if (file) session.open('shared', file);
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
  onFileDrop((file) => {
    if (/\.(jsonc?|txt)$/i.test(file.name)) openFile(session, file);
    else attempt(() => dropPicture(tree.chosen, file));
  });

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

function dropPicture({ particles }: Member, file: File): Promise<void> {
  const draw = particles.part<{ type: string }>('draw');
  const look = draw.schema.anyOf!.find((module) => typeOf(module) === draw.value.type)!;
  if (!look.properties!.texture)
    throw new Error('These particles are not drawn, so they take no picture.');
  return setTexture(draw.as(look).part('texture'), [file]);
}

attempt(startEditor);
