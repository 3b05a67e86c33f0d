import * as t from '@babel/types';
import { contains, endOf, startOf } from '../../syntax/ranges.js';
import { child, someNode } from '../../syntax/tree.js';
import type { Conversion, StaticPlan } from '../plan/conversion.js';
import { keysOf } from '../plan/keys.js';
import { translate, type Check } from '../plan/validators.js';
import type { Tracer } from '../project/Tracer.js';
import { textArgument, type Argument, type Call } from './chain.js';
import { readDoc } from './deprecation.js';
import type { Editor } from './Editor.js';
import { entriesOf, infoOf, isExcuse, printEntries, type Entries, type Entry } from './entries.js';
import type { Imports } from './Imports.js';
import { propCalls } from './propCalls.js';
import { quoted } from './style.js';

export interface Tools {
  editor: Editor;
  imports: Imports;
  tracer: Tracer;
}

/** One static, split into the entries that become calls and the rest. */
interface Split extends Entries {
  chained: Map<string, Entry>;
  /** What no call can say, as one expression. */
  rest: Argument | undefined;
}

/** The calls that make a component's resolver, from the constructor on. */
export function resolverCalls(conversion: Conversion, tools: Tools): Call[] {
  const { editor, imports, tracer } = tools;
  const checks = new Map<Entry | undefined, Check>();
  const types = split(conversion.propTypes, editor, (entry, all) => {
    const check = entry.path.isObjectProperty() && translate(child(entry.path, 'value'), tracer);
    if (!check) return false;
    checks.set(entry, check);
    return !wouldLoseComment(entry, check, editor) && isOnlySource(entry, all, tracer);
  });
  const defaults = split(
    conversion.defaultProps,
    editor,
    (entry, all) => isLastWord(entry, all) && isOrderFree(entry, all),
  );

  // `setDefaults` takes nothing but an object.
  const passesDefaults = defaults.rest && !conversion.defaultProps!.isObject;
  const isAdapted = Boolean(types.rest || passesDefaults);
  const name = quoted(conversion.title, editor.style);
  const calls: Call[] = [
    isAdapted
      ? {
          callee: imports.use('fromPropTypes'),
          args: [name, types.rest ?? '{}', ...(passesDefaults ? [defaults.rest!] : [])],
        }
      : { callee: `new ${imports.use('OptionsResolver')}`, args: [name] },
  ];
  if (defaults.rest && !passesDefaults) calls.push({ callee: 'setDefaults', args: [defaults.rest] });

  const names = new Set([...types.entries, ...defaults.entries].flatMap((entry) => entry.name ?? []));
  for (const prop of names) {
    const [type, preset] = [types.chained.get(prop), defaults.chained.get(prop)];
    const docs = [types, defaults].flatMap(({ entries }) =>
      entries.flatMap((entry) => (entry.name === prop && entry.doc) || []),
    );
    const isDeclared = !type && types.entries.some((entry) => entry.name === prop);
    const doc = readDoc(docs.map(infoOf).join('\n\n'), prop, conversion, editor.style);
    calls.push(...propCalls({ prop, check: checks.get(type), type, preset, doc, isDeclared }, editor));
  }
  const kept = conversion.propTypes?.kept;
  for (const { name: prop, doc } of kept ? entriesOf(kept, editor).entries : []) {
    const deprecation = doc && readDoc(infoOf(doc), prop!, conversion, editor.style).deprecation;
    if (!deprecation) continue;
    // The static may be set in development alone.
    const args = [quoted(prop!, editor.style)];
    calls.push({ callee: 'setDefined', args }, { callee: 'setDeprecated', args: [...args, ...deprecation] });
  }

  const below = [types, defaults].flatMap((each) => each.below);
  if (!isAdapted || below.length > 0) calls.push({ callee: 'allowRestProps', args: [], above: below });
  return calls;
}

function split(
  plan: StaticPlan | undefined,
  editor: Editor,
  isChained: (entry: Entry, all: Entry[]) => boolean,
): Split {
  const { moved, reference } = plan ?? {};
  if (!moved?.isObjectExpression()) {
    const rest = moved ? textArgument(moved, editor) : reference;
    return { entries: [], below: [], chained: new Map(), rest };
  }
  const { entries, below } = entriesOf(moved, editor);
  const chained = entries.filter((entry) => entry.name !== undefined && isChained(entry, entries));
  const others = entries.filter((entry) => !chained.includes(entry));
  const rest =
    others.length > 0
      ? (indent: string) => printEntries({ entries: others, below: [] }, '{}', indent, editor)
      : undefined;
  return { entries, below, chained: new Map(chained.map((entry) => [entry.name!, entry])), rest };
}

/** Whether no other entry can give this prop a validator. In an object one replaces the other; a chain would add both. */
function isOnlySource(entry: Entry, all: Entry[], tracer: Tracer): boolean {
  return all.every((other) => {
    if (!other.path.isSpreadElement())
      return other === entry || (other.name !== undefined && other.name !== entry.name);
    const { values, isComplete } = keysOf(child(other.path, 'argument'), tracer);
    return isComplete && !values.has(entry.name!);
  });
}

/** Whether nothing later in the object can replace this default. */
function isLastWord(entry: Entry, all: Entry[]): boolean {
  const later = all.slice(all.indexOf(entry) + 1);
  return entry.path.isObjectProperty() && later.every(({ name }) => name !== undefined && name !== entry.name);
}

/** A chain lists its props in the order of `propTypes`, and two calls such as `nextId()` must keep their own. */
function isOrderFree(entry: Entry, all: Entry[]): boolean {
  const isEffect = (node: t.Node): boolean => t.isCallExpression(node) || t.isUpdateExpression(node);
  const mayHaveEffect = ({ path: { node } }: Entry): boolean =>
    t.isObjectProperty(node) && !t.isFunction(node.value) && someNode(node.value, isEffect);
  return !mayHaveEffect(entry) || all.filter(mayHaveEffect).length === 1;
}

/** Whether a validator has a comment inside that its calls have no place for. */
function wouldLoseComment({ path: { node } }: Entry, { list }: Check, editor: Editor): boolean {
  const { value } = node as t.ObjectProperty;
  const comments = editor.commentsIn(startOf(value), endOf(value));
  return comments.some((comment) => !isExcuse(comment) && !(list && contains(list.node, comment)));
}
