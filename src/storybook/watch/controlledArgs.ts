import type { Args, StoryContext } from 'storybook/internal/types';
import { controlOf } from '../argTypes/control.js';
import type { Option } from '../describe.js';
import { isPlainObject } from '../objects.js';
import { keepHidden } from './keepHidden.js';

/** The last edit of each arg, by a story's initial args. The next one is made from it. */
const lastEdits = new WeakMap<Args, Map<string, { given: unknown; mended: unknown }>>();

function mend(value: unknown, before: unknown, type: string | undefined): unknown {
  // The date control gives a timestamp.
  if (type === 'date' && typeof value === 'number') return new Date(value);
  // The JSON editor starts with `{}`, also for a list.
  if (type === 'array' && isPlainObject(value) && Object.keys(value).length === 0) return [];
  return Array.isArray(value) || isPlainObject(value) ? keepHidden(value, before) : value;
}

/** A story's args, with the values that Storybook's controls give in the wrong type, or in part, put right. */
export function controlledArgs(described: readonly Option[], { args, initialArgs }: StoryContext): Args {
  const edits = lastEdits.get(initialArgs) ?? lastEdits.set(initialArgs, new Map()).get(initialArgs)!;
  const changes = Object.entries(args).flatMap(([name, given]): [string, unknown][] => {
    const initial: unknown = initialArgs[name];
    const last = edits.get(name) ?? { given: initial, mended: initial };
    // Not the context's `argTypes`: in Storybook 11 reading them throws.
    const option = described.find((one) => one.name === name);
    const type = option && given !== initial ? controlOf(option, initial)?.type.name : undefined;
    const mended = given === initial ? initial : given === last.given ? last.mended : mend(given, last.mended, type);
    edits.set(name, { given, mended });
    return Object.is(mended, given) ? [] : [[name, mended]];
  });
  return changes.length > 0 ? { ...args, ...Object.fromEntries(changes) } : args;
}
