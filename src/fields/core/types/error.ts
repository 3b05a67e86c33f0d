/** Why a field was refused. */
export interface FieldError {
  /** The kind of fault, which is also its key in `messages`. Later releases may add codes. */
  readonly code:
    | 'required'
    | 'invalid'
    | 'too_short'
    | 'too_long'
    | 'invalid_integer'
    | 'too_small'
    | 'too_big'
    | 'invalid_choice'
    | 'mismatch'
    | 'invalid_email'
    | 'invalid_number'
    | 'invalid_date'
    | 'invalid_file_type'
    | 'too_few'
    | 'too_many'
    | 'custom';
  /** Plain text for the person who filled in the form. */
  readonly message: string;
}

/** What `parse` gives. A failure is plain JSON, so a server action can return it. */
export type ParseResult<Values = Record<string, unknown>, Name extends string = keyof Values & string> =
  | { ok: true; values: Values }
  | {
      ok: false;
      /** The first fault of each faulty field, by its path. */
      errors: { [Key in Name]?: FieldError };
      /** The texts that came, by the path of each control, but for passwords, files and entries that were refused unread. */
      submitted: Record<string, string[]>;
    };

export type Failure = Extract<ParseResult, { ok: false }>;
