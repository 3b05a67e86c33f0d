import { declarationOf, expect } from './builder.js';
import { isMissing, type Declaration, type Option } from './declaration.js';
import { createFrame, createRun, type Frame } from './frame.js';
import { buildGroup } from './groups.js';
import { pile } from './layers.js';
import type { OptionsResolver } from './OptionsResolver.js';
import { planOf, type Plan } from './plan.js';
import { MAX_DEPTH } from './typeTests.js';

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

/** Tells the Storybook addon that an alias has a `map`, and so does not take its option's values. No public API. */
const MAPPED = /* @__PURE__ */ Symbol.for('react-options-resolver.mapped');

function withoutUndefined<T extends object>(object: T): T {
  return Object.fromEntries(Object.entries(object).filter(([, value]) => value !== undefined)) as T;
}

function describeGroup(frame: Frame, option: Option, trail: Trail, definedBy?: string): Partial<OptionDescription> {
  let plan: Plan;
  try {
    plan = buildGroup(frame, option).result as Plan;
  } catch (error) {
    // The callback may count on an option that only an input can give.
    if (needsInput(frame)) return {};
    throw error;
  }
  const prototype = plan.declaration.prototype || undefined;
  const group = { option, plan };
  if (trail.length >= MAX_DEPTH || trail.some((outer) => isSameGroup(outer, group)))
    return { prototype, recursive: true };
  return { prototype, options: describe(plan.declaration, frame, [...trail, group], definedBy) };
}

const needsInput = (frame: Frame | undefined): boolean =>
  !!frame && (frame.plan.options.some(isMissing) || needsInput(frame.parent));

function isSameGroup(a: Trail[number], b: Trail[number]): boolean {
  const callbacks = ({ option }: typeof a): unknown[] => option.groups!.filter((one) => typeof one === 'function');
  const outline = (group: typeof a): string =>
    JSON.stringify([group.option.name, callbacks(group).map(String), group.plan.options.map(({ name }) => name)]);
  const [ours, theirs] = [callbacks(a), callbacks(b)];
  if (!ours.length || ours.length !== theirs.length) return false;
  // Recursion through a wrapper, `(nested) => menu(nested)`, makes a new function with the same text at each level.
  return ours.every((callback, index) => callback === theirs[index]) || outline(a) === outline(b);
}

function describeOption(frame: Frame, option: Option, trail: Trail, outerName?: string): OptionDescription {
  const { name, required, computed, fallback, types, values, info, aliasOf, deprecation } = option;
  const definedBy = option.definedBy ?? outerName;
  const conditional = typeof deprecation?.message === 'function';
  const description = withoutUndefined({
    name,
    required,
    computed: !!computed,
    defaultValue: computed ? undefined : fallback,
    types: types?.slice(),
    values: values?.slice(),
    info,
    aliasOf,
    deprecated:
      deprecation &&
      withoutUndefined({
        ...deprecation,
        message: conditional ? undefined : (deprecation.message as string),
        conditional,
      }),
    definedBy,
    ...(option.groups && describeGroup(frame, option, trail, definedBy)),
  });
  return option.map ? Object.defineProperty(description, MAPPED, { value: true }) : description;
}

function describe(
  declaration: Declaration,
  parent: Frame | undefined,
  trail: Trail,
  definedBy?: string,
): OptionDescription[] {
  const plan = planOf(declaration);
  // A frame with no input and no checks: `parent` gives defaults, and works out only those that are read.
  const frame = createFrame(parent?.run ?? createRun(false, () => true), plan, pile({}, 'props'), parent);
  const outer = plan.frame;
  plan.frame = frame;
  try {
    return plan.options.map((option) => describeOption(frame, option, trail, definedBy));
  } finally {
    plan.frame = outer;
  }
}

/**
 * Describes each option and alias of a resolver, in order of declaration, for docs and tools.
 *
 * @example
 * describeOptions(new OptionsResolver('Button').setDefault('size', 'md'));
 * // [{ name: 'size', required: false, computed: false, defaultValue: 'md', definedBy: 'Button' }]
 */
export function describeOptions(resolver: OptionsResolver): OptionDescription[] {
  const declaration = declarationOf(resolver);
  expect(declaration, 'an OptionsResolver', resolver);
  return describe(declaration!, undefined, []);
}
