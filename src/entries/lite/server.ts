import { pickRest } from '../../react/pickRest.js';
import { resolveOnce } from '../../react/resolveOnce.js';
import type { resolveProps as rootResolveProps } from '../full/resolveProps.js';
import type { restOf as rootRestOf } from '../full/restOf.js';
import { liteEdition } from './edition.js';

/**
 * Resolves props with no hook, as the root entry's `resolveProps` does. Its `check` does nothing in production.
 *
 * @example
 * const { tone } = resolveProps(badgeOptions, props);
 */
export const resolveProps: typeof rootResolveProps = (resolver, props, settings) =>
  resolveOnce(liteEdition, resolver, props, settings) as never;

/**
 * A new object of the props that a resolver does not know, as the root entry's `restOf` gives.
 *
 * @example
 * <span {...restOf(badgeOptions, resolved)} />
 */
export const restOf: typeof rootRestOf = (resolver, props) => pickRest(liteEdition, resolver, props) as never;
