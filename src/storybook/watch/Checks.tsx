import { Component, createContext, useContext, useEffect, useMemo, useState, type ReactNode } from 'react';
import { OptionsProvider, OptionsResolverError, type Issue } from 'react-options-resolver';
import { addons } from 'storybook/preview-api';
import { printIssue } from '../print.js';
import { REPORT_EVENT } from '../report.js';
import { StoryWatch, type ArgsCheck } from './StoryWatch.js';

interface ChecksProps {
  storyId: string;
  args: ArgsCheck;
  /** Whether an error stops the story. */
  throws: boolean;
  /** Whether the panel is showing this story. */
  reports: boolean;
  children: ReactNode;
}

const WatchContext = createContext<{ watch: StoryWatch; throws: boolean } | undefined>(undefined);

/** The library calls this hook in each render of each component below the provider. */
function useWatch(issues: readonly Issue[], resolver: object): void {
  const { watch, throws } = useContext(WatchContext)!;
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
export function Checks({ storyId, args, throws, reports, children }: ChecksProps): ReactNode {
  const [watch] = useState(
    () => new StoryWatch((report) => reports && addons.getChannel().emit(REPORT_EVENT, storyId, report)),
  );
  const context = useMemo(() => ({ watch, throws }), [watch, throws]);
  const [onIssue] = useState(() =>
    Object.assign((issue: Issue) => watch.noteIssues([issue]), {
      [Symbol.for('react-options-resolver.watch')]: useWatch,
    }),
  );

  return (
    <CrashReporter onCrash={(error) => watch.crash(error, args)}>
      <WatchContext.Provider value={context}>
        <OptionsProvider check onIssue={onIssue}>
          {children}
        </OptionsProvider>
      </WatchContext.Provider>
      <ArgsReporter watch={watch} args={args} throws={throws} />
    </CrashReporter>
  );
}

function ArgsReporter({ watch, args, throws }: { watch: StoryWatch; args: ArgsCheck; throws: boolean }): null {
  useEffect(() => watch.show(args), [watch, args]);
  // It renders after the story, so it knows whether the story's component checks itself.
  if (throws) throwErrors(watch.issuesOf(args));
  return null;
}

/** Sees an exception on its way to Storybook's own boundary, or to a test. */
class CrashReporter extends Component<{ onCrash: (error: unknown) => void; children: ReactNode }> {
  override state = { crashed: false };

  static getDerivedStateFromError(): { crashed: boolean } {
    return { crashed: true };
  }

  override componentDidCatch(error: unknown): void {
    this.props.onCrash(error);
    throw error;
  }

  override render(): ReactNode {
    return this.state.crashed ? null : this.props.children;
  }
}
