import type { ReactNode } from 'react';
import type { Args, PartialStoryFn, StoryContext } from 'storybook/internal/types';
import { resolverOf, settingsOf } from '../parameters.js';
import { Checks } from './Checks.js';
import { resolveArgs } from './resolveArgs.js';
import type { ArgsCheck } from './StoryWatch.js';

/** For a story whose `render` takes no args: they say nothing about its component's props. */
const NO_ARGS: ArgsCheck = { resolved: { rows: [] } };

/** The decorator around every story. */
export function withChecks(story: PartialStoryFn, context: StoryContext): unknown {
  const settings = settingsOf(context);
  if (settings.disable) return story();

  const resolver = resolverOf(context);
  const args = resolver ? withDates(context) : context.args;
  const check = resolver && (context.parameters.__isArgsStory === false ? NO_ARGS : resolveArgs(resolver, args));
  return (
    <Checks
      key={context.id}
      storyId={context.id}
      // A story's `render` may add to its args, so they are checked as props only against a resolver that it names.
      args={{ resolved: check?.resolved, issues: settings.resolver ? check?.issues : undefined }}
      throws={settings.onIssue === 'throw'}
      reports={context.viewMode !== 'docs'}
    >
      {story({ args }) as ReactNode}
    </Checks>
  );
}

/** The date control gives a timestamp, where the option asks for a `Date`. */
function withDates({ args, initialArgs, argTypes }: StoryContext): Args {
  const dates = Object.entries(args)
    .filter(([name, value]) => argTypes[name]?.type?.name === 'date' && typeof value === 'number')
    .filter(([name, value]) => value !== initialArgs[name])
    .map(([name, value]) => [name, new Date(value)]);
  return dates.length > 0 ? { ...args, ...Object.fromEntries(dates) } : args;
}
