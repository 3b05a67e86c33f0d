import * as React from 'react';
import { concat, type Data } from '../../core/shared/objects.js';
import type { Checks } from '../checks.js';
import { development } from '../development.js';
import { createLayersFor } from './layers.js';
import type { ReportingProps } from './reporting.js';
import { CHECKS, scopeContext, type Scope } from './scope.js';
import { NOTHING, share, type Shared } from './sharing.js';

interface ProviderProps extends ReportingProps {
  readonly defaults?: unknown;
  readonly children?: React.ReactNode;
}

let hasWarned = false;

function warnOfNoChecks(): void {
  if (!hasWarned) console.warn("To check in production, import OptionsProvider from 'react-options-resolver'.");
  hasWarned = true;
}

/** The body of `OptionsProvider`. In production it has the checks that its entry, or a provider around it, brings. */
export function useProvider(props: ProviderProps, own?: Checks): React.ReactElement {
  const context = scopeContext();
  const outer = React.useContext(context);
  const [kept] = React.useState<{ theme?: Shared }>({});
  const checks = development ?? own ?? outer?.[CHECKS];
  const reporting = checks?.takeReporting(kept, props, outer);
  if (props.check && !checks) warnOfNoChecks();
  const { entries, edits } = takeTheme(kept, props.defaults);

  const scope = React.useMemo((): Scope => {
    const defaults = concat(outer?.defaults, [{ ...entries }]);
    const layersFor = createLayersFor(defaults);
    return { ...outer, ...reporting, defaults, layersFor, edits: edits + (outer?.edits ?? 0), [CHECKS]: checks };
  }, [outer, entries, edits, reporting, checks]);

  return React.createElement(context.Provider, { value: scope }, props.children);
}

/** Gives an inline theme the identity of its last equal. */
const takeTheme = (kept: { theme?: Shared }, defaults: unknown): Shared =>
  (kept.theme = share(kept.theme, (defaults || NOTHING) as Data));
