import type { Component, Option, OptionSet } from '../manifest/format.js';
import { destinationOf, groupOf, namesOf, optionOf, targetOf } from '../manifest/queries.js';
import { hadOnlyValidator, isUnchecked } from './allowed.js';
import { compareCounts, type Change, type Finding } from './change.js';
import { compareCode } from './compareCode.js';
import {
  compareAlias,
  compareExtras,
  compareRemoved,
  placeOf,
  tookUndeclared,
  wasAlwaysGiven,
  type Versions,
} from './compareNames.js';
import { Containment } from './compareShapes.js';
import { compareDeprecations, compareOptions } from './compareOptions.js';

/** A finding, and the option that it is about, unless that is the whole component or group. */
type Placed = [name: string | undefined, finding: Finding];

/** Two versions, at one place in the component. */
interface Visit extends Versions {
  path: string[];
  outer: Visit | undefined;
}

const at = (name: string | undefined, findings: Iterable<Finding>): Placed[] =>
  Array.from(findings, (finding) => [name, finding]);

const isWithinItself = (versions: Versions, outer: Visit | undefined): boolean =>
  !!outer &&
  ((outer.before === versions.before && outer.after === versions.after) || isWithinItself(versions, outer.outer));

/** Compares two versions of one component. */
class ComponentDiff {
  constructor(
    private readonly before: Component,
    private readonly after: Component,
  ) {}

  /** Each pair of groups is searched for more groups only once, so groups that hold each other stay cheap. */
  visits(): Visit[] {
    const visits: Visit[] = [{ before: this.before, after: this.after, isRoot: true, path: [], outer: undefined }];
    const searched = new Map<OptionSet, Set<OptionSet>>();
    for (const outer of visits) {
      if (searched.get(outer.before)?.has(outer.after)) continue;
      searched.set(outer.before, (searched.get(outer.before) ?? new Set<OptionSet>()).add(outer.after));
      for (const old of outer.before.options) {
        const heir = this.heirOf(outer.after, old);
        const [before, after] = [groupOf(this.before, old), heir && groupOf(this.after, heir)];
        if (!before || !after || before.opaque || after.opaque) continue;
        const visit = {
          before,
          after,
          isRoot: false,
          path: [...outer.path, ...placeOf(optionOf(outer.after, old.name)!)],
          outer,
        };
        if (!isWithinItself(visit, outer)) visits.push(visit);
      }
    }
    return visits;
  }

  findings(versions: Versions): Placed[] {
    const { before, after } = versions;
    const isUndeclared = (name: string): boolean => !optionOf(before, name) && !optionOf(after, name);
    const removed = [...new Set([...(before.removed ?? []), ...(after.removed ?? [])])].filter(isUndeclared);
    return [
      ...before.options.flatMap((old) => this.ofOldName(versions, old)),
      ...after.options.flatMap((next) => at(next.name, this.ofNewName(versions, next))),
      ...removed.flatMap((name) => at(name, compareRemoved(versions, name))),
      ...(versions.isRoot ? compareCode(this.before, this.after) : []),
      ...at(undefined, compareExtras(versions)),
      ...at(undefined, this.ofWholeType(versions)),
      ...at(undefined, compareCounts('a rule', before.rules, after.rules)),
    ];
  }

  /** The option of the new version that takes an old one's values as they are, under its own name or through an alias. */
  private heirOf(after: OptionSet, old: Option): Option | undefined {
    const next = optionOf(after, old.name);
    return next && old.aliasOf === undefined && !next.map ? destinationOf(this.after, after, next)?.[1] : undefined;
  }

  /** What a props type says of the options together: which sets of them go, and what other keys may hold. */
  private *ofWholeType({ before, after }: Versions): Generator<Finding> {
    const containment = new Containment(this.before, this.after);
    if (before.index && !after.extras && !containment.ofShapes(before.index, after.index ?? {})) {
      yield ['breaking', 'takes less under the keys that its type does not name.'];
    }
    const unionOf = (owner: OptionSet) => ({ objects: owner.variants ?? [owner] });
    if (after.variants && !containment.ofShapes(unionOf(before), unionOf(after))) {
      yield ['breaking', 'no longer takes some sets of options, as its type is a union that lacks them.'];
    }
  }

  private ofOldName(versions: Versions, old: Option): Placed[] {
    const { name } = old;
    const next = optionOf(versions.after, name);
    if (!next) return at(name, [['breaking', 'is gone.']]);
    if (old.aliasOf !== undefined) return at(name, compareAlias(versions, old, next));

    const heir = this.heirOf(versions.after, old);
    const place = placeOf(next).join('.');
    const doubt = next.map ? 'through a map' : 'whose checks cannot be seen';
    if (!heir) return at(name, [['review', `is now an alias of \`${place}\`, ${doubt}.`]]);
    const subject = next.aliasPath ? name : heir.name;
    const sides = [
      { component: this.before, option: old, group: groupOf(this.before, old) },
      { component: this.after, option: heir, group: groupOf(this.after, heir) },
    ] as const;
    return [
      ...at(name, heir === next ? [] : [['compatible', `is renamed to \`${place}\`, and stays as an alias.`]]),
      ...at(subject, compareOptions(...sides)),
      ...at(subject, old.mustBeGiven && !heir.mustBeGiven ? [['compatible', 'may now be left out.']] : []),
    ];
  }

  private *ofNewName(versions: Versions, next: Option): Generator<Finding> {
    const { before, after } = versions;
    const old = optionOf(before, next.name);
    const target = targetOf(after, next);
    const kind = next === target ? 'is new' : `is a new alias of \`${placeOf(next).join('.')}\``;
    const isRenamed = next === target && namesOf(after, next).some((name) => optionOf(before, name));

    const mayHaveBeenAsked = old && hadOnlyValidator(old);
    if (next.mustBeGiven && !wasAlwaysGiven(versions, next) && !mayHaveBeenAsked) {
      yield ['breaking', old || isRenamed ? 'must now be given.' : 'is new, and must be given.'];
    } else if (!old && tookUndeclared(versions, next.name) && !isUnchecked(target, groupOf(this.after, target))) {
      yield ['review', `${kind}, and checks a name that took any value.`];
    } else if (!old && !isRenamed) {
      yield ['compatible', `${kind}.`];
    }
    yield* compareDeprecations(old, next);
  }
}

/** What changed between two versions of a component, inside its groups too. */
export function diffComponents(component: string, before: Component, after: Component): Change[] {
  const diff = new ComponentDiff(before, after);
  const changes = diff.visits().flatMap((visit) =>
    diff.findings(visit).map(([name, [verdict, predicate]]): Change => {
      const path = name === undefined ? visit.path : [...visit.path, name];
      return { verdict, component, path, message: `${path.length ? `\`${path.join('.')}\`` : 'It'} ${predicate}` };
    }),
  );
  // Two options that became one can each find the same change.
  return [...new Map(changes.map((change) => [JSON.stringify(change), change])).values()];
}
