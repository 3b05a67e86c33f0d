// The root entry's functions, with another edition. Their types and docs are that entry's.
import { resolveOnce } from '../../react/resolveProps.js';
import { pickRest } from '../../react/restOf.js';
import type * as root from '../root/server.js';
import { liteEdition } from './edition.js';

export const resolveProps: typeof root.resolveProps = (resolver, props, settings) =>
  resolveOnce(liteEdition, resolver, props, settings) as never;

export const restOf: typeof root.restOf = (resolver, props) => pickRest(liteEdition, resolver, props) as never;
