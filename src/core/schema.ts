/** As much of a Standard Schema (https://standardschema.dev) as a check needs. */
export interface Schema {
  readonly '~standard': { validate(value: unknown): { issues?: readonly { message: string }[] } };
}

export const isSchema = (value: unknown): value is Schema => !!(value as Schema | undefined)?.['~standard'];

/** Whether an allowed value is a predicate or a schema. */
export const isCheck = (value: unknown): boolean => typeof value === 'function' || isSchema(value);
