import * as React from 'react';
import { warnOnce } from '../core/issues/console.js';
import { FullResolver } from '../core/resolver/FullResolver.js';
import type { Layer } from '../core/stages/state.js';
import type { ResolverSource } from '../core/types/index.js';
import { resolverOf } from '../react/configured.js';
import { development } from '../react/development.js';
import { CHECKS, scopeContext, type Scope } from '../react/provider/scope.js';
import { lockDeclaration, stackLayers } from '../react/resolveProps.js';

interface Dispatcher {
  readContext<T>(context: React.Context<T>): T;
}

interface Internals {
  __CLIENT_INTERNALS_DO_NOT_USE_OR_WARN_USERS_THEY_CANNOT_UPGRADE?: { H: Dispatcher | null };
  __SECRET_INTERNALS_DO_NOT_USE_OR_YOU_WILL_BE_FIRED?: { ReactCurrentDispatcher: { current: Dispatcher | null } };
}

/**
 * Reads the context as React does for a `contextType`. A class has only one of those, and a consumer around its output
 * would change the tree that its tests look at.
 */
function readScope(): Scope | undefined {
  const {
    __CLIENT_INTERNALS_DO_NOT_USE_OR_WARN_USERS_THEY_CANNOT_UPGRADE: of19,
    __SECRET_INTERNALS_DO_NOT_USE_OR_YOU_WILL_BE_FIRED: of18,
  } = React as Internals;
  try {
    return (of19?.H ?? of18?.ReactCurrentDispatcher.current)?.readContext(scopeContext());
  } catch {
    // A test has called `render` itself.
    return undefined;
  }
}

const namesIn = (layer: Layer | undefined): string[] =>
  layer ? [...namesIn(layer.lower), ...Object.keys(layer.value as object)] : [];

/**
 * Reports a class's wrong props as its `OptionsProvider` says, and changes nothing. Call it first in `render`. The
 * provider's `defaults` cannot reach the class, and get a warning.
 *
 * @example
 * const badgeOptions = fromPropTypes('Badge', { tone: PropTypes.string });
 * class Badge extends Component {
 *   render() {
 *     reportProps(badgeOptions, this.props);
 *     return <span />;
 *   }
 * }
 */
export function reportProps(resolver: ResolverSource, props: object): void {
  const scope = readScope();
  if (!(scope?.check ?? development)) return;
  const declaration = lockDeclaration(resolverOf(FullResolver, resolver));
  const themed = [...new Set(namesIn(scope?.layersFor(declaration, declaration.name)))].join('`, `');
  if (themed) {
    warnOnce(
      declaration.name,
      `A provider's default for \`${themed}\` does not reach a class. Wrap it in withOptions.`,
    );
  }
  (development ?? scope![CHECKS])?.resolve(stackLayers(declaration, props, undefined), props, declaration.name, scope);
}
