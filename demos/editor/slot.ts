import type { Key } from './data.js';
import { resolve, type Schema } from './schema.js';
import type { Session } from './session.js';

type Write<T> = (value: T | undefined, isReshaped: boolean) => void;
type Parts = Record<Key, unknown>;

/**
 * A place in the file, for a control to read and write. Writing copies what is above the place and
 * shares the rest, so that the old file stays as it was, for undo.
 */
export class Slot<T = unknown> {
  readonly schema: Schema;
  /** `set` or `reshape`, for one that passes a change on. */
  readonly write: Write<unknown>;

  constructor(
    readonly session: Session,
    schema: Schema,
    readonly path: readonly Key[],
    private readonly read: () => T | undefined,
    write: Write<T>,
    readonly isRequired = true,
  ) {
    this.schema = resolve(schema);
    this.write = write as Write<unknown>;
  }

  /** 'draw.size.min': what its control is called in the page. */
  get name(): string {
    return this.path.join('.');
  }

  get isGiven(): boolean {
    return this.read() !== undefined;
  }

  get value(): T {
    return this.read() ?? (this.schema.default as T);
  }

  /** A change that the controls on the page can show as they are. */
  set(value: T): void {
    this.write(value, false);
  }

  /** A change that calls for other controls. `undefined` takes the value out of the file. */
  reshape(value: T | undefined): void {
    this.write(value, true);
  }

  /** A key of this object, or an item of this list. */
  part<U = unknown>(key: Key, schema = this.schemaOf(key)): Slot<U> {
    const read = (): U => (this.value as Parts | undefined)?.[key] as U;
    const write = (part: U | undefined, isReshaped: boolean): void => {
      const whole = this.value;
      const copy = Array.isArray(whole)
        ? whole.flatMap((item, i) => (i !== key ? [item] : part === undefined ? [] : [part]))
        : { ...whole, [key]: part };
      this.write(copy, isReshaped);
    };
    const isRequired = typeof key === 'number' || !!this.schema.required?.includes(key);
    return new Slot(this.session, schema, [...this.path, key], read, write, isRequired);
  }

  /** The same place, taken as one of the forms that it may have. */
  as<U = T>(form: Schema): Slot<U> {
    const schema = { ...form, default: this.schema.default };
    return new Slot(
      this.session,
      schema,
      this.path,
      this.read as () => U,
      this.write,
      this.isRequired,
    );
  }

  /** The same place, read and written in another way: in degrees, say. */
  view<U>(schema: Schema, read: () => U, write: Write<U>): Slot<U> {
    return new Slot(this.session, schema, this.path, read, write);
  }

  private schemaOf(key: Key): Schema {
    const { properties, items } = this.schema;
    return properties?.[key] ?? (Array.isArray(items) ? items[key as number] : items!);
  }
}
