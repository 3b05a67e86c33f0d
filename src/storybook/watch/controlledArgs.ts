import type { OptionsResolver } from 'react-options-resolver';
import type { Args, StoryContext } from 'storybook/internal/types';
import { controlOf } from '../argTypes/control.js';
import { describe } from '../describe.js';
import { isPlainObject } from '../print.js';

/** A story's args, with the values that Storybook's controls give in the wrong type put right. */
export function controlledArgs(resolver: OptionsResolver, { args, initialArgs }: StoryContext): Args {
  // Not the context's `argTypes`: in Storybook 11 reading them throws.
  const options = new Map(describe(resolver).map((option) => [option.name, option]));
  const changes = Object.entries(args).flatMap(([name, value]): [string, unknown][] => {
    const option = options.get(name);
    if (!option || value === initialArgs[name]) return [];
    const type = controlOf(option, initialArgs[name] ?? option.defaultValue)?.type.name;
    // The date control gives a timestamp.
    if (type === 'date' && typeof value === 'number') return [[name, new Date(value)]];
    // The JSON editor starts with `{}`, also for a list.
    if (type === 'array' && isPlainObject(value) && Object.keys(value).length === 0) return [[name, []]];
    return [];
  });
  return changes.length > 0 ? { ...args, ...Object.fromEntries(changes) } : args;
}
