import { type EffectDescription, parseEffect, serializeEffect } from 'psystem';
import { messageOf } from '../site/dom.js';
import { History } from './history.js';
import { FILE } from './schema.js';
import { type Key, Slot } from './slot.js';

interface State {
  name: string;
  /** The effect file as plain data, as the controls have left it. */
  file: object;
  /** The last file that ran. It is `file` itself, unless an edit was bad. */
  good: object;
  fault?: { message: string; path: Key[] };
  /** The same for all the edits of one opened file. */
  origin: object;
}

/** How much has changed: a value, which controls there are, or the whole effect. */
export type Change = 'value' | 'shape' | 'effect';

/** The file that is being edited. A bad edit stays in it, to be mended, but is never run. */
export class Session {
  readonly root = new Slot<object>(
    FILE,
    [],
    () => this.state.file,
    (file, isReshaped) => this.edit(file!, isReshaped),
  );
  onChange: (change: Change) => void = () => {};
  private history?: History<State>;

  /** `run` throws if it cannot run an effect, and then leaves the one before running. */
  constructor(private readonly run: (description: EffectDescription) => void) {}

  get state(): State {
    return this.history!.state;
  }

  get isOpen(): boolean {
    return !!this.history;
  }

  /** The last good effect, as a tidy file. */
  get text(): string {
    return serializeEffect(parseEffect(JSON.stringify(this.state.good)));
  }

  /** Throws for a bad file, and changes nothing. */
  open(name: string, source: string | ArrayBuffer): void {
    const description = parseEffect(source);
    // Written out again, it has no comments, and its colours are numbers.
    const file = JSON.parse(serializeEffect(description));
    this.run(description);
    const state = { name, file, good: file, origin: file };
    this.endGesture();
    if (this.history) this.history.record(state);
    else this.history = new History<State>(state);
    this.endGesture();
    this.onChange('effect');
  }

  endGesture(): void {
    this.history?.endGesture();
  }

  canGo(step: number): boolean {
    return this.history!.canGo(step);
  }

  /** -1 is undo, and 1 is redo. */
  go(step: number): void {
    if (!this.canGo(step)) return;
    const { origin } = this.state;
    this.history!.go(step);
    this.run(parseEffect(JSON.stringify(this.state.good)));
    this.onChange(this.state.origin === origin ? 'shape' : 'effect');
  }

  private edit(file: object, isReshaped: boolean): void {
    const text = JSON.stringify(file);
    let state: State = { ...this.state, file, good: file, fault: undefined };
    try {
      this.run(parseEffect(text));
    } catch (error) {
      // A line and a column mean nothing to one who sees controls and no text.
      const message = messageOf(error).replace(/line \d+, column \d+: (description\.)?/, '');
      const { path = [] } = error as { path?: Key[] };
      state = { ...state, good: this.state.good, fault: { message, path } };
    }
    // What adds or removes controls is a step of its own, whatever the pointer is doing.
    if (isReshaped) this.endGesture();
    this.history!.record(state);
    if (isReshaped) this.endGesture();
    this.onChange(isReshaped ? 'shape' : 'value');
  }
}
