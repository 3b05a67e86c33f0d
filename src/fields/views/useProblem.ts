'use client';

import { useResolvedProps, type OptionsResolver } from '../../index.js';
import type { Definition } from '../core/type/behavior.js';

// A fault that only a view can find is checked as if it were a prop, so that it goes where a provider sends all others.
function problemOptions(resolver: OptionsResolver<Record<string, unknown>>): void {
  resolver
    .setDefined('~problem')
    .setIgnoreUndefined()
    .addRule((options) => options['~problem'] as string | undefined);
}

/** Reports what is wrong with a field, if anything. */
export function useProblem(type: Definition, problem: string | undefined): void {
  useResolvedProps(problemOptions, { '~problem': problem }, { name: type['~name'] });
}
