/**
 * One thing that is wrong with an input, or worth a warning.
 *
 * @example
 * const result = new OptionsResolver('Button').setRequired('label').validate({});
 * const places = result.issues.map((issue: Issue) => issue.path.join('.')); // ['label']
 */
export interface Issue {
  /** The kind of issue. Later releases may add codes. */
  readonly code:
    'undeclared' | 'missing' | 'invalid_type' | 'invalid_value' | 'rule' | 'too_deep' | 'deprecated' | 'typo';
  /** `'warning'` for `deprecated` and `typo`, else `'error'`. */
  readonly severity: 'error' | 'warning';
  /** Where it is, such as `['columns', 2, 'width']`. A rule's issue has the path of its group. */
  readonly path: readonly (string | number)[];
  /** What came, what is allowed and the nearest right name, as plain text. */
  readonly message: string;
  /** On a deprecation: the package that deprecated the option. */
  readonly packageName?: string;
  /** On a deprecation: the version that deprecated the option. */
  readonly version?: string;
  /** In React: the component's name, if it has one. */
  readonly component?: string;
  /** In React: the layer that gave the value. Later releases may add sources. */
  readonly source?: 'props' | 'context' | 'defaults' | 'provider' | 'resolver';
}
