import { type EffectDescription, parseEffect, serializeEffect } from 'psystem';
import { messageOf } from '../site/dom.js';
import { type Key, type Layer, type Value, withoutHidden } from './data.js';
import { History } from './history.js';
import { setParameter } from './parameters.js';
import { FILE } from './schema.js';
import { Slot } from './slot.js';

interface State {
  name: string;
  /** The effect file as plain data, as the controls have left it. */
  file: Layer;
  /** The last file that ran. It is `file` itself, unless an edit was bad. */
  good: Layer;
  fault?: { message: string; path: Key[] };
  /** The same for all the edits of one opened file. */
  origin: object;
  /** What was left out or changed when it was opened. */
  notes: string[];
}

/** Where the effect runs. Each throws if it cannot, and then leaves things as they were. */
interface Runner {
  run(description: EffectDescription): void;
  set(name: string, value: Value): void;
}

/** How much has changed: a value, which controls there are, or the whole effect. */
export type Change = 'value' | 'shape' | 'effect';

/** The file that is being edited. A bad edit stays in it, to be mended, but is never run. */
export class Session {
  readonly root = new Slot<Layer>(
    this,
    FILE,
    [],
    () => this.pending ?? this.state.file,
    (file, isReshaped) => (this.pending ? (this.pending = file) : this.edit(file!, isReshaped)),
  );
  onChange: (change: Change) => void = () => {};
  private history?: History<State>;
  /** The file, while `together` gathers changes to it. */
  private pending?: Layer;

  constructor(private readonly runner: Runner) {}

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
  open(name: string, source: string | ArrayBuffer, notes: string[] = []): void {
    const description = parseEffect(source);
    // Written out again, it has no comments, and its colours are numbers.
    const file = JSON.parse(serializeEffect(description));
    this.runner.run(description);
    const state = { name, file, good: file, origin: file, notes };
    this.endGesture();
    if (this.history) this.history.record(state);
    else this.history = new History<State>(state);
    this.endGesture();
    this.onChange('effect');
  }

  rename(name: string): void {
    this.record({ ...this.state, name }, false);
  }

  /** Makes one edit of several changes, which need not be legal one by one. */
  together(change: () => void): void {
    let file;
    this.pending = this.state.file;
    try {
      change();
      file = this.pending;
    } finally {
      this.pending = undefined;
    }
    this.edit(file, true);
  }

  /** Changes a parameter in the file and in the running effect, which does not start again. */
  steer(name: string, value: Value): void {
    const file = setParameter(this.state.file, name, value);
    if (this.state.fault) return this.edit(file, false);
    try {
      this.runner.set(name, value);
    } catch {
      // As an edit, it is marked and explained.
      return this.edit(file, false);
    }
    this.record({ ...this.state, file, good: file }, false);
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
    this.runner.run(parseEffect(withoutHidden(this.state.good)));
    this.onChange(this.state.origin === origin ? 'shape' : 'effect');
  }

  private edit(file: Layer, isReshaped: boolean): void {
    const [text, shown] = [JSON.stringify(file), withoutHidden(file)];
    let state: State = { ...this.state, file, good: file, fault: undefined };
    try {
      if (shown !== text) parseEffect(text);
      this.runner.run(parseEffect(shown));
    } catch (error) {
      // A line and a column mean nothing to one who sees controls and no text.
      const message = messageOf(error).replace(/line \d+, column \d+: (description\.)?/, '');
      const { path = [] } = error as { path?: Key[] };
      state = { ...state, good: this.state.good, fault: { message, path } };
    }
    this.record(state, isReshaped);
  }

  private record(state: State, isReshaped: boolean): void {
    // What adds or removes controls is a step of its own, whatever the pointer is doing.
    if (isReshaped) this.endGesture();
    this.history!.record(state);
    if (isReshaped) this.endGesture();
    this.onChange(isReshaped ? 'shape' : 'value');
  }
}
