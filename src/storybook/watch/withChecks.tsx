import type { PartialStoryFn, StoryContext } from 'storybook/internal/types';
import { describe } from '../describe.js';
import { resolverOf, settingsOf } from '../parameters.js';
import { unprobed } from './allowances.js';
import { Checks } from './Checks.js';
import { controlledArgs } from './controlledArgs.js';
import { resolveArgs, type Resolution } from './resolveArgs.js';

/** For a story whose `render` takes no args: they say nothing about its component's props. */
const NO_ARGS: Partial<Resolution> = { toRows: () => ({ rows: [] }) };

/** The decorator around every story. */
export function withChecks(story: PartialStoryFn, context: StoryContext): unknown {
  const settings = settingsOf(context);
  if (settings.disable) return story();

  const resolver = resolverOf(context);
  const options = resolver ? describe(resolver) : [];
  const args = controlledArgs(options, context);
  const takesArgs = context.parameters.__isArgsStory !== false;
  const resolution = resolver && (takesArgs ? resolveArgs(resolver, options, args) : NO_ARGS);
  const render = unprobed(context.originalStoryFn);
  const areProps = settings.resolver != null || isDefaultRender(render);
  return (
    <Checks
      key={context.id}
      storyId={context.id}
      story={{ decorated: story, render, args }}
      check={{ resolver, toRows: resolution?.toRows, issuesUnder: areProps ? resolution?.issuesUnder : undefined }}
      throws={settings.onIssue === 'throw'}
      isInDocs={context.viewMode === 'docs'}
    />
  );
}

/** Whether the story has no `render` of its own, which could add to its args. Storybook's has no mark but its text. */
function isDefaultRender(render: unknown): boolean {
  return String(render).includes('component annotation is missing');
}
