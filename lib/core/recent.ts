/** A cache that keeps the values that were asked for last, and lets older ones go. */
export class Recent<Value> {
  // A Map keeps its keys in the order in which they were added.
  private readonly values = new Map<string, Value>();

  constructor(private readonly most: number) {}

  get(key: string, make: () => Value): Value {
    const value = this.values.get(key) ?? make();
    this.values.delete(key);
    this.values.set(key, value);
    if (this.values.size > this.most) this.values.delete(this.values.keys().next().value!);
    return value;
  }
}
