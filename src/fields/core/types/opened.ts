import type { OptionsResolver } from '../../../core/index.js';

/** The options whose types differ from one field to the next, and decide that of its value. */
export type Deciding =
  | 'required'
  | 'disabled'
  | 'defaultValue'
  | 'emptyValue'
  | 'validate'
  | 'transform'
  | 'choices'
  | 'multiple'
  | 'expanded'
  | 'preferredChoices'
  | 'choiceValue'
  | 'choiceLabel'
  | 'groupBy'
  | 'choiceProps'
  | 'enum'
  | 'field';

// Only the countries are a default that says what a value is.
type Kept<Option> = 'name' | 'required' | 'default' | (Option extends { name: 'choices' } ? 'inferred' : never);

type Open<Option> = Option extends { name: Deciding | 'fields' }
  ? { [Key in keyof Option as Extract<Key, Kept<Option>>]: Option[Key] }
  : Option;

/**
 * A built-in resolver as custom types see it: the compiler forgets the types of the deciding options, which are still
 * checked at run time. A default cannot change a known type, so `setDefault('choices', loadPlans)` would teach nothing.
 */
export type Opened<R extends OptionsResolver> = R extends unknown
  ? OptionsResolver<unknown, Open<R['~chain']['state']>>
  : never;
