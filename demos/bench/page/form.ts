// Where the user's own work goes in. Nothing here runs it: only the Start button does.
import { effects, parseEffect } from 'psystem';
import { readFile } from '../../editor/files.js';
import { element, messageOf } from '../../site/dom.js';
import { unpack } from '../../site/link.js';
import type { Work } from '../own/subject.js';

/** A text box crawls with much more. */
const LONGEST_CLASS = 1_000_000;

export const find = <T extends HTMLElement = HTMLButtonElement>(id: string): T =>
  document.getElementById(id) as T;

const own = find<HTMLInputElement>('own');
const list = find<HTMLSelectElement>('effect');
const source = find<HTMLTextAreaElement>('class');
const fileOption = element('option', { value: 'file' });
let opened: Work['effect'];

/** Nothing, if the fountain is chosen. */
export function readWork(): Work | undefined {
  if (!own.checked) return undefined;
  const name = list.value;
  return {
    effect: fileOption.selected ? opened : name ? { name } : undefined,
    classes: source.value.trim() ? [{ source: source.value }] : [],
    count: +find('count').value || undefined,
  };
}

function takeEffect(name: string, file: ArrayBuffer): void {
  parseEffect(file);
  opened = { name, file };
  fileOption.text = `Yours: ${name}`;
  list.append(fileOption);
  fileOption.selected = true;
}

function takeClass(file: ArrayBuffer): void {
  if (file.byteLength > LONGEST_CLASS) {
    throw new RangeError(
      `a class may have ${LONGEST_CLASS} bytes, but this has ${file.byteLength}`,
    );
  }
  source.value = new TextDecoder().decode(file);
}

async function openLink(): Promise<void> {
  const effect = await unpack('effect', location.hash);
  const written = await unpack('class', location.hash);
  if (effect) takeEffect(effect.name, effect.file);
  if (written) {
    takeClass(written.file);
    if (!opened) list.value = '';
    find('from-link').hidden = false;
  }
  if (effect || written) own.checked = true;
}

export function setUpForm(onChange: () => void): void {
  async function attempt(what: string, open: () => Promise<void>): Promise<void> {
    find('alert').textContent = '';
    try {
      await open();
    } catch (error) {
      find('alert').textContent = `Cannot open ${what}: ${messageOf(error)}`;
    }
    onChange();
  }
  function onFile(id: string, take: (name: string, bytes: ArrayBuffer) => void): void {
    const input = find<HTMLInputElement>(id);
    input.onchange = () => {
      const [file] = input.files!;
      // So that the same file can be chosen again after an edit.
      input.value = '';
      if (file) void attempt(file.name, async () => take(file.name, await readFile(file)));
    };
    find(`open-${id}`).onclick = () => input.click();
  }

  list.append(...Object.keys(effects).map((name) => element('option', { value: name }, name)));
  list.value = 'fire';
  own.onchange = find('fountain').onchange = onChange;
  onFile('effect-file', takeEffect);
  onFile('class-file', (_, bytes) => takeClass(bytes));
  addEventListener('hashchange', () => attempt('the link', openLink));
  void attempt('the link', openLink);
}
