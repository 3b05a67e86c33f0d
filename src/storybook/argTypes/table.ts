import { createUnfold, type Group, type Option, type Unfold } from '../describe.js';
import { cut, print } from '../print.js';
import { typeOf } from './control.js';
import { shapeOf } from './shape.js';

/** An option's cells in the docs table. */
export interface Table {
  type?: { summary: string; detail?: string };
  defaultValue?: { summary: string };
  jsDocTags?: { deprecated: string };
  category?: string;
}

// A summary with a detail is a button, which does not wrap.
const MAX_GROUP_SUMMARY = 48;

export function tableOf(option: Option): Table {
  const { inside } = option;
  const summary = inside ? groupType(option, `{ ${namesOf(inside)} }`) : typeText(option);
  const defaultValue = defaultText(option);
  const deprecated = deprecationText(option);
  return {
    type: summary ? { summary, ...(inside && { detail: detailOf(option, '', createUnfold()) }) } : undefined,
    defaultValue: defaultValue ? { summary: defaultValue } : undefined,
    jsDocTags: deprecated ? { deprecated } : undefined,
    // The Controls panel shows no descriptions, but it does show categories.
    category: option.deprecated?.conditional === false ? 'Deprecated' : undefined,
  };
}

/** Storybook reads a description as Markdown with HTML. Only `code` keeps its meaning here: the rest stays text. */
export function descriptionOf(option: Option): string | undefined {
  const text = [option.info, option.aliasOf && `Another name for \`${placeOf(option)}\`.`].filter(Boolean).join(' ');
  return text.replace(/`[^`\n]+`|[\\`*_~=#&<>[\]]/g, (match) => (match.length > 1 ? match : `\\${match}`)) || undefined;
}

const placeOf = ({ aliasOf, aliasPath }: Option): string | undefined => aliasPath?.join('.') ?? aliasOf;

function typeText(option: Option): string {
  if (option.shape?.text) return option.shape.text;
  const { literals, closed, types } = shapeOf(option);
  const members = closed ? literals.map(print) : [...literals.map(print), ...types];
  return members.join(' | ') || (option.defaultValue == null ? '' : typeOf(option.defaultValue));
}

function defaultText(option: Option): string | undefined {
  if (option.computed) return 'computed';
  return option.defaultValue === undefined ? undefined : print(option.defaultValue);
}

function deprecationText({ name, deprecated }: Option): string | undefined {
  if (!deprecated) return undefined;
  const { conditional, packageName, version, message } = deprecated;
  const since = packageName !== undefined && `${conditional ? 'in some cases, ' : ''}since ${packageName} ${version}.`;
  // One from JSDoc has no release, and may have no text.
  return [since, message?.replaceAll('%name%', () => name)].filter(Boolean).join(' ') || 'in its type.';
}

function namesOf(group: Group): string {
  return cut(group.options.map(({ name }) => name).join(', '), MAX_GROUP_SUMMARY);
}

/** `entry` as a list or a record where the group is a prototype, then the other types that the group admits. */
function groupType(group: Option, entry: string): string {
  const prototype = group.inside?.prototype;
  const members = [
    !prototype && entry,
    (prototype === 'list' || prototype === true) && `${entry}[]`,
    prototype === 'record' && `Record<string, ${entry}>`,
    prototype === true && 'Record<string, …>',
    ...shapeOf(group).literals.map(print),
    ...shapeOf(group).types.filter((type) => type !== 'object' && type !== 'array'),
  ];
  return members.filter(Boolean).join(' | ');
}

/** The option's type, with its groups written out as in TypeScript. */
function detailOf(option: Option, indent: string, unfold: Unfold): string {
  if (!option.inside) return typeText(option) || 'any';
  const inner = `${indent}  `;
  const lines = unfold(option.inside, (members) => members.flatMap((member) => linesOf(member, inner, unfold)));
  if (!lines) return groupType(option, '{ /* recursive */ }');
  return groupType(option, ['{', ...lines.map((line) => inner + line), `${indent}}`].join('\n'));
}

function linesOf(member: Option, indent: string, unfold: Unfold): string[] {
  const deprecated = deprecationText(member);
  const comments = [
    member.info,
    member.aliasOf && `Another name for ${placeOf(member)}.`,
    deprecated && `Deprecated ${deprecated}`,
  ];
  const type = detailOf(member, indent, unfold);
  const defaultValue = defaultText(member);
  return [
    ...comments.flatMap((comment) => (comment ? comment.split('\n').map((line) => `// ${line}`) : [])),
    `${member.name}${member.mustBeGiven ? '' : '?'}: ${type}${defaultValue ? ` = ${defaultValue}` : ''}`,
  ];
}
