'use client';

import * as React from 'react';
import { describeProblem, listChoices } from '../../core/choice/choiceList.js';
import { toItems, type Item } from '../../core/choice/items.js';
import { callLoader, pageLoads, type Load, type Loader } from '../../core/choice/loader.js';
import type { ViewProps } from '../props.js';
import { useBeforePaint } from '../useBeforePaint.js';
import { useIsServerMarkup } from '../useIsServerMarkup.js';
import { useProblem } from '../useProblem.js';

export interface ListProps extends ViewProps {
  id: string;
  items: readonly Item[];
  /** Set while hydrating markup that may list other items, until they are rendered afresh. */
  isProvisional?: boolean;
}

interface LoadChoicesProps extends ViewProps {
  List: React.ComponentType<ListProps>;
}

/** A loader's call, for one field. */
interface Call {
  readonly loader: Loader;
  readonly load: Load;
  readonly isForServerMarkup: boolean;
}

/** A page's fields share one call. A server shares none, as a list may be one visitor's own. */
function callOnce(loader: Loader, isForServerMarkup: boolean): Call {
  if (isForServerMarkup) return { loader, load: callLoader(loader), isForServerMarkup };
  const load = pageLoads.get(loader) ?? callLoader(loader);
  pageLoads.set(loader, load);
  return { loader, load, isForServerMarkup };
}

function Wait({ call }: { call: Call | undefined }): null {
  if (call?.load.status === 'pending') throw call.load.settled;
  return null;
}

function AwaitChoices({
  type,
  props,
  List,
  call,
  id,
}: LoadChoicesProps & { call?: Call; id: string }): React.ReactNode {
  const { name, choices, choiceValue } = props;
  const load = call?.load;
  const status = load?.status ?? 'loaded';
  const list = status === 'loaded' ? toItems(load ? load.result : choices, props) : undefined;
  // The resolver has checked a list that was given.
  const loadedProblem = list && load && listChoices(load.result, choiceValue).problem;
  useProblem(type, describeProblem(name, loadedProblem ?? list?.problem));

  // React renders again after an error, and would call a forgotten loader without end. An effect runs once.
  React.useEffect(() => {
    if (call && status === 'loaded') pageLoads.set(call.loader, call.load);
    if (!call || status !== 'failed') return;
    if (pageLoads.get(call.loader) === call.load) pageLoads.delete(call.loader);
    throw call.load.result;
  }, [status, call]);

  if (status === 'pending') throw load?.settled;
  if (status === 'failed' && call?.isForServerMarkup) throw load?.result;
  return list ? <List type={type} props={props} id={id} items={list.items} /> : null;
}

/**
 * Renders `List` once the choices are there. React keeps nothing of a render that suspends, so a loader that is made in
 * one would be new at each retry. Hence a field first commits its call, and suspends before that is painted. A server
 * commits nothing, but resumes at the child that suspended. Its markup has a boundary, above which hydration commits.
 */
export function LoadChoices(view: LoadChoicesProps): React.ReactNode {
  const id = React.useId();
  const isServerMarkup = useIsServerMarkup();
  const loader = typeof view.props.choices === 'function' ? (view.props.choices as Loader) : undefined;
  // eslint-disable-next-line react-hooks/exhaustive-deps -- a hydrated field keeps its call
  const call = React.useMemo(() => loader && callOnce(loader, isServerMarkup), [loader]);
  const [hasBoundary] = React.useState(isServerMarkup && !!call?.load.settled);
  const [committed, commit] = React.useState(isServerMarkup ? call : undefined);
  useBeforePaint(() => commit(call), [call]);

  const shown = call?.load.status === 'pending' ? committed : call;
  // New children would make React give up the markup in a boundary that it has not hydrated yet.
  return React.useMemo(() => {
    if (loader && !shown) return null;
    const choices = <AwaitChoices {...view} id={id} call={shown} />;
    return hasBoundary ? <React.Suspense fallback={<Wait call={shown} />}>{choices}</React.Suspense> : choices;
  }, [view, id, loader, shown, hasBoundary]);
}
