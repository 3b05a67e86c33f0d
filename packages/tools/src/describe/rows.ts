import type { Component, Group, Option, OptionSet } from '../manifest/format.js';
import { printAllowed, printDeprecation, printValue } from '../manifest/print.js';
import { aliasPathOf, groupOf } from '../manifest/queries.js';

export const HEADINGS = ['Option', 'Type', 'Default', 'Required', 'Info', 'Deprecated'];

/** A cell that is part code and part remark, such as `"ghost"` and "(overridden)". */
export interface Cell {
  code?: string | undefined;
  remark?: string | undefined;
}

export interface Row {
  name: string;
  /** Such as `columns[].width`. */
  path: string;
  /** How many groups it is in. */
  depth: number;
  type: Cell;
  default: Cell;
  required: string;
  info: string;
  deprecated: string;
}

export interface Section {
  /** The ancestor that declared these options. Absent for the component's own. */
  ancestor: string | undefined;
  rows: Row[];
}

/** Where a group's members are listed. */
interface Listing {
  option: Option;
  path: string;
}

const insideOf = (path: string, { prototype }: Group): string =>
  `${path}${prototype === 'record' ? '.*' : prototype ? '[]' : ''}.`;

/** Each group is listed once, as near the top as it occurs. */
function findListings(component: Component): Map<Group, Listing> {
  const listings = new Map<Group, Listing>();
  const queue: [OptionSet, string][] = [[component, '']];
  for (const [owner, prefix] of queue) {
    for (const option of owner.options) {
      const group = groupOf(component, option);
      if (!group || listings.has(group)) continue;
      listings.set(group, { option, path: prefix + option.name });
      queue.push([group, insideOf(prefix + option.name, group)]);
    }
  }
  return listings;
}

function typeOf(option: Option, group: Group | undefined, listedAt: string | undefined): Cell {
  if (option.aliasOf !== undefined)
    return { remark: `alias of \`${aliasPathOf(option).join('.')}\`${option.map ? ', mapped' : ''}` };
  const remarks = listedAt === undefined && group ? remarksOn(group) : [];
  if (listedAt !== undefined) remarks.push(`as \`${listedAt}\``);
  return { code: printAllowed(option, group), remark: remarks.length > 0 ? `(${remarks.join(', ')})` : undefined };
}

function remarksOn({ opaque, readsParent, extras }: Group): string[] {
  const remarks = [(opaque || readsParent) && 'may vary', !opaque && extras && 'takes extras'];
  return remarks.filter((remark) => typeof remark === 'string');
}

function defaultOf(option: Option): Cell {
  const remarks = [option.computed && 'computed', option.overriddenBy && 'overridden'].filter(Boolean);
  return {
    code: option.default === undefined ? undefined : printValue(option.default),
    remark: remarks.length > 0 ? `(${remarks.join(', ')})` : undefined,
  };
}

/** A component's rows: its own options first, then those of each ancestor, nearest first. */
export function sectionsOf(component: Component): Section[] {
  const listings = findListings(component);

  function rowsOf(option: Option, prefix: string, depth: number): Row[] {
    const { name, mustBeGiven, info = '', deprecated } = option;
    const path = prefix + name;
    const group = groupOf(component, option);
    const listing = group && listings.get(group);
    const isListedHere = listing?.option === option;
    const row: Row = {
      name,
      path,
      depth,
      type: typeOf(option, group, isListedHere ? undefined : listing?.path),
      default: defaultOf(option),
      required: mustBeGiven ? 'yes' : '',
      info,
      deprecated: deprecated
        ? printDeprecation(option, deprecated).replace(/^deprecated( ?)/, (_, space) => (space ? '' : 'yes'))
        : '',
    };
    const members = group && isListedHere ? group.options : [];
    return [row, ...members.flatMap((member) => rowsOf(member, insideOf(path, group!), depth + 1))];
  }

  const declarers = component.options.map(({ definedBy }) => definedBy);
  return [...new Set([undefined, ...(component.ancestors ?? []).toReversed(), ...declarers])]
    .map((ancestor) => {
      const options = component.options.filter(({ definedBy }) => definedBy === ancestor);
      return { ancestor, rows: options.flatMap((option) => rowsOf(option, '', 0)) };
    })
    .filter(({ rows }) => rows.length > 0);
}

/** Sentences on what holds for the component as a whole. */
export function notesOn(component: Component): string[] {
  const { ancestors, extras, restProps, ignoresUndeclared, removed, rules, variants } = component;
  const notes = [
    ancestors && `Extends ${ancestors.toReversed().join(', ')}.`,
    extras &&
      `${extras === 'all' ? 'Undeclared' : 'Some undeclared'} names pass${restProps && extras === 'all' ? ' in JSX' : ''}.`,
    ignoresUndeclared && extras !== 'all' && `${extras ? 'The others' : 'Undeclared names'} are dropped.`,
    variants && `Its type is a union of ${variants.length} sets of these options.`,
    removed && `Removed: ${removed.map((name) => `\`${name}\``).join(', ')}.`,
    !!rules && `Has ${rules} ${rules === 1 ? 'rule' : 'rules'} across options.`,
  ];
  return notes.filter((note) => typeof note === 'string');
}
