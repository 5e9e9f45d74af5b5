// Looks inside the validator's schemas, so that no other file needs to know how they are built.
import type { GenericSchema } from 'valibot';
import { isRecord } from '../../core/check.js';
import { isParameterName } from './fields.js';

/** A schema, with the parts that one or another kind of it has. */
export interface Part extends GenericSchema {
  /** What is optional, or what a function may stand in for. */
  wrapped?: Part;
  default?: unknown;
  /** Gives a schema that holds itself. */
  getter?(input?: unknown): Part;
  /** The keys of an object. */
  entries?: Record<string, Part>;
  /** The forms of a union, or the modules to choose from. */
  options?: Part[];
  /** The places of a tuple. */
  items?: Part[];
  literal?: string;
}

/** The schema itself, without what makes it optional or lets it hold itself. */
export function bare(schema: Part): Part {
  const inner = schema.wrapped ?? schema.getter?.();
  return inner ? bare(inner) : schema;
}

/** True where a function of the user's own may stand in place of a module. */
export function takesFunction(schema: Part): boolean {
  return !!schema.wrapped && (schema.type === 'lazy' || takesFunction(schema.wrapped));
}

/** Of a choice of modules or forms, the one that the value is meant to be. */
export function formOf(schema: Part, value: unknown): Part {
  const { options } = schema;
  if (!options) return schema;
  const isMeant = ({ entries }: Part): boolean =>
    schema.type === 'variant'
      ? isRecord(value) && entries!.type.literal === value.type
      : (isRecord(value) && !isParameterName(value)) === !!entries;
  return options.find(isMeant) ?? schema;
}
