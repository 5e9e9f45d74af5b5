// An effect file as plain data. The editor never changes one: it makes a copy that differs.

export type Key = string | number;
export type Value = number | number[];

/** Marks particles that the preview leaves out. A symbol survives copying, but is never saved. */
export const HIDDEN = Symbol('hidden');

/** The keys that the editor looks after itself. The others it knows only from the schema. */
export interface Particles {
  [HIDDEN]?: boolean;
  draw?: { type: string };
  children?: Child[];
}

export interface Child {
  on: string;
  count: number;
  inherit?: { color?: boolean };
  effect: Particles;
}

export interface Emit {
  rate?: number;
  rateOverTime?: number[][];
  bursts?: { time?: number; count: number }[];
  perDistance?: number;
  duration?: number;
  loop?: boolean;
  hold?: boolean;
}

/** A whole file, or one of its layers. */
export interface Layer extends Particles {
  version?: number;
  emit: Emit;
  space?: string;
  parameters?: Record<string, Value>;
  layers?: Layer[];
}

export const isSame = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);

/** The text of a file in which what is hidden still moves and has children, but is not seen. */
export function withoutHidden(file: Layer): string {
  return JSON.stringify(file, (_, value: Particles | undefined) => {
    if (!value?.[HIDDEN]) return value;
    const { draw = { type: 'billboard' }, children = [] } = value;
    const isInherited = draw.type !== 'none' && children.some(({ inherit }) => inherit?.color);
    // Children that take their parent's colour need it to keep one.
    const { color } = draw as { color?: unknown };
    const unseen = isInherited ? { type: 'billboard', size: 0, color } : { type: 'none' };
    return { ...value, draw: unseen };
  });
}
