interface Program {
  destroy(): void;
}

/** So many programs that nobody uses are kept, in case their description is played again. */
const MOST_IDLE = 32;

/** Shares programs among all who ask with the same key, and frees those that have long lain idle. */
export class ProgramCache {
  private readonly byKey = new Map<unknown, Program>();
  private readonly loans = new Map<Program, { key: unknown; users: number }>();
  /** The longest idle first. */
  private readonly idle = new Set<Program>();

  /** A program that `isStale` is not lent again. */
  take<T extends Program>(key: unknown, make: () => T, isStale?: (program: T) => boolean): T {
    let program = this.byKey.get(key) as T | undefined;
    if (!program || isStale?.(program)) {
      this.byKey.set(key, (program = make()));
      this.loans.set(program, { key, users: 0 });
    }
    this.loans.get(program)!.users++;
    this.idle.delete(program);
    return program;
  }

  giveBack(program: Program): void {
    const loan = this.loans.get(program);
    if (!loan || --loan.users > 0) return;
    const [oldest] = this.idle.add(program);
    if (this.idle.size > MOST_IDLE) this.free(oldest);
  }

  dispose(): void {
    for (const program of this.loans.keys()) this.free(program);
  }

  private free(program: Program): void {
    const { key } = this.loans.get(program)!;
    if (this.byKey.get(key) === program) this.byKey.delete(key);
    this.loans.delete(program);
    this.idle.delete(program);
    program.destroy();
  }
}
