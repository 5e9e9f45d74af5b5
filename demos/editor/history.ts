const MOST_STEPS = 200;

/** Undo and redo. All the changes of one gesture, such as a drag, are one step. */
export class History<State> {
  private states: State[];
  private index = 0;
  private isInGesture = false;

  constructor(first: State) {
    this.states = [first];
  }

  get state(): State {
    return this.states[this.index];
  }

  record(state: State): void {
    const before = this.states.slice(0, this.isInGesture ? this.index : this.index + 1);
    this.states = [...before.slice(-MOST_STEPS), state];
    this.index = this.states.length - 1;
    this.isInGesture = true;
  }

  endGesture(): void {
    this.isInGesture = false;
  }

  /** -1 is undo, and 1 is redo. */
  canGo(step: number): boolean {
    return this.index + step in this.states;
  }

  go(step: number): void {
    this.endGesture();
    if (this.canGo(step)) this.index += step;
  }
}
