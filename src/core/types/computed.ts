/**
 * A default that is worked out from other options, as `computed` returns it.
 *
 * @example
 * const noTags: Computed<string[]> = computed(() => []);
 * const resolver = new OptionsResolver('Post').setDefault('tags', noTags);
 */
export interface Computed<
  Value = unknown,
  Options = Readonly<Record<string, unknown>>,
  Previous = unknown,
  Widened = Value,
> {
  /** For the compiler only. `Widened` is the type that an option takes from this default. */
  readonly '~computed': {
    readonly compute: (options: Options, previous: () => Previous) => Value;
    readonly widened: Widened;
  };
}
