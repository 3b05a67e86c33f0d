import type { Issue } from './issue.js';

// Each name is written out, as minifiers rename classes.

/**
 * The base class of every error that this library throws.
 *
 * @example
 * try {
 *   new OptionsResolver().setDefined('label').resolve({ lable: 'Save' } as never);
 * } catch (error) {
 *   if (error instanceof OptionsResolverError) console.log(error.issues);
 * }
 */
export class OptionsResolverError extends Error {
  override name = 'OptionsResolverError';

  /** The input's errors (the first 100). Empty where the fault lies in a declaration. */
  declare readonly issues: readonly Issue[];

  constructor(message?: string, issues: readonly Issue[] = []) {
    super(message);
    this.issues = issues;
  }
}

/** The input holds an undeclared option, or a setter such as `setAllowedTypes` names one. */
export class UndefinedOptionsError extends OptionsResolverError {
  override name = 'UndefinedOptionsError';
}

/** A required option has no value. */
export class MissingOptionsError extends OptionsResolverError {
  override name = 'MissingOptionsError';
}

/** A value fails its types, its values or a rule; or the input is no object, holds itself or is too deep. */
export class InvalidOptionsError extends OptionsResolverError {
  override name = 'InvalidOptionsError';
}

/** The declaration cannot work: an unknown type, a cycle among callbacks, a group that never ends. */
export class OptionDefinitionError extends OptionsResolverError {
  override name = 'OptionDefinitionError';
}

/** A callback read an option that is not declared. */
export class NoSuchOptionError extends OptionsResolverError {
  override name = 'NoSuchOptionError';
}

/** Something that may not change was changed: a locked or resolving resolver, or a callback's `options`. */
export class AccessError extends OptionsResolverError {
  override name = 'AccessError';
}

/** The introspector was asked for something that is not set. */
export class NoConfigurationError extends OptionsResolverError {
  override name = 'NoConfigurationError';
}
