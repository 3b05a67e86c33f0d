import * as React from 'react';
import { OptionsResolver, printPath, type Issue } from '../core/index.js';
import { isPlain, type Data } from '../core/shared/objects.js';
import type { Children, Entries, Entry } from './entries.js';
import { readPage } from './readPage.js';
import { findDoubts } from './vouch.js';
import { withoutPaths } from './withoutPaths.js';

/**
 * What a catalog's `render` gives.
 *
 * @example
 * const { element, issues }: RenderedPage = catalog.render({ children: [] });
 */
export interface RenderedPage {
  /** All of the page that is sound, or `null` if none is. */
  element: React.ReactElement | null;
  /** Each `path` starts at the page, and each `message` names it. */
  issues: Issue[];
}

type Path = Issue['path'];
type Child = React.ReactElement | string;
type Taken = Pick<Children, 'texts' | 'nodes'>;

/** A resolver, as used by code that learns the names only as it runs. */
interface Validator {
  validate(input: unknown, settings: object): { ok: boolean; issues: readonly Issue[] };
}

const CHILDREN = ['array', 'object', 'string'] as const;
const pageFields: Validator = new OptionsResolver().setRequired('children').setAllowedTypes('children', CHILDREN);

/** One rendering of a page. */
class PageRenderer {
  /** A list for each node, so that a parent's issues come before those of its children. */
  readonly issues: Issue[][] = [[]];

  constructor(
    private readonly entries: Entries,
    private readonly nodeFields: Validator,
  ) {}

  page(page: unknown): React.ReactElement | null {
    if (isPlain(page) && 'component' in page) return this.#node(page, []) ?? null;
    this.#check(pageFields, page, [], this.issues[0]!);
    const given = isPlain(page) && typeof page.children !== 'number' && typeof page.children !== 'boolean';
    const children = given ? this.#children(page.children, ['children'], { texts: true, nodes: 'many' }) : [];
    return children.length > 0 ? React.createElement(React.Fragment, null, children) : null;
  }

  #node(node: Data, path: Path): React.ReactElement | undefined {
    const issues: Issue[] = [];
    this.issues.push(issues);
    if (!this.#check(this.nodeFields, node, path, issues)) return undefined;
    const name = node.component as string;
    const entry = this.entries.get(name)!;
    const { children: inProps, ...props } = (node.props ?? {}) as Data;
    if (inProps != null && node.children != null) {
      issues.push(
        fault('undeclared', [...path, 'props', 'children'], 'is given beside `children`. Give only that.', name),
      );
      return undefined;
    }

    const at = inProps == null ? [...path, 'children'] : [...path, 'props', 'children'];
    const list = this.#children(inProps ?? node.children, at, entry.children, name);
    const { isList, nodes } = entry.children ?? {};
    const children = isList ? list : nodes === 'none' ? list.join('') : list.length === 1 ? list[0] : list;
    const checked = this.#props(name, entry, props, list.length > 0 ? { children } : {}, path, issues);
    const key = String(path.at(-1));
    return checked && React.createElement(entry.component as React.ComponentType<Data>, { ...checked, key });
  }

  /** The props to hand over, unless they are faulty. */
  #props(name: string, entry: Entry, props: Data, children: Data, path: Path, issues: Issue[]): Data | undefined {
    const absent: Path[] = [];
    const start = issues.length;
    const place = (inner: Path): Path => (inner[0] === 'children' ? path : [...path, 'props']);
    try {
      const settings = { nullIsAbsent: true, onAbsent: (at: Path) => absent.push(at) };
      const result = (entry.resolver as unknown as Validator).validate({ ...props, ...children }, settings);
      for (const issue of result.issues) issues.push({ ...moved(issue, place(issue.path)), component: name });
      if (!result.ok) return undefined;
    } catch (error) {
      const cause = error instanceof Error ? error.message : String(error);
      issues.push(fault('invalid_value', [...path, 'props'], `made ${name} fail: ${cause}`, name));
      return undefined;
    }

    const given = withoutPaths(props, absent);
    const doubts = findDoubts(entry.description, given);
    for (const { path: at, reason } of doubts) {
      if (reason) issues.push(fault('undeclared', [...path, 'props', ...at], reason, name));
    }
    if (issues.slice(start).some(({ severity }) => severity === 'error')) return undefined;
    return {
      ...withoutPaths(
        given,
        doubts.map((doubt) => doubt.path),
      ),
      ...children,
    };
  }

  #children(given: unknown, path: Path, taken: Taken | undefined, parent?: string): Child[] {
    const children: Child[] = [];
    const items: unknown[] = Array.isArray(given) ? given : [given];
    items.forEach((item, index) => {
      if (item == null) return;
      const at = Array.isArray(given) ? [...path, index] : path;
      const reason = refusalOf(item, taken, children, parent);
      if (reason) return void this.issues.push([fault('invalid_type', at, reason, parent)]);
      const child = typeof item === 'string' ? item : this.#node(item as Data, at);
      if (child !== undefined) children.push(child);
    });
    return children;
  }

  #check(fields: Validator, value: unknown, path: Path, issues: Issue[]): boolean {
    const result = fields.validate(value, { nullIsAbsent: true });
    for (const issue of result.issues) issues.push(moved(issue, path));
    return result.ok;
  }
}

function refusalOf(item: unknown, taken: Taken | undefined, before: Child[], parent?: string): string | undefined {
  const leftOut = (what: string): string => `is left out, as ${parent} takes ${what}.`;
  if (!taken) return leftOut('no children');
  if (typeof item !== 'string' && !isPlain(item)) return 'must be a text, or a node: { component, props, children }.';
  if (taken.nodes === 'one' && before.length > 0) return leftOut('one child');
  if (typeof item === 'string') return taken.texts ? undefined : leftOut('no text');
  return taken.nodes === 'none' ? leftOut('only text') : undefined;
}

function fault(code: Issue['code'], path: Path, reason: string, component: string | undefined): Issue {
  return { code, severity: 'error', path, message: `${printPath(path)} ${reason}`, ...(component && { component }) };
}

/** An issue of a part of the page, with the path to that part put before its own. */
function moved(issue: Issue, around: Path): Issue {
  const path = [...around, ...issue.path];
  const own = printPath(issue.path);
  const rest = issue.message.startsWith(own) ? issue.message.slice(own.length) : `: ${issue.message}`;
  return { ...issue, path, message: (path.length > 0 ? printPath(path) : 'The page') + rest };
}

export function createRenderer(entries: Entries): (json: unknown) => RenderedPage {
  const nodeFields: Validator = new OptionsResolver()
    .setRequired('component')
    .setAllowedValues('component', [...entries.keys()])
    .setDefined(['props', 'children'])
    .setAllowedTypes('props', 'object')
    .setAllowedTypes('children', CHILDREN);
  return (json) => {
    const read = readPage(json);
    if ('issue' in read) return { element: null, issues: [read.issue] };
    const renderer = new PageRenderer(entries, nodeFields);
    return { element: renderer.page(read.page), issues: renderer.issues.flat() };
  };
}
