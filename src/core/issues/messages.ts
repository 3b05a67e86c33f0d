// Every sentence of an issue. Each follows the printed path. Those of thrown errors are in misuseMessages.ts.
import type { Declaration, Option, TypeSpec } from '../declare/declaration.js';
import { MAX_DEPTH } from '../shared/limits.js';
import { isCheck, type SchemaIssue } from '../shared/schema.js';
import { print, printList, printName, printPath } from './print.js';
import { suggest, type Budget } from './suggest.js';

const info = (option: Option | undefined): string =>
  option?.info ? ` (${`${option.info}`.replace(/\s+/g, ' ')})` : '';

const printTypes = (types: readonly TypeSpec[]): string =>
  `of type ${printList(types, (type) => (typeof type === 'string' ? type : type.name))}`;

const printValues = (values: readonly unknown[]): string =>
  printList(values, (value) => (isCheck(value) ? 'a value that passes its check' : print(value)));

/** What follows the name of an option that is not among those that `isOffered` picks. */
export function notDeclared(
  name: unknown,
  { options }: Declaration,
  isOffered: (option: Option) => boolean,
  budget?: Budget,
): string {
  const names = [...options.values()].filter(isOffered).map((option) => option.name);
  const hint = suggest(name, names, printName, budget);
  return ` is not a declared option.${hint} Expected ${printList(names, printName)}.`;
}

// No one should be sent to a name that is on its way out.
export const undeclared = (name: string, declaration: Declaration, budget: Budget): string =>
  notDeclared(name, declaration, (option) => !option.deprecation, budget);

export function missing(option: Option): string {
  const { values, types } = option;
  const allowed = values ? ` It must be ${printValues(values)}.` : types ? ` It must be ${printTypes(types)}.` : '';
  return ` is required.${allowed}${info(option)}`;
}

/** `wrongItem` is the first of a list that does not fit, which could be cut from the printed value. */
export function wrongType(
  value: unknown,
  types: readonly TypeSpec[],
  option?: Option,
  wrongItem?: readonly [index: number, item: unknown],
): string {
  const got = print(value);
  const item = wrongItem ? `, with ${print(wrongItem[1])} at index ${wrongItem[0]}` : '';
  const isNamesake = types.some((type) => typeof type !== 'string' && got === `an instance of ${type.name}`);
  const cause = isNamesake ? ' That is another class of the same name, as from another frame or copy.' : '';
  return ` must be ${printTypes(types)}, but got ${got}${item}.${cause}${info(option)}`;
}

export const noFields = (value: unknown, isPromise: boolean): string =>
  ` must be an object of options, but got ${print(value)}.${isPromise ? ' Is an `await` missing?' : ''}`;

function schemaReason({ message, path }: SchemaIssue): string {
  const keys = Array.from(path ?? [], (step) => (typeof step === 'object' ? step.key : step));
  return ` Its schema says ${print(message)}${keys.length ? ` at ${printPath(keys)}` : ''}.`;
}

export function wrongValue(value: unknown, option: Option, reason: SchemaIssue | undefined, budget: Budget): string {
  const values = option.values!;
  const hints = (reason ? schemaReason(reason) : '') + suggest(value, values, print, budget) + info(option);
  return ` must be ${printValues(values)}, but got ${print(value)}.${hints}`;
}

export const MISPLACED_COMPUTED = " is a computed(), which only a resolver's own default can be. Give a plain value.";

export function tooDeep(depth: number, isCyclic: boolean): string {
  if (isCyclic) return ' is an object inside itself.';
  return depth > MAX_DEPTH
    ? ` makes the input over ${MAX_DEPTH} levels deep.`
    : ' is inside objects that the input repeats too often.';
}

export const typo = (meant: Option): string => ` is passed on as an extra. Did you mean ${printName(meant.name)}?`;

export function deprecated({ name, aliasOf, deprecation }: Option, text: unknown): string {
  const advice = text ? ` ${text}`.split('%name%').join(name) : aliasOf ? ` Use ${printName(aliasOf)} instead.` : '';
  return ` is deprecated since ${deprecation!.packageName} ${deprecation!.version}.${advice}`;
}

export const NEW_RESOLVER = 'The resolver is made anew at each render. Declare it outside the component.';
