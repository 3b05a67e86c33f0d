import type { Rule, SourceCode } from 'eslint';
import type { Option, Scalar } from '../manifest/format.js';
import { namesOf, targetOf } from '../manifest/queries.js';
import type { Entry, Input } from './inputs.js';

/** The names that React or the JSX compiler take for themselves, on some or all versions. */
const RESERVED = /^(key|ref|__(self|source|proto__))$/;

/** How a name is written in an entry of this form, if it can be. */
function writeName(name: string, { form }: Entry): string | undefined {
  if (form === 'attribute') return /^[a-z_$][\w$-]*$/i.test(name) && !RESERVED.test(name) ? name : undefined;
  if (form === 'children' || name === '__proto__') return undefined;
  return /^[a-z_$][\w$]*$/i.test(name) ? name : JSON.stringify(name);
}

/** What follows the name. An attribute's text has no escapes but entities, so only a plain one can go in quotes. */
function writeValue(value: Scalar, { form }: Entry): string {
  const code = JSON.stringify(value);
  if (form !== 'attribute') return `: ${code}`;
  if (value === true) return '';
  return typeof value === 'string' && !/[\\&]/.test(code) ? `=${code}` : `={${code}}`;
}

/** The fix that gives an alias's value under its option's name, unless that could change the result. */
export function renameAlias(
  entry: Entry,
  alias: Option,
  input: Input,
  sourceCode: SourceCode,
): Rule.ReportFixer | undefined {
  const { owner, entries, isOpen } = input;
  const names = namesOf(owner, targetOf(owner, alias));
  const name = writeName(alias.aliasOf!, entry);
  const hasRival = entries.some((other) => other !== entry && names.includes(other.name));
  if (name === undefined || isOpen || hasRival || (entry.form === 'attribute' && RESERVED.test(entry.name)))
    return undefined;

  if (!alias.map) {
    const text = entry.form === 'shorthand' ? `${name}: ${entry.name}` : name;
    return (fixer) => fixer.replaceText(entry.nameNode, text);
  }
  const mapped = typeof entry.literal === 'boolean' ? alias.map[`${entry.literal}`] : undefined;
  if (mapped === undefined || sourceCode.getCommentsInside(entry.node).length > 0) return undefined;
  return (fixer) => fixer.replaceText(entry.node, name + writeValue(mapped, entry));
}
