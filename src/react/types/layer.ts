import type { PropsOf } from '../../core/types/chain.js';
import type { Built, InputOfBuilt, Interfaces, OwnOfBuilt, ResolverSource } from '../../core/types/sides.js';
import type { HasRestProps } from './restProps.js';

/** One layer of defaults: any part of the input, and of its groups. */
export type Layer<R> = InputOfBuilt<Built<R>, true> | Interfaces<InputOfBuilt<Built<R>, true>>;

/** A layer that holds no extras. */
export type OwnLayer<R> = OwnOfBuilt<Built<R>, true>;

/** Any part of a props type. */
export type PartOf<P> = { [Key in keyof P]?: P[Key] | undefined };

/** What a theme may give a member of the registry. With `allowRestProps`, a props type names the rest as well. */
export type ThemeLayer<Entry> = Entry extends ResolverSource
  ? [HasRestProps<Entry>, unknown extends PropsOf<Built<Entry>> ? 'inferred' : 'stated'] extends [true, 'stated']
    ? OwnLayer<Entry>
    : Layer<Entry>
  : PartOf<Entry>;
