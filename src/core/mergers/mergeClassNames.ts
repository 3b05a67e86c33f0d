import { mergeByName } from '../shared/mergeByName.js';
import { mergeByKey } from './mergeByKey.js';

const join = (lower: unknown, higher: unknown): unknown => mergeByName('className', lower, higher);

/**
 * A merger for an object of class names: it joins the strings under each key, the lower layer's first. Two strings are
 * joined too. Where a layer has another shape, such as `null`, the higher wins.
 *
 * @example
 * resolver.setDefined('classNames').setMerger('classNames', mergeClassNames);
 * mergeClassNames({ root: 'brand' }, { root: 'wide', label: 'bold' }); // { root: 'brand wide', label: 'bold' }
 */
export function mergeClassNames<ClassNames>(lower: ClassNames, higher: ClassNames): ClassNames {
  const merged =
    typeof higher === 'string' ? join(lower, higher) : mergeByKey(lower, higher, (_, low, high) => join(low, high));
  return merged as ClassNames;
}
