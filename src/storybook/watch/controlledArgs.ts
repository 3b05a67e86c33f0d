import type { Args, StoryContext } from 'storybook/internal/types';
import { controlOf } from '../argTypes/control.js';
import type { Option } from '../describe.js';
import { isPlainObject } from '../objects.js';

/** A story's args, with the values that Storybook's controls give in the wrong type put right. */
export function controlledArgs(described: readonly Option[], { args, initialArgs }: StoryContext): Args {
  const edited = Object.entries(args).filter(([name, value]) => value !== initialArgs[name]);
  if (edited.length === 0) return args;

  // Not the context's `argTypes`: in Storybook 11 reading them throws.
  const options = new Map(described.map((option) => [option.name, option]));
  const changes = edited.flatMap(([name, value]): [string, unknown][] => {
    const option = options.get(name);
    const type = option && controlOf(option, initialArgs[name])?.type.name;
    // The date control gives a timestamp.
    if (type === 'date' && typeof value === 'number') return [[name, new Date(value)]];
    // The JSON editor starts with `{}`, also for a list.
    if (type === 'array' && isPlainObject(value) && Object.keys(value).length === 0) return [[name, []]];
    return [];
  });
  return changes.length > 0 ? { ...args, ...Object.fromEntries(changes) } : args;
}
