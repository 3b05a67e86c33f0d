import { createContext, useContext, useEffect, useMemo, useState, type ReactNode } from 'react';
import { OptionsProvider, OptionsResolverError, type Issue } from 'react-options-resolver';
import type { Args, PartialStoryFn } from 'storybook/internal/types';
import { build } from '../parameters.js';
import { printIssue } from '../print.js';
import { probed, useAllowances, type Render } from './allowances.js';
import { CrashNotice, CrashReporter } from './boundaries.js';
import { createReportingWatch, offerChoices } from './channel.js';
import { StoryWatch, type ArgsCheck } from './StoryWatch.js';

interface ChecksProps {
  storyId: string;
  story: { decorated: PartialStoryFn; render: Render; args: Args };
  check: ArgsCheck;
  /** Whether an error stops the story. */
  throws: boolean;
  /** A docs page has no panel. */
  isInDocs: boolean;
}

const WatchContext = createContext<{ watch: StoryWatch; throws: boolean; own?: object } | undefined>(undefined);

/** The library calls this hook in each render of each component below the provider. */
function useWatch(issues: readonly Issue[], resolver: object): void {
  const { watch, throws, own } = useContext(WatchContext)!;
  const allowances = useAllowances();
  if (own && own === build(resolver)) watch.noteAllowances('component', allowances);
  useEffect(() => watch.mount(issues), [watch, issues]);
  watch.noteResolver(resolver);
  watch.noteIssues(issues);
  if (throws) throwErrors(issues);
}

function throwErrors(issues: readonly Issue[]): void {
  const errors = issues.filter(({ severity }) => severity === 'error');
  if (errors.length > 0) throw new OptionsResolverError(errors.map(printIssue).join('\n'), errors);
}

/** Turns the checks on for a story, in a static build too, and follows its issues. */
export function Checks({ storyId, story, check, throws, isInDocs }: ChecksProps): ReactNode {
  const [watch] = useState(() =>
    isInDocs ? new StoryWatch(() => {}, offerChoices(storyId, true)) : createReportingWatch(storyId),
  );
  const context = useMemo(() => ({ watch, throws, own: check.resolver }), [watch, throws, check.resolver]);
  const [onIssue] = useState(() =>
    Object.assign((issue: Issue) => watch.noteIssues([issue]), {
      [Symbol.for('react-options-resolver.watch')]: useWatch,
    }),
  );

  const checked = (
    <>
      <WatchContext.Provider value={context}>
        <OptionsProvider check onIssue={onIssue}>
          <Story story={story} check={check} watch={watch} />
        </OptionsProvider>
      </WatchContext.Provider>
      <ArgsReporter watch={watch} check={check} throws={throws} />
    </>
  );
  if (isInDocs) return <CrashNotice attempt={story}>{checked}</CrashNotice>;
  return <CrashReporter onCrash={(error) => watch.crash(error, check)}>{checked}</CrashReporter>;
}

type PartProps<Name extends keyof ChecksProps> = Pick<ChecksProps, Name> & { watch: StoryWatch };

/** A component, so that the story's own decorators run inside the provider and the boundary too. */
function Story({ story: { decorated, render, args }, check, watch }: PartProps<'story' | 'check'>): ReactNode {
  watch.noteAllowances('outside', useAllowances());
  const originalStoryFn = check.resolver ? probed(render, (found) => watch.noteAllowances('inside', found)) : render;
  return decorated({ args, originalStoryFn }) as ReactNode;
}

function ArgsReporter({ watch, check, throws }: PartProps<'check' | 'throws'>): null {
  useEffect(() => watch.show(check), [watch, check]);
  // It renders after the story, so it knows whether the story's component checks itself, and what providers allow.
  if (throws) throwErrors(watch.issuesOf(check));
  return null;
}
