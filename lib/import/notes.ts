/** Collects a sentence for each thing that was left out, or that looks different. */
export class Notes {
  readonly #sentences = new Set<string>();

  /** The same sentence is kept once. Quote text from the file with `show`, which shortens it. */
  add(sentence: string): void {
    this.#sentences.add(sentence);
  }

  list(): string[] {
    return [...this.#sentences];
  }
}
