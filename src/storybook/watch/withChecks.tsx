import type { ReactNode } from 'react';
import type { PartialStoryFn, StoryContext } from 'storybook/internal/types';
import { resolverOf, settingsOf } from '../parameters.js';
import { Checks } from './Checks.js';
import { controlledArgs } from './controlledArgs.js';
import { resolveArgs } from './resolveArgs.js';
import type { ArgsCheck } from './StoryWatch.js';

/** For a story whose `render` takes no args: they say nothing about its component's props. */
const NO_ARGS: ArgsCheck = { resolved: { rows: [] } };

/** The decorator around every story. */
export function withChecks(story: PartialStoryFn, context: StoryContext): unknown {
  const settings = settingsOf(context);
  if (settings.disable) return story();

  const resolver = resolverOf(context);
  const args = resolver ? controlledArgs(resolver, context) : context.args;
  const check = resolver && (context.parameters.__isArgsStory === false ? NO_ARGS : resolveArgs(resolver, args));
  const areProps = settings.resolver != null || hasDefaultRender(context);
  return (
    <Checks
      key={context.id}
      storyId={context.id}
      args={{ resolver, resolved: check?.resolved, issues: areProps ? check?.issues : undefined }}
      throws={settings.onIssue === 'throw'}
      reports={context.viewMode !== 'docs'}
    >
      {story({ args }) as ReactNode}
    </Checks>
  );
}

/** Whether the story has no `render` of its own, which could add to its args. Storybook's has no mark but its text. */
function hasDefaultRender({ originalStoryFn }: StoryContext): boolean {
  return String(originalStoryFn).includes('component annotation is missing');
}
