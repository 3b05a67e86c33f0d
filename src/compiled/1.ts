// What the build plugin's output imports. A published design system runs on later releases of the library, so these
// names keep their meanings for as long as the path ends in 1.
export {
  addAllowedTypes,
  allowExtraOptions,
  allowRestProps,
  setAllowedTypes,
  setDefault,
  setDefaults,
  setDefined,
  setPrototype,
  setRequired,
} from '../core/declare/setters.js';
export { chainHandlers } from '../core/mergers/chainHandlers.js';
export { mergeClassNames } from '../core/mergers/mergeClassNames.js';
export { mergeSlotProps } from '../core/mergers/mergeSlotProps.js';
export { setPropsType } from '../core/shapes/setPropsType.js';
export type { ObjectShape, PropShape, Shape, TupleShape } from '../core/shapes/shape.js';
export { addAlias, setAlias } from '../core/stages/aliases.js';
export { addNormalizer, computed, setNormalizer } from '../core/stages/derive.js';
export { clear, remove, setIgnoreUndefined } from '../core/stages/drop.js';
export { addGroup, setOptions } from '../core/stages/groups.js';
export { setMerger } from '../core/stages/mergers.js';
export { peek } from '../core/stages/peek.js';
export { OptionsProvider, useResolvedProps, withOptions } from '../entries/compiled/client.js';
export { create, extend } from '../entries/compiled/declarations.js';
export { toLiteResolver, toResolver } from '../entries/compiled/resolvers.js';
export { pickRest as restOf, resolveOnce as resolveProps } from '../react/resolveProps.js';
