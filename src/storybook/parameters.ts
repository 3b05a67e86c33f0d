import { withOptions, type OptionsResolver } from 'react-options-resolver';
import { PARAMETER } from './report.js';
import { print } from './print.js';

/**
 * The addon's part of a story's `parameters`.
 *
 * @example
 * const parameters = { optionsResolver: { onIssue: 'throw' } } satisfies OptionsResolverParameters;
 */
export interface OptionsResolverParameters {
  /** The addon's settings. A story's are merged over its component's and the project's. */
  optionsResolver?: {
    /** The story's resolver or configure function, in place of `component.resolver`. */
    resolver?: OptionsResolver | ((resolver: never) => unknown);
    /** `'throw'` makes a story with an error fail, under `composeStories` too. `'log'` undoes that for one story. */
    onIssue?: 'throw' | 'log';
    /** Turns the addon off: no controls, no checks and no panel. */
    disable?: boolean;
  };
}

const MARK = 'react-options-resolver.declaration';

type Settings = NonNullable<OptionsResolverParameters['optionsResolver']>;

interface Story {
  component?: unknown;
  parameters: Record<string, unknown>;
}

export function settingsOf(story: Story): Settings {
  const settings = (story.parameters[PARAMETER] as Settings | undefined) ?? {};
  const onIssue: unknown = settings.onIssue ?? 'log';
  // A misspelt 'throw' would let every test pass.
  if (onIssue !== 'throw' && onIssue !== 'log') {
    throw new TypeError(`parameters.${PARAMETER}.onIssue must be "throw" or "log", but is ${print(onIssue)}.`);
  }
  return settings;
}

/** The story's resolver, built if it is a configure function. */
export function resolverOf(story: Story): OptionsResolver | undefined {
  const named = settingsOf(story).resolver;
  if (named != null) {
    if (isResolver(named) || typeof named === 'function') return build(named);
    throw new TypeError(
      `parameters.${PARAMETER}.resolver must be an OptionsResolver or a configure function, but is ${print(named)}.`,
    );
  }
  // `memo(Button)` keeps Button, and so its resolver, under `type`.
  type Holder = { resolver?: unknown; type?: Holder } | null | undefined;
  const component = story.component as Holder;
  const own = component?.resolver ?? component?.type?.resolver;
  // Anything else is some other library's static of the same name.
  return isResolver(own) || typeof own === 'function' ? build(own) : undefined;
}

// By the library's mark, as the resolver may come from another copy.
function isResolver(value: unknown): boolean {
  return Object.getOwnPropertySymbols(Object(value)).some((key) => key.description?.startsWith(MARK));
}

/** Through the library's cache, so that a configure function still runs only once. */
export function build(source: unknown): OptionsResolver {
  return isResolver(source) ? (source as OptionsResolver) : withOptions(() => null, source as OptionsResolver).resolver;
}
