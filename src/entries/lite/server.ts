// The root entry's functions, with the lite class, and no checks in production. Their types and docs are that entry's.
import { LiteResolver } from '../../core/resolver/LiteResolver.js';
import { resolverOf } from '../../react/configured.js';
import { pickRest, resolveOnce } from '../../react/resolveProps.js';
import type * as root from '../root/server.js';

export const resolveProps: typeof root.resolveProps = (resolver, props, settings) =>
  resolveOnce(resolverOf(LiteResolver, resolver), props, settings) as never;

export const restOf: typeof root.restOf = (resolver, props) =>
  pickRest(resolverOf(LiteResolver, resolver), props) as never;
