'use client';

import * as React from 'react';
import { listChoices } from '../../core/choice/choiceList.js';
import { toItems, type Item } from '../../core/choice/items.js';
import type { Load, Loader } from '../../core/choice/loader.js';
import { overlay } from '../../core/type/overlay.js';
import type { RootViewProps, ViewProps } from '../props.js';
import { useOwnTheme } from '../useOwnTheme.js';
import { endLoad, isBrowser, startLoad } from './browserLoads.js';
import { useProblem } from './useProblem.js';

export interface ListProps extends ViewProps {
  id: string;
  items: readonly Item[];
  /** Set while hydrating markup that may list other items, until they are rendered afresh. */
  isProvisional?: boolean;
}

interface LoadChoicesProps extends RootViewProps {
  List: React.ComponentType<ListProps>;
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
  const list = status === 'loaded' ? toItems(load ? load.result : choices, props) : undefined;
  // The resolver has checked a list that was given.
  const loadedProblem = list && load && listChoices(load.result, choiceValue).problem;
  useProblem({ type, props }, loadedProblem ?? list?.problem);

  // React renders again after an error, and would call a forgotten loader without end. An effect runs once.
  React.useEffect(() => {
    if (!load) return;
    endLoad(name, choices as Loader, load);
    if (status === 'failed') throw load.result;
  }, [status, name, choices, load]);

  if (status === 'pending') throw load?.settled;
  if (status === 'failed' && !isBrowser()) throw load?.result;
  return list ? <List type={type} props={props} id={id} items={list.items} /> : null;
}

/**
 * Renders `List` once the choices are there. A server resumes at the child that suspended, with the same props,
 * so the call is kept for this one render and needs no cache that another request could see.
 */
export function LoadChoices(view: LoadChoicesProps): React.ReactElement {
  const { type, props, given } = view;
  const id = React.useId();
  const theme = useOwnTheme(type);
  const load =
    typeof props.choices === 'function'
      ? startLoad({ type, props, given: overlay(theme, given), loader: props.choices as Loader })
      : undefined;
  return <AwaitChoices {...view} id={id} load={load} />;
}
