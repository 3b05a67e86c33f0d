interface Verdict {
  readonly issues?: readonly { readonly message: string }[] | undefined;
}

/** As much of a [Standard Schema](https://standardschema.dev) as a field's `validate` needs. */
interface Schema {
  readonly '~standard': { validate(value: unknown): Verdict | PromiseLike<Verdict> };
}

export const NOT_VALID = 'This value is not valid.';

/** Whether what a `validate` returned is a yes, or no message. */
export const isPass = (verdict: unknown): boolean => verdict === true || (verdict ?? '') === '';

function isSchema(value: unknown): value is Schema {
  return typeof (value as Partial<Schema> | null | undefined)?.['~standard']?.validate === 'function';
}

export function isValidator(value: unknown): boolean {
  return typeof value === 'function' || isSchema(value);
}

/** Turns a schema, which may itself be callable, into a function that promises its first issue's message. */
export function toValidator(validate: unknown): unknown {
  if (!isSchema(validate)) return validate;
  return async (value: unknown): Promise<string | undefined> => {
    const { issues } = await validate['~standard'].validate(value);
    // A refusal with no text is still a refusal.
    return issues && (issues[0]?.message || NOT_VALID);
  };
}
