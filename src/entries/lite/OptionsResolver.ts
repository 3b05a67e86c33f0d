import type { OptionsResolver as Root } from '../../core/OptionsResolver.js';
import { LiteResolver } from '../../core/resolver/LiteResolver.js';

// The root entry's types: a resolver of either entry fits where one of the other does.
export type OptionsResolver<Props = unknown, State = unknown> = Root<Props, State>;
export const OptionsResolver = LiteResolver as unknown as typeof Root;
