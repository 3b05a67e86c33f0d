import type { ReactNode } from 'react';
import type { KeysOf } from '../../core/types/helpers.js';
import type { ThemeLayer } from './layer.js';
import type { Reporting } from './settings.js';

/**
 * The components that a provider may name, each with its resolver or its props type. While it is empty, a provider
 * takes any name.
 *
 * @example
 * declare module 'react-options-resolver' {
 *   interface OptionsRegistry {
 *     Button: typeof buttonOptions;
 *     Tag: { tone?: 'calm' | 'loud' };
 *   }
 * }
 */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- users add the members
export interface OptionsRegistry {}

type FieldKind =
  | 'Checkbox'
  | 'Choice'
  | 'Country'
  | 'Date'
  | 'Email'
  | 'Enum'
  | 'File'
  | 'Group'
  | 'Hidden'
  | 'Integer'
  | 'List'
  | 'Number'
  | 'Password'
  | 'Repeated'
  | 'Text'
  | 'Textarea';

/** The library's own fields. They are no members of the registry, as a program may register them itself. */
type FieldName = Exclude<'Field' | `${FieldKind}Field`, keyof OptionsRegistry>;

/** The second member lets in an interface, which fits no index signature. Unlike `object`, it leaves a literal checked. */
type ByName<Entry> = Readonly<Record<string, Entry | undefined>> | (object & { valueOf(): unknown });

/**
 * A provider's `defaults`: a theme. It follows `OptionsRegistry`.
 *
 * @example
 * const compact: OptionsDefaults = { Button: { size: 'sm' } };
 */
export type OptionsDefaults = [keyof OptionsRegistry] extends [never]
  ? ByName<object | null>
  : { readonly [Name in keyof OptionsRegistry]?: ThemeLayer<OptionsRegistry[Name]> | null | undefined } & {
      readonly [Name in FieldName]?: object | null | undefined;
    };

type AddedValues = readonly unknown[];

type Allowances = [keyof OptionsRegistry] extends [never]
  ? ByName<ByName<AddedValues>>
  : {
      readonly [Name in keyof OptionsRegistry]?:
        { readonly [Option in KeysOf<ThemeLayer<OptionsRegistry[Name]>>]?: AddedValues | undefined } | undefined;
    } & { readonly [Name in FieldName]?: ByName<AddedValues> | undefined };

/** The props of `OptionsProvider`. */
export type OptionsProviderProps = Reporting & {
  /** Defaults by resolver name. `null` drops what outer providers give that name. */
  defaults?: OptionsDefaults | undefined;
  /** More allowed values, by resolver name and option: `{ Badge: { variant: ['dashed'] } }`. Nested providers add up. */
  allow?: Allowances | undefined;
  children?: ReactNode;
};
