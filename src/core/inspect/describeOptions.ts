import type { OptionsResolver } from '../OptionsResolver.js';
import { withoutUndefined } from './describeDeclaration.js';
import { describeResolver } from './describeResolver.js';
import type { DescribedOption } from './resolverDescription.js';

type Shared =
  | 'name'
  | 'required'
  | 'computed'
  | 'defaultValue'
  | 'types'
  | 'values'
  | 'shape'
  | 'info'
  | 'aliasOf'
  | 'aliasPath'
  | 'deprecated'
  | 'definedBy';

/** What the chain and the props type say of one option or alias. */
export interface OptionDescription extends Pick<DescribedOption, Shared> {
  /** On a group whose entries are each resolved: its kind. */
  prototype?: 'list' | 'record' | true;
  /** A group's options, built against the parent's defaults. Absent if its callback throws without an input. */
  options?: readonly OptionDescription[];
  /** In place of `options`, where a group comes round again. */
  recursive?: true;
}

/**
 * Describes each option and alias of a resolver, in order of declaration, for docs and tools.
 *
 * @example
 * describeOptions(new OptionsResolver('Button').setDefault('size', 'md'));
 * // [{ name: 'size', required: false, computed: false, defaultValue: 'md', definedBy: 'Button' }]
 */
export function describeOptions(resolver: OptionsResolver): OptionDescription[] {
  const { options, groups } = describeResolver(resolver);

  /** `trail` has the keys of the groups on the way down. */
  function unfold(option: DescribedOption, trail: readonly string[], outerName?: string): OptionDescription {
    const { mustBeGiven, overriddenBy, validator, normalizers, merger, map, group: key, ...own } = option;
    const definedBy = option.definedBy ?? outerName;
    const group = key === undefined || groups[key]!.opaque ? undefined : groups[key];
    const inside = trail.includes(key!)
      ? { recursive: true as const }
      : { options: group?.options.map((member) => unfold(member, [...trail, key!], definedBy)) };
    return withoutUndefined({ ...own, definedBy, prototype: group?.prototype, ...inside });
  }

  return options.map((option) => unfold(option, []));
}
