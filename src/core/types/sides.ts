import type { OptionsResolver } from '../OptionsResolver.js';
import type { AnyResolver, PropsOf, StateOf } from './chain.js';
import type { Flat, NamedKeys } from './helpers.js';
import type { Input } from './input.js';
import type { Output } from './output.js';
import type { WithoutExtras } from './state.js';

/** Any resolver or configure function. The function is a method's type, so that it may ask for more exact props. */
export type ResolverSource = AnyResolver | { configure(resolver: OptionsResolver): unknown }['configure'];

/** A resolver, or the one that a configure function returns, or else the one that it gets. */
export type Built<Source> = Source extends AnyResolver
  ? Source
  : Source extends (resolver: infer Blank) => infer Result
    ? Result extends AnyResolver
      ? Result
      : Result extends { end(): infer Resolver extends AnyResolver }
        ? Resolver
        : Blank extends AnyResolver
          ? Blank
          : OptionsResolver
    : never;

/** With `IsLayer`, all is optional, in groups too. */
export type InputOfBuilt<Resolver, IsLayer = false> = Resolver extends unknown
  ? Input<PropsOf<Resolver>, StateOf<Resolver>, IsLayer>
  : never;

export type OwnOfBuilt<Resolver, IsLayer = false> = Resolver extends unknown
  ? Input<PropsOf<Resolver>, WithoutExtras<StateOf<Resolver>>, IsLayer>
  : never;

type OutputOfBuilt<Resolver> = Resolver extends unknown ? Output<PropsOf<Resolver>, StateOf<Resolver>> : never;

/**
 * What a resolver or a configure function takes: a component's props.
 *
 * @example
 * const badgeOptions = new OptionsResolver('Badge').setRequired<{ text: string }>('text').setDefault('tone', 'calm');
 * type BadgeProps = InputOf<typeof badgeOptions>; // { text: string; tone?: string | undefined }
 */
export type InputOf<Source extends ResolverSource> = [Source] extends [unknown] ? InputOfBuilt<Built<Source>> : never;

/**
 * What a resolver or a configure function takes, without the extras: a component's own props.
 *
 * @example
 * const badgeOptions = new OptionsResolver('Badge').setDefault('tone', 'calm').allowRestProps();
 * interface BadgeProps extends OwnOf<typeof badgeOptions>, ComponentProps<'span'> {}
 */
export type OwnOf<Source extends ResolverSource> = [Source] extends [unknown] ? OwnOfBuilt<Built<Source>> : never;

/**
 * What a resolver or a configure function gives: the resolved props.
 *
 * @example
 * const badgeOptions = new OptionsResolver('Badge').setRequired<{ text: string }>('text').setDefault('tone', 'calm');
 * type Resolved = OutputOf<typeof badgeOptions>; // { text: string; tone: string }
 */
export type OutputOf<Source extends ResolverSource> = [Source] extends [unknown] ? OutputOfBuilt<Built<Source>> : never;

/** Where any name is let in, also a value whose type is an interface, which fits no index signature. */
export type Interfaces<Side> = Side extends unknown
  ? [string, unknown] extends [keyof Side, Side[keyof Side]]
    ? Flat<Pick<Side, NamedKeys<Side> & keyof Side>> & object
    : never
  : never;
