import { declarationFor } from '../check/arguments.js';
import type { Option } from '../declare/declaration.js';
import type { OptionsResolver } from '../OptionsResolver.js';
import { MAX_DEPTH } from '../shared/limits.js';
import { planOf } from '../stages/merge.js';
import { slotsOf } from '../stages/slots.js';
import type { ObjectState, Plan, Slot } from '../stages/state.js';
import { aliasPathOf, withoutUndefined } from './describeDeclaration.js';
import { groupPlanOf, withObject } from './walk.js';

/** What was declared of one option or alias. */
export interface OptionDescription {
  name: string;
  /** Whether `setRequired` named it. With a default, the input may still leave it out. */
  required: boolean;
  /** Whether its default is `computed`. */
  computed: boolean;
  /** The default, if it is static. */
  defaultValue?: unknown;
  /** The allowed types, as declared. */
  types?: readonly (string | (abstract new (...args: never[]) => unknown))[];
  /** The allowed values, as declared: predicates and schemas too. */
  values?: readonly unknown[];
  info?: string;
  /** On an alias: the option that it stands for. */
  aliasOf?: string;
  /** On an alias that leads into that option: the whole path. */
  aliasPath?: readonly string[];
  /** `conditional`: a callback decides whether it applies, and gives its message. */
  deprecated?: { packageName: string; version: string; message?: string; conditional: boolean };
  /** The name of the resolver, or of the ancestor, that first declared it. */
  definedBy?: string;
  /** On a group whose entries are each resolved: its kind. */
  prototype?: 'list' | 'record' | true;
  /** A group's options, built against the parent's defaults. Absent if its callback throws without an input. */
  options?: readonly OptionDescription[];
  /** In place of `options`, where a group's callback comes round again. */
  recursive?: true;
}

/** The groups on the way down. */
type Trail = readonly { readonly option: Option; readonly plan: Plan }[];

function describeGroup(state: ObjectState, slot: Slot, trail: Trail, definedBy?: string): Partial<OptionDescription> {
  const plan = groupPlanOf(state, slot);
  if (!plan) return {};
  const prototype = plan.declaration.prototype || undefined;
  const group = { option: slot.option, plan };
  if (trail.length >= MAX_DEPTH || trail.some((outer) => isSameGroup(outer, group)))
    return { prototype, recursive: true };
  return {
    prototype,
    options: withObject(plan, state, slot.name, (inner) => describe(inner, [...trail, group], definedBy)),
  };
}

function isSameGroup(a: Trail[number], b: Trail[number]): boolean {
  const callbacks = ({ option }: typeof a): unknown[] =>
    option.groups!.map(({ source }) => source).filter((one) => typeof one === 'function');
  const outline = (group: typeof a): string =>
    JSON.stringify([group.option.name, callbacks(group).map(String), [...group.plan.declaration.options.keys()]]);
  const [ours, theirs] = [callbacks(a), callbacks(b)];
  if (!ours.length || ours.length !== theirs.length) return false;
  // Recursion through a wrapper, `(nested) => menu(nested)`, makes a new function with the same text at each level.
  return ours.every((callback, index) => callback === theirs[index]) || outline(a) === outline(b);
}

function describeOption(state: ObjectState, slot: Slot, trail: Trail, outerName?: string): OptionDescription {
  const { option } = slot;
  const { name, required, computed, fallback, types, values, info, aliasOf, deprecation } = option;
  const definedBy = option.definedBy ?? outerName;
  const conditional = typeof deprecation?.message === 'function';
  return withoutUndefined({
    name,
    required: !!required,
    computed: !!computed,
    defaultValue: computed ? undefined : fallback,
    types: types?.slice(),
    values: values?.slice(),
    info,
    aliasOf,
    aliasPath: aliasPathOf(option),
    deprecated:
      deprecation &&
      withoutUndefined({
        packageName: deprecation.packageName!,
        version: deprecation.version!,
        message: conditional ? undefined : (deprecation.message as string),
        conditional,
      }),
    definedBy,
    ...(option.groups && describeGroup(state, slot, trail, definedBy)),
  });
}

const describe = (state: ObjectState, trail: Trail, definedBy?: string): OptionDescription[] =>
  [...slotsOf(state.plan).byName.values()].map((slot) => describeOption(state, slot, trail, definedBy));

/**
 * Describes each option and alias of a resolver, in order of declaration, for docs and tools.
 *
 * @example
 * describeOptions(new OptionsResolver('Button').setDefault('size', 'md'));
 * // [{ name: 'size', required: false, computed: false, defaultValue: 'md', definedBy: 'Button' }]
 */
export function describeOptions(resolver: OptionsResolver): OptionDescription[] {
  return withObject(planOf(declarationFor(resolver)), undefined, '', (state) => describe(state, []));
}
