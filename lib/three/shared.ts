interface Disposable {
  dispose(): void;
}

const all = new Map<unknown, { value: Disposable; users: number }>();

/** What one mesh has borrowed of the geometries and pictures that all share. */
export class Loans {
  private readonly keys: unknown[] = [];

  /** All who ask with the same key get the same thing. */
  take<T extends Disposable>(key: unknown, make: () => T): T {
    if (!all.has(key)) all.set(key, { value: make(), users: 0 });
    const loan = all.get(key)!;
    loan.users++;
    this.keys.push(key);
    return loan.value as T;
  }

  /** The last user frees a thing, and with it three.js's hold on each renderer that drew it. */
  giveBack(): void {
    for (const key of this.keys.splice(0)) {
      const loan = all.get(key)!;
      if (--loan.users > 0) continue;
      loan.value.dispose();
      all.delete(key);
    }
  }
}
