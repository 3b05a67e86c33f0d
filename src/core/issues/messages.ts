// Every sentence of an issue. Each follows the printed path. Those of thrown errors are in misuseMessages.ts.
import { optionsOf, type Declaration, type Option, type TypeSpec } from '../declare/declaration.js';
import { MAX_DEPTH, MAX_OBJECTS } from '../shared/limits.js';
import { concat } from '../shared/objects.js';
import { isCheck, type SchemaIssue } from '../shared/schema.js';
import { print, printList, printName, printPath } from './print.js';
import { suggest, type Budget } from './suggest.js';

const info = (option: Option | undefined): string =>
  option?.info ? ` (${`${option.info}`.replace(/\s+/g, ' ')})` : '';

const printTypes = (types: readonly TypeSpec[]): string =>
  `of type ${printList(types, (type) => (typeof type === 'string' ? type : type.name))}`;

const printValues = (values: readonly unknown[]): string =>
  printList(values, (value) => (isCheck(value) ? 'a value that passes its check' : print(value)));

/** The chain's options, and those that only its props type has. */
export function knownOptionsOf(declaration: Declaration): Option[] {
  const { options, removed, propsType } = declaration;
  const typed = [...(propsType?.options.values() ?? [])];
  return concat(
    optionsOf(declaration),
    typed.filter(({ name }) => !options.has(name) && !removed?.has(name)),
  ) as Option[];
}

/** What follows the name of an option that is not among those offered. */
export function notDeclared(name: unknown, offered: readonly Option[], budget?: Budget): string {
  const names = offered.map((option) => option.name);
  const hint = suggest(name, names, printName, budget);
  return ` is not a declared option.${hint} Expected ${printList(names, printName)}.`;
}

/** A type argument leaves no trace. But a component whose chain says little that a type would is likely to have one. */
export function needsPlugin(declaration: Declaration): string {
  const options = optionsOf(declaration);
  const spelled = options.filter(({ required, types, validator }) => required || types || validator);
  const isLikely = declaration.name && !declaration.propsType && spelled.length * 4 <= options.length;
  return isLikely ? ' The names of a props type need the build plugin.' : '';
}

export function undeclared(name: string, declaration: Declaration, budget: Budget): string {
  // No one should be sent to a name that is on its way out.
  const offered = knownOptionsOf(declaration).filter((option) => !option.deprecation);
  const isRest = declaration.extras === 'rest' && !declaration.removed?.has(name);
  const advice = isRest ? ' Rest props pass in JSX only: name those that data may give in allowRestProps(filter).' : '';
  return notDeclared(name, offered, budget) + advice + needsPlugin(declaration);
}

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

export const hints = (value: unknown, values: readonly unknown[], option: Option, budget: Budget): string =>
  suggest(value, values, print, budget) + info(option);

export function wrongValue(value: unknown, option: Option, reason: SchemaIssue | undefined, budget: Budget): string {
  const values = option.values!;
  const cause = reason ? schemaReason(reason) : '';
  return ` must be ${printValues(values)}, but got ${print(value)}.${cause}${hints(value, values, option, budget)}`;
}

export const MISPLACED_COMPUTED = " is a computed(), which only a resolver's own default can be. Give a plain value.";

export const excessive = (why: 'cycle' | 'depth' | 'count'): string =>
  why === 'cycle'
    ? ' is an object inside itself.'
    : ` makes the input over ${why === 'depth' ? `${MAX_DEPTH} levels deep` : `${MAX_OBJECTS} objects large`}.`;

export const threw = (error: unknown): string =>
  ` could not be checked: ${error instanceof Error ? error.message : print(error)}`;

export const typo = (meant: Option): string => ` is passed on as an extra. Did you mean ${printName(meant.name)}?`;

export function deprecated({ name, aliasOf, aliasKeys, deprecation }: Option, text: unknown): string {
  const { packageName, version } = deprecation!;
  const replacement = aliasOf === undefined ? '' : ` Use ${printPath([aliasOf, ...aliasKeys!])} instead.`;
  const advice = text ? ` ${text}`.split('%name%').join(name) : replacement;
  return ` is deprecated${'version' in deprecation! ? ` since ${packageName} ${version}` : ''}.${advice}`;
}

export const LACKS_CHECKS = "This build has no checks for it. Leave its file out of the build plugin's `include`.";

export const NEW_RESOLVER = 'The resolver is made anew at each render. Declare it outside the component.';
