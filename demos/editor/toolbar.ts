// Where effects come from and go to, and undo.
import { effects, serializeEffect } from 'psystem';
import { button, download, element } from '../site/dom.js';
import { LONGEST_NAME, openBenchmark } from '../site/link.js';
import type { CodePane } from './code-pane.js';
import { div, select } from './controls/inputs.js';
import { chooseFiles, createLink } from './files.js';
import { attempt, tell } from './messages.js';
import type { Preview } from './preview.js';
import { createProgram } from './program.js';
import type { Session } from './session.js';

const STARTS = {
  ...effects,
  blank: { emit: { rate: 200 }, life: 2, velocity: { type: 'sphere' } },
  blankBurst: {
    emit: { bursts: [{ count: 30 }] },
    life: 0.5,
    velocity: { type: 'sphere', speed: 2 },
  },
} as const;
const PROMPT = 'start from…';

export function openStart(session: Session, name: keyof typeof STARTS): void {
  session.open(name, serializeEffect(STARTS[name]));
}

/** A page may be denied the clipboard, so what is copied is always shown as well. */
async function copy(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    return false;
  }
}

/** Gives a function that brings the buttons up to date. */
export function createToolbar(
  session: Session,
  preview: Preview,
  code: CodePane,
  openFiles: (files: File[]) => void,
): () => void {
  const command = (name: string, text: string, run: () => unknown, title = ''): HTMLButtonElement =>
    Object.assign(
      button(text, () => attempt(run), title),
      { name },
    );
  const which = (): string => (session.state.fault ? ' It holds the last good effect.' : '');

  const start = select('start', 'Start from', [PROMPT, ...Object.keys(STARTS)], PROMPT, (name) => {
    attempt(() => openStart(session, name as keyof typeof STARTS));
  });
  start.options[0].disabled = true;
  const open = command(
    'open',
    'Open…',
    () => chooseFiles({ multiple: true }, openFiles),
    'An effect file, or a three.quarks, Babylon.js or Particle Designer file with its pictures',
  );
  const title = element('input', {
    type: 'text',
    name: 'name',
    maxLength: LONGEST_NAME,
    spellcheck: false,
  });
  title.onchange = () => {
    if (title.value.trim()) session.rename(title.value.trim());
    title.value = session.state.name;
  };
  const save = command(
    'save',
    'Save',
    () => {
      const name = `${session.state.name}.json`;
      download(name, session.text);
      tell(`Saved ${name}.${which()}`);
    },
    'Ctrl+S',
  );
  const undo = command('undo', 'Undo', () => session.go(-1), 'Ctrl+Z');
  const redo = command('redo', 'Redo', () => session.go(1), 'Ctrl+Shift+Z');
  const link = command('link', 'Copy link', async () => {
    const value = await createLink(session.state.name, session.text);
    const box = element('input', {
      value,
      readOnly: true,
      ariaLabel: 'Link',
      onfocus: () => box.select(),
    });
    tell(((await copy(value)) ? 'The link is copied.' : 'Copy this link.') + which(), box);
  });
  const program = command('program', 'Copy program', async () => {
    code.show('Program');
    const isCopied = await copy(createProgram(session.text, preview));
    tell((isCopied ? 'The program is copied.' : 'Copy the program from below.') + which());
  });
  const race = command(
    'benchmark',
    'Time it',
    () => openBenchmark('effect', session.state.name, session.text),
    'Takes this effect to the benchmark',
  );
  document
    .querySelector('#tools')!
    .append(
      div('set', start, open, save),
      div('set', undo, redo),
      div('set', link, program, race),
      element('label', { className: 'set' }, 'Name', title),
    );

  addEventListener('keydown', (event) => {
    const shortcuts: Record<string, HTMLElement> = {
      s: save,
      y: redo,
      z: event.shiftKey ? redo : undo,
    };
    const pressed = (event.ctrlKey || event.metaKey) && shortcuts[event.key.toLowerCase()];
    if (!pressed) return;
    event.preventDefault();
    // What has been typed but not yet entered counts as an edit.
    const field = document.activeElement as HTMLElement;
    field.blur();
    field.focus({ preventScroll: true });
    pressed.click();
  });

  return () => {
    undo.disabled = !session.canGo(-1);
    redo.disabled = !session.canGo(1);
    // Once it has been changed, the same effect can be started from again.
    const { name, file, origin } = session.state;
    title.value = name;
    if (file !== origin || name !== start.value) start.value = PROMPT;
  };
}
