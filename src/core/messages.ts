// The text of each kind of issue. `where` is the printed path.
import type { Declaration, Option } from './declaration.js';
import { isCheck } from './schema.js';
import type { TypeSpec } from './typeTests.js';
import { notDeclared, print, printList, printName, suggest } from './wording.js';

const info = (option: Option | undefined): string => (option?.info ? ` (${option.info})` : '');

const printTypes = (types: readonly TypeSpec[]): string =>
  `of type ${printList(types, (type) => (typeof type === 'string' ? type : type.name))}`;

const printValues = (values: readonly unknown[]): string =>
  printList(values, (value) => (isCheck(value) ? 'a value that passes its check' : print(value)));

export function undeclared(where: string, name: string, { options }: Declaration): string {
  // No one should be sent to a name that is on its way out.
  return (
    where +
    notDeclared(
      name,
      [...options.keys()].filter((one) => !options.get(one)!.deprecation),
    )
  );
}

export function missing(where: string, option: Option): string {
  const { values, types } = option;
  const allowed = values ? ` It must be ${printValues(values)}.` : types ? ` It must be ${printTypes(types)}.` : '';
  return `${where} is required.${allowed}${info(option)}`;
}

export function wrongType(where: string, value: unknown, types: readonly TypeSpec[], option?: Option): string {
  // The wrong item of a long list would be cut from the printed value.
  const index = Array.isArray(value) && option?.fits?.([]) ? value.findIndex((item) => !option.fits!([item])) : -1;
  const item = index < 0 ? '' : `, with ${print((value as unknown[])[index])} at index ${index}`;
  return `${where} must be ${printTypes(types)}, but got ${print(value)}${item}.${info(option)}`;
}

export function wrongValue(where: string, value: unknown, option: Option, reason: string | undefined): string {
  const values = option.values!;
  const hints = (reason ? ` Its schema says ${print(reason)}.` : '') + suggest(value, values) + info(option);
  return `${where} must be ${printValues(values)}, but got ${print(value)}.${hints}`;
}

export const typo = (where: string, meant: Option): string =>
  `${where} is passed on as an extra. Did you mean ${printName(meant.name)}?`;

export function deprecated(where: string, { name, aliasOf, deprecation }: Option, text: unknown): string {
  const advice = text ? ` ${text}`.split('%name%').join(name) : aliasOf ? ` Use ${printName(aliasOf)} instead.` : '';
  return `${where} is deprecated since ${deprecation!.packageName} ${deprecation!.version}.${advice}`;
}
