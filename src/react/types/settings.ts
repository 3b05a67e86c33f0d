import type { Issue } from '../../core/issues/issue.js';
import type { ResolverSource } from '../../core/types/sides.js';
import type { HasRestProps } from './restProps.js';
import type { Layer, OwnLayer, PartOf } from './layer.js';

/** How one component, whose props are `P`, uses its resolver. */
export type Settings<R extends ResolverSource, P = never> = {
  /** Replaces the resolver's name, in messages and for a provider's `defaults`. */
  name?: string | undefined;
  /** A layer of defaults below the props and `context`, and above those of providers. */
  defaults?: NoInfer<HasRestProps<R> extends true ? OwnLayer<R> | PartOf<P> : Layer<R>> | null | undefined;
  /** A layer just below the props, such as a parent's context. Only the names that the resolver declares are taken. */
  context?: object | null | undefined;
};

/** Whether props are checked, and what becomes of the issues. */
export type Reporting = {
  /**
   * `'log'` (the default) prints each fault once. `'throw'` throws errors at every render, and logs warnings.
   * A function gets each issue during render, so it may be called twice and must not set state.
   */
  onIssue?: 'log' | 'throw' | ((issue: Issue) => void) | undefined;
  /** Forces the checks on or off. By default they run outside production. The resolved props are the same either way. */
  check?: boolean | undefined;
};
