import type { OptionsResolver as Root } from '../../core/OptionsResolver.js';
import { LiteResolver } from './edition.js';

/** The root entry's type: a resolver of either entry fits where one of the other does. */
export type OptionsResolver<Props = unknown, State = unknown> = Root<Props, State>;

/**
 * A declaration of a component's options, whose checks run in development only. `resolve`, `validate` and `~standard`
 * throw: for those, import `OptionsResolver` from the root entry.
 *
 * @example
 * const badgeOptions = new OptionsResolver('Badge').setDefault('tone', 'calm');
 */
export const OptionsResolver = LiteResolver as unknown as typeof Root;
