import type { NodePath } from '@babel/traverse';
import type * as t from '@babel/types';
import { child, endOf, startOf, unwrap } from '../paths.js';
import { isUndefined, keysOf } from '../plan/keys.js';
import type { Conversion, StaticPlan } from '../plan/conversion.js';
import { admitsAnything, translate, typesWithNull, type Check } from '../plan/validators.js';
import type { Tracer } from '../project/Tracer.js';
import { printComment, type Argument, type Call } from './chain.js';
import type { Editor } from './Editor.js';
import { entriesOf, infoOf, isExcuse, type Entries, type Entry } from './entries.js';
import type { Imports } from './Imports.js';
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
  const checkOf = ({ path }: Entry): Check | undefined =>
    path.isObjectProperty() ? translate(child(path, 'value'), tracer) : undefined;
  const types = split(
    conversion.propTypes,
    editor,
    (entry, all) => Boolean(checkOf(entry)) && isOnlySource(entry, all, tracer),
  );
  const defaults = split(conversion.defaultProps, editor, isLastWord);

  // `setDefaults` takes nothing but an object.
  const passesDefaults =
    defaults.rest &&
    (!conversion.defaultProps!.isObject || (conversion.propTypes?.reference && conversion.defaultProps!.reference));
  const isAdapted = Boolean(types.rest || passesDefaults);
  const name = quoted(conversion.name, editor.style);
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
    calls.push(...propCalls({ prop, check: type && checkOf(type), type, preset, docs, isDeclared }, editor));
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
  const rest = others.length > 0 ? (indent: string) => printObject(others, indent, editor) : undefined;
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

interface Prop {
  prop: string;
  check: Check | undefined;
  type: Entry | undefined;
  preset: Entry | undefined;
  docs: t.Comment[];
  /** Whether an earlier call has declared it. */
  isDeclared: boolean;
}

function propCalls({ prop, check, type, preset, docs, isDeclared }: Prop, editor: Editor): Call[] {
  const calls: Call[] = [];
  const add = (callee: string, ...args: Argument[]): unknown =>
    calls.push({ callee, args: [quoted(prop, editor.style), ...args] });
  const value = preset && child(preset.path, 'value');
  // Such a default says nothing, unless it clears one from a spread.
  const isNoDefault = !value || (isUndefined(unwrap(value)) && !isDeclaredBySpread(preset));

  if (check?.isRequired) add('setRequired');
  if (!isNoDefault) add('setDefault', textArgument(value, editor));
  else if (!check?.isRequired && (type || preset) && !isDeclared) add('setDefined');
  if (check) addCheck(check, add, editor);
  if (docs.length > 0) add('setInfo', quoted(docs.map(infoOf).join('\n\n'), editor.style));

  const entries = [type, preset].filter((entry) => entry !== undefined);
  const inside = entries.flatMap(({ path }) =>
    editor.commentsIn(
      startOf(path.node),
      path === preset?.path && !isNoDefault ? startOf(value.node) : endOf(path.node),
    ),
  );
  const above = [...entries.flatMap((entry) => entry.above), ...inside].filter((each) => !isExcuse(each));
  const beside = entries.flatMap((entry) => entry.beside).filter((each) => !isExcuse(each));
  if (calls.length === 0 && above.length + beside.length > 0) add('setDefined');
  if (calls[0]) Object.assign(calls[0], beside.length > 1 ? { above: [...above, ...beside] } : { above, beside });
  return calls;
}

const isDeclaredBySpread = ({ path }: Entry): boolean =>
  path.getAllPrevSiblings().some((each) => each.isSpreadElement());

function addCheck(check: Check, add: (callee: string, argument: Argument) => unknown, { style }: Editor): void {
  const { isRequired, classes, values } = check;
  if (admitsAnything(check)) {
    if (isRequired) add('setAllowedValues', '(value) => value !== null');
  } else if (values.length > 0) {
    add('setAllowedValues', isRequired ? values : [...values, 'null']);
  } else {
    const names = typesWithNull(check).join('|');
    const types = [...classes, ...(names ? [quoted(names, style)] : [])];
    add('setAllowedTypes', types.length > 1 ? types : types[0]!);
  }
}

function textArgument({ node }: NodePath, editor: Editor): Argument {
  return (indent) => {
    const text = editor.moved(startOf(node), endOf(node), indent);
    return node.type === 'SequenceExpression' ? `(${text})` : text;
  };
}

/** An object of these entries, without their doc comments. */
function printObject(entries: Entry[], indent: string, editor: Editor): string {
  const { eol, listComma } = editor.style;
  const inner = indent + editor.style.indent;
  const lines = entries.flatMap(({ path: { node }, above, beside }, index) => [
    ...above.map((comment) => printComment(comment, inner, editor)),
    editor.moved(startOf(node), endOf(node), inner) +
      (index < entries.length - 1 ? ',' : listComma) +
      beside.map((comment) => ` ${printComment(comment, inner, editor)}`).join(''),
  ]);
  return `{${eol}${inner}${lines.join(eol + inner)}${eol}${indent}}`;
}
