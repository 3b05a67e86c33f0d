'use client';

import * as React from 'react';
import { useResolvedProps, type OptionsResolver } from '../../index.js';
import { describeProblem, listChoices } from '../core/choice/choiceList.js';
import { forgetFailure, isBrowser, startLoad, type Load, type Loader } from '../core/choice/loader.js';
import { toItems, type Item } from './items.js';
import type { ViewProps } from './props.js';

export interface ListProps extends ViewProps {
  id: string;
  items: readonly Item[];
}

interface LoadChoicesProps extends ViewProps {
  List: React.ComponentType<ListProps>;
}

// A loaded list is checked as if it were a prop, so that its faults go where the provider sends all others.
function loadedOptions(resolver: OptionsResolver<Record<string, unknown>>): void {
  resolver
    .setDefined(['name', 'choiceValue', 'loaded'])
    .setIgnoreUndefined()
    .addRule(({ name, choiceValue, loaded }) => {
      return loaded ? describeProblem(name, listChoices((loaded as Load).result, choiceValue)) : undefined;
    });
}

function AwaitChoices({
  type,
  props,
  List,
  load,
  id,
}: LoadChoicesProps & { load?: Load; id: string }): React.ReactNode {
  const { name, choices, choiceValue } = props;
  const status = load?.status ?? 'loaded';
  const loaded = status === 'loaded' ? load : undefined;
  useResolvedProps(loadedOptions, { name, choiceValue, loaded }, { name: type['~name'] });

  // React renders again after an error, and would call a forgotten loader without end. An effect runs once.
  React.useEffect(() => {
    if (status !== 'failed') return;
    forgetFailure(choices as Loader);
    throw load?.result;
  }, [status, choices, load]);

  if (status === 'pending') throw load?.settled;
  if (status === 'failed' && !isBrowser()) throw load?.result;
  if (status === 'failed') return null;
  return <List type={type} props={props} id={id} items={toItems(load ? load.result : choices, props)} />;
}

/**
 * Renders `List` once the choices are there. A server resumes at the child that suspended, with the same props, so
 * the call is kept for this one render and needs no cache that another request could see.
 */
export function LoadChoices(view: LoadChoicesProps): React.ReactElement {
  const id = React.useId();
  const { choices } = view.props;
  return (
    <AwaitChoices {...view} id={id} load={typeof choices === 'function' ? startLoad(choices as Loader) : undefined} />
  );
}
