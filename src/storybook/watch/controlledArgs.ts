import type { Args, StoryContext } from 'storybook/internal/types';
import { isPlainObject } from '../print.js';

/** A story's args, with the values that Storybook's controls give in the wrong type put right. */
export function controlledArgs({ args, initialArgs, argTypes }: StoryContext): Args {
  const changes = Object.entries(args).flatMap(([name, value]): [string, unknown][] => {
    if (value === initialArgs[name]) return [];
    const type = argTypes[name]?.type?.name;
    // The date control gives a timestamp.
    if (type === 'date' && typeof value === 'number') return [[name, new Date(value)]];
    // The JSON editor starts with `{}`, also for a list.
    if (type === 'array' && isPlainObject(value) && Object.keys(value).length === 0) return [[name, []]];
    return [];
  });
  return changes.length > 0 ? { ...args, ...Object.fromEntries(changes) } : args;
}
