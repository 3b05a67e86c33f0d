/** A [Standard Schema](https://standardschema.dev), as far as a check reads it. */
export interface Schema {
  readonly '~standard': { readonly version: 1; readonly validate: (value: never) => unknown };
}

/** What a schema takes, or `unknown` if it does not say. */
export type SchemaInput<S extends Schema> = S['~standard'] extends { readonly types?: infer Types }
  ? NonNullable<Types> extends { readonly input: infer Input }
    ? Input
    : unknown
  : unknown;

/** What makes a resolver a Standard Schema. */
export type SchemaProps<Input, Output, Issue> = [Input] extends [unknown]
  ? {
      readonly version: 1;
      readonly vendor: 'react-options-resolver';
      readonly validate: (
        value: unknown,
      ) => { readonly value: Output; readonly issues?: undefined } | { readonly issues: readonly Issue[] };
      readonly types?: { readonly input: Input; readonly output: Output } | undefined;
    }
  : never;
