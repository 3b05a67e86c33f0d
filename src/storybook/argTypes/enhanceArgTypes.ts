import type { SBType, StoryContextForEnhancers, StrictArgTypes, StrictInputType } from 'storybook/internal/types';
import { describe, type Option } from '../describe.js';
import { isPlainObject, own } from '../objects.js';
import { resolverOf, settingsOf } from '../parameters.js';
import { noteChoices } from './choices.js';
import { controlOf, controlOfChoices, exceedsType, type Control } from './control.js';
import { descriptionOf, tableOf } from './table.js';
import { keepAsItIs } from './urlTypes.js';

type Fields = Record<string, unknown>;

/** Adds the story's options to its `argTypes`: below what the user wrote, above what docgen found. */
export function enhanceArgTypes(story: StoryContextForEnhancers): StrictArgTypes {
  const resolver = settingsOf(story).disable ? undefined : resolverOf(story);
  if (!resolver) return story.argTypes;

  const { component, parameters } = story;
  const docgen: Fields = (component && parameters.docs?.extractArgTypes?.(component)) || {};
  const options = describe(resolver);
  const choices: [string, unknown[]][] = [];
  const rows = options.map((option) => {
    const merged = own(story.argTypes, option.name) as StrictInputType | undefined;
    const found = own(docgen, option.name) as StrictInputType | undefined;
    const user = withoutDocgen(merged, found) as Partial<StrictInputType>;
    const control = controlOfChoices(declaredControl(option, story, found), user);

    // `type: { required: true }` alone, merged into docgen's type or not, is no type of the user's.
    const userType = withoutDocgen(merged?.type as Fields | undefined, found?.type as Fields | undefined);
    const ownsType = 'name' in userType;

    const row: Fields = {
      name: option.name,
      ...merged,
      ...defined({ description: descriptionOf(option) }),
      // A type of the user's calls for a control of its own, and a story that takes no args for none.
      ...(ownsType || parameters.__isArgsStory === false ? {} : control),
      ...user,
      type: { ...(ownsType ? merged?.type : control.type), required: option.mustBeGiven, ...userType },
      table: { ...merged?.table, ...defined(tableOf(option)), ...withoutDocgen(merged?.table, found?.table) },
    };
    // `control: { max: 9 }` refines the resolver's control; one with a type replaces it.
    if (isPlainObject(user.control) && !user.control.type && !ownsType) {
      row.control = { ...(control.control as Fields | undefined), ...user.control };
    }
    if (control.options && row.options === control.options && !user.options && !user.mapping) {
      choices.push([option.name, control.options as unknown[]]);
    }
    return [option.name, row] as const;
  });
  noteChoices(story.id, choices);

  // The first spread sets the order: options as declared, then the rest.
  const enhanced = Object.fromEntries(rows) as StrictArgTypes;
  return { ...enhanced, ...story.argTypes, ...enhanced };
}

function declaredControl(option: Option, story: StoryContextForEnhancers, found: StrictInputType | undefined): Control {
  const arg = own(story.initialArgs, option.name);
  const control = controlOf(option, arg) ?? fallbackControl(option, found);
  // A whole number that the story's matcher calls a date is a timestamp, and needs no step.
  const isTimestamp = control.type.name === 'number' && story.parameters.controls?.matchers?.date?.test(option.name);
  return {
    ...(isTimestamp ? { type: control.type } : control),
    ...(exceedsType(option, control.type) && keepAsItIs(arg)),
  };
}

/** Where the resolver says nothing of an option's values: docgen's type, else the JSON editor. */
function fallbackControl(option: Option, found: StrictInputType | undefined): Control {
  const unknown: SBType = { name: 'other', value: option.name };
  return { type: found?.type?.name ? found.type : unknown };
}

/** Storybook has already merged the user's fields into docgen's. Those that differ from docgen's are the user's. */
function withoutDocgen(merged: Fields | undefined, docgen: Fields | undefined): Fields {
  const entries = Object.entries(merged ?? {});
  return Object.fromEntries(entries.filter(([key, value]) => value !== undefined && !isEqual(value, docgen?.[key])));
}

// Docgen's side is a tree, so this ends even if the user's side holds a cycle.
function isEqual(value: unknown, docgen: unknown): boolean {
  if (Object.is(value, docgen)) return true;
  if (typeof value !== 'object' || typeof docgen !== 'object' || !value || !docgen) return false;
  return Object.keys({ ...value, ...docgen }).every((key) => isEqual((value as Fields)[key], (docgen as Fields)[key]));
}

function defined(fields: object): Fields {
  return Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined));
}
