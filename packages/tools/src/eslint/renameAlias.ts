import type { Rule, SourceCode } from 'eslint';
import type { Option, Scalar } from '../manifest/format.js';
import { aliasPathOf, namesOf, optionOf } from '../manifest/queries.js';
import { readObject, type Entry, type Input } from './inputs.js';
import { asNode, unwrap, type Node } from './syntax.js';

type Form = Entry['form'];

/** The names that React or the JSX compiler take for themselves, on some or all versions. */
const RESERVED = /^(key|ref|__(self|source|proto__))$/;

/** How a name is written in an entry of this form, if it can be. */
function writeName(name: string, form: Form): string | undefined {
  if (form === 'attribute') return /^[a-z_$][\w$-]*$/i.test(name) && !RESERVED.test(name) ? name : undefined;
  if (name === '__proto__') return undefined;
  return /^[a-z_$][\w$]*$/i.test(name) ? name : JSON.stringify(name);
}

/** What follows the name. An attribute's text has no escapes but entities, so only a plain one can go in quotes. */
function writeValue(value: Scalar, form: Form): string {
  const code = JSON.stringify(value);
  if (form !== 'attribute') return `: ${code}`;
  if (value === true) return '';
  return typeof value === 'string' && !/[\\&]/.test(code) ? `=${code}` : `={${code}}`;
}

const mappedBy = ({ map }: Option, { literal }: Entry): Scalar | undefined =>
  typeof literal === 'boolean' ? map?.[`${literal}`] : undefined;

/** The code of the value that an alias gives. */
function codeOf(entry: Entry, alias: Option, sourceCode: SourceCode): string | undefined {
  const { form, valueNode, literal, node } = entry;
  if (alias.map) return JSON.stringify(mappedBy(alias, entry));
  if (valueNode?.type === 'JSXExpressionContainer') {
    const code = sourceCode.getText(asNode(valueNode)).slice(1, -1).trim();
    const isWrapped = sourceCode.getTokenBefore(asNode(valueNode.expression))!.value === '(';
    return (valueNode.expression.type as string) === 'SequenceExpression' && !isWrapped ? `(${code})` : code;
  }
  // JSX's compilers differ on a line break in an attribute's text.
  if (form === 'attribute') return /\n/.test(String(literal)) ? undefined : JSON.stringify(literal);
  const { method, kind } = node as { method?: boolean; kind?: string };
  if (!valueNode || method || kind !== 'init') return undefined;
  if (form === 'shorthand') return entry.name;
  // From the colon on, to keep any parentheses.
  const colon = sourceCode.getTokenAfter(entry.nameNode, ({ value }) => value === ':')!;
  return sourceCode.text.slice(colon.range[1], node.range![1]).trim();
}

/** An object literal that holds a value at a path. */
const nest = (keys: string[], code: string): string =>
  keys.reduceRight((inner, key) => `{ ${writeName(key, 'property')}: ${inner} }`, code);

function removal(node: Node, sourceCode: SourceCode): [number, number] {
  const next = sourceCode.getTokenAfter(node)!;
  const before = sourceCode.getTokenBefore(node, { includeComments: true })!;
  if (next.value === ',') return [before.range![1], next.range![1]];
  return [before.range![before.value === ',' ? 0 : 1], node.range![1]];
}

/** Moves a value to a path: into the object literals that are there, and in new ones from where those end. */
function moveTo(
  entry: Entry,
  alias: Option,
  { owner, entries }: Input,
  sourceCode: SourceCode,
): Rule.ReportFixer | undefined {
  const path = aliasPathOf(alias);
  const code = codeOf(entry, alias, sourceCode);
  const name = writeName(path[0]!, entry.form);
  const startsWith = (start: string[], whole: string[]): boolean => start.every((key, at) => key === whole[at]);
  const overlaps = (other: string[]): boolean =>
    other.length > 0 && (startsWith(other, path) || startsWith(path, other));
  const hasRival = entries.some(
    (other) => other !== entry && overlaps(aliasPathOf(optionOf(owner, other.name) ?? other)),
  );
  if (!code || !name || hasRival || path.includes('__proto__')) return undefined;

  let [depth, inside] = [0, entries];
  for (let holders; (holders = inside.filter((one) => one.name === path[depth])).length > 0; depth++) {
    const value = holders.length === 1 && holders[0]!.valueNode && unwrap(holders[0]!.valueNode);
    if (!value || value.type !== 'ObjectExpression' || depth === path.length - 1) return undefined;
    const written = readObject(value);
    if (written.isOpen) return undefined;
    inside = written.entries;
    if (inside.some((one) => one.name === path[depth + 1])) continue;

    const added = nest(path.slice(depth + 1), code);
    const last = inside.at(-1)?.node;
    return (fixer) => [
      fixer.removeRange(removal(entry.node, sourceCode)),
      last ? fixer.insertTextAfter(last, `,${added.slice(1, -2)}`) : fixer.replaceText(asNode(value), added),
    ];
  }

  const value = nest(path.slice(1), code);
  const text = entry.form === 'attribute' ? `${name}={${value}}` : `${name}: ${value}`;
  // It spans all entries, so that a second alias waits for ESLint's next pass and finds this object.
  const [start, end] = [entries[0]!.node.range![0], entries.at(-1)!.node.range![1]];
  const [from, to] = entry.node.range!;
  const whole = sourceCode.text.slice(start, from) + text + sourceCode.text.slice(to, end);
  return (fixer) => fixer.replaceTextRange([start, end], whole);
}

/** The fix that gives an alias's value under its option's name, unless that could change the result. */
export function renameAlias(
  entry: Entry,
  alias: Option,
  input: Input,
  sourceCode: SourceCode,
): Rule.ReportFixer | undefined {
  const { owner, entries, isOpen, isRead } = input;
  const { form, node, nameNode } = entry;
  const hasComments = sourceCode.getCommentsInside(node).length > 0;
  if (isOpen || isRead || form === 'children' || (form === 'attribute' && RESERVED.test(entry.name))) return undefined;
  if (alias.aliasPath) return hasComments ? undefined : moveTo(entry, alias, input, sourceCode);

  const names = namesOf(owner, alias);
  const name = writeName(alias.aliasOf!, form);
  if (name === undefined || entries.some((other) => other !== entry && names.includes(other.name))) return undefined;
  if (!alias.map) {
    // Inside the brackets of `{ ['old']: 1 }`, a bare name would be a variable.
    const key = (node as { computed?: boolean }).computed ? JSON.stringify(alias.aliasOf) : name;
    return (fixer) => fixer.replaceText(nameNode, form === 'shorthand' ? `${name}: ${entry.name}` : key);
  }
  const mapped = mappedBy(alias, entry);
  if (mapped === undefined || hasComments) return undefined;
  return (fixer) => fixer.replaceText(node, name + writeValue(mapped, form));
}
