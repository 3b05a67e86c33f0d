import { closest } from 'fastest-levenshtein';
import { CommandError } from '../terminal/CommandError.js';
import type { Component, Group, Manifest, Option, OptionSet } from '../manifest/format.js';
import { componentOf, groupOf, optionOf } from '../manifest/queries.js';

type Entries = [string, Component][];

const withComponents = (manifest: Manifest, entries: Entries): Manifest => ({
  ...manifest,
  components: Object.fromEntries(entries),
});

function unknownName(kind: string, name: string, known: string[]): CommandError {
  const lowerCase = known.map((one) => one.toLowerCase());
  const nearest = known[lowerCase.indexOf(closest(name.toLowerCase(), lowerCase))];
  return new CommandError(
    `There is no ${kind} "${name}".${nearest === undefined ? '' : ` Did you mean "${nearest}"?`}`,
  );
}

const allOptionsOf = (component: Component): Option[] =>
  [component, ...Object.values(component.groups ?? {})].flatMap(({ options }) => options);

/** The options of this name at any depth, and the one at this path, such as `columns.width`. */
function optionsNamed(component: Component, name: string): Option[] {
  let owner: OptionSet | undefined = component;
  let option: Option | undefined;
  for (const step of name.replace(/\[]|\.\*(?=\.)/g, '').split('.')) {
    option = owner && optionOf(owner, step);
    owner = option && groupOf(component, option);
  }
  return allOptionsOf(component).filter((one) => one === option || one.name === name);
}

/** The component with only these options, and the groups on the way to them. */
function keepOnly(component: Component, wanted: Iterable<Option>): Component {
  const all = allOptionsOf(component);
  const kept = new Set(wanted);
  for (const member of kept) {
    for (const option of all) if (groupOf(component, option)?.options.includes(member)) kept.add(option);
  }
  const prune = <T extends OptionSet>(owner: T): T => ({
    ...owner,
    variants: undefined,
    options: owner.options.filter((one) => kept.has(one)),
  });
  const keys = new Set([...kept].map(({ group }) => group));
  const groups = Object.entries(component.groups ?? {}).flatMap(([key, one]): [string, Group][] =>
    // A shape may lead to any object of the props type.
    keys.has(key) ? [[key, prune(one)]] : one.fromType ? [[key, one]] : [],
  );
  const { groups: _, ...own } = prune(component);
  return { ...own, ...(groups.length > 0 && { groups: Object.fromEntries(groups) }) };
}

/** Keeps the options that `pick` gives, and the components that have any. */
function pickOptions(manifest: Manifest, pick: (component: Component) => Iterable<Option>): Manifest {
  const entries: Entries = Object.entries(manifest.components).map(([name, one]) => [name, keepOnly(one, pick(one))]);
  return withComponents(
    manifest,
    entries.filter(([, { options }]) => options.length > 0),
  );
}

export function selectComponents(manifest: Manifest, names: string[]): Manifest {
  const unknown = names.find((name) => !componentOf(manifest, name));
  if (unknown !== undefined) throw unknownName('component', unknown, Object.keys(manifest.components));
  const entries = Object.entries(manifest.components).filter(([name]) => names.includes(name));
  return withComponents(manifest, entries);
}

/** A group that is named comes with all that it holds. */
export function selectOptions(manifest: Manifest, names: string[]): Manifest {
  const components = Object.values(manifest.components);
  const unknown = names.find((name) => components.every((component) => optionsNamed(component, name).length === 0));
  if (unknown !== undefined) {
    const known = components.flatMap(allOptionsOf).map(({ name }) => name);
    throw unknownName('option', unknown, [...new Set(known)]);
  }
  return pickOptions(manifest, (component) => {
    const wanted = new Set(names.flatMap((name) => optionsNamed(component, name)));
    for (const option of wanted) for (const member of groupOf(component, option)?.options ?? []) wanted.add(member);
    return wanted;
  });
}

export function selectDeprecated(manifest: Manifest): Manifest {
  return pickOptions(manifest, (component) => allOptionsOf(component).filter(({ deprecated }) => deprecated));
}
