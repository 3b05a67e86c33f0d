import type { OptionDescription } from 'react-options-resolver';
import { cut, print } from '../print.js';
import { typeOf } from './control.js';
import { isGroup, shapeOf } from './shape.js';

/** An option's cells in the docs table. */
export interface Table {
  type?: { summary: string; detail?: string };
  defaultValue?: { summary: string };
  jsDocTags?: { deprecated: string };
  category?: string;
}

// A summary with a detail is a button, which does not wrap.
const MAX_GROUP_SUMMARY = 48;

export function tableOf(option: OptionDescription): Table {
  const summary = isGroup(option) ? groupType(option, `{ ${namesOf(option)} }`) : typeText(option);
  const defaultValue = defaultText(option);
  const deprecated = deprecationText(option);
  return {
    type: summary ? { summary, ...(isGroup(option) && { detail: groupDetail(option, '') }) } : undefined,
    defaultValue: defaultValue ? { summary: defaultValue } : undefined,
    jsDocTags: deprecated ? { deprecated } : undefined,
    // The Controls panel shows no descriptions, but it does show categories.
    category: option.deprecated?.conditional === false ? 'Deprecated' : undefined,
  };
}

/** Storybook reads a description as Markdown with HTML. Only `code` keeps its meaning here: the rest stays text. */
export function descriptionOf(option: OptionDescription): string | undefined {
  const text = [option.info, option.aliasOf && `Another name for \`${option.aliasOf}\`.`].filter(Boolean).join(' ');
  return text.replace(/`[^`\n]+`|[\\`*_~=#&<>[\]]/g, (match) => (match.length > 1 ? match : `\\${match}`)) || undefined;
}

/** Required, with no default to stand in. */
export function mustBeGiven(option: OptionDescription): boolean {
  return option.required && !option.computed && option.defaultValue === undefined;
}

function typeText(option: OptionDescription): string {
  const { literals, closed, types } = shapeOf(option);
  const members = closed ? literals.map(print) : [...literals.map(print), ...types];
  return members.join(' | ') || (option.defaultValue == null ? '' : typeOf(option.defaultValue));
}

function defaultText(option: OptionDescription): string | undefined {
  if (option.computed) return 'computed';
  return option.defaultValue === undefined ? undefined : print(option.defaultValue);
}

function deprecationText({ name, deprecated }: OptionDescription): string | undefined {
  if (!deprecated) return undefined;
  const since = `${deprecated.conditional ? 'in some cases, ' : ''}since ${deprecated.packageName} ${deprecated.version}.`;
  return deprecated.message ? `${since} ${deprecated.message.replaceAll('%name%', () => name)}` : since;
}

function namesOf(group: OptionDescription): string {
  return cut(group.options?.map(({ name }) => name).join(', ') ?? '…', MAX_GROUP_SUMMARY);
}

/** `entry` as a list or a record where the group is a prototype, then the other types that the group admits. */
function groupType(group: OptionDescription, entry: string): string {
  const { prototype } = group;
  const members = [
    !prototype && entry,
    (prototype === 'list' || prototype === true) && `${entry}[]`,
    prototype === 'record' && `Record<string, ${entry}>`,
    prototype === true && 'Record<string, …>',
    ...shapeOf(group).types.filter((type) => type !== 'object' && type !== 'array'),
  ];
  return members.filter(Boolean).join(' | ');
}

/** The group written out like a TypeScript type. */
function groupDetail(group: OptionDescription, indent: string): string {
  if (!group.options) return groupType(group, '{ /* recursive */ }');
  const inner = `${indent}  `;
  const lines = group.options.flatMap((option) => {
    const deprecated = deprecationText(option);
    const comments = [
      option.info,
      option.aliasOf && `Another name for ${option.aliasOf}.`,
      deprecated && `Deprecated ${deprecated}`,
    ];
    const type = isGroup(option) ? groupDetail(option, inner) : typeText(option) || 'any';
    const defaultValue = defaultText(option);
    return [
      ...comments.flatMap((comment) => (comment ? comment.split('\n').map((line) => `// ${line}`) : [])),
      `${option.name}${mustBeGiven(option) ? '' : '?'}: ${type}${defaultValue ? ` = ${defaultValue}` : ''}`,
    ];
  });
  return groupType(group, ['{', ...lines.map((line) => inner + line), `${indent}}`].join('\n'));
}
