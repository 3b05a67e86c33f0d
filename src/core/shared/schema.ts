import { isReference, markOf } from './objects.js';

export interface SchemaIssue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[];
}

/** As much of a Standard Schema (https://standardschema.dev) as a check needs. */
export interface Schema {
  readonly '~standard': { validate(value: unknown): { issues?: readonly SchemaIssue[] } };
}

function hasStandardKey(value: unknown): value is Schema {
  try {
    return isReference(value) && '~standard' in value;
  } catch {
    return false;
  }
}

// A lite resolver throws when the key is read, and that error is meant for its user.
export const isSchema = (value: unknown): value is Schema =>
  hasStandardKey(value) && typeof markOf(value['~standard'], 'validate') === 'function';

/** Whether an allowed value is a predicate or a schema. */
export const isCheck = (value: unknown): boolean => typeof value === 'function' || isSchema(value);
