import type { NodePath } from '@babel/traverse';
import { isCall } from '../../syntax/tree.js';
import { ANY_PROP, findElementReads, type ElementRead } from '../project/elementReads.js';
import type { Project } from '../project/project.js';
import type { StaticWrite } from '../project/staticUses.js';
import { isPlace } from '../project/Tracer.js';
import { isUndefined, keysOf, type Keys } from './keys.js';

export interface DefaultedReads {
  /** The reads that may expect a default, and do not yet go through `propsOf`. */
  unmended: NodePath[];
  /** The `defaultProps` that any read may rely on. They stay, for `propsOf` to find. */
  reliedOn: Set<StaticWrite>;
  /** The first read that could be of any prop of any element. */
  untraced?: NodePath;
}

/** Finds the parents that expect a child's defaults on its element, where only React 18 puts them. */
export function findDefaultedReads(project: Project): DefaultedReads {
  const defaults = project.writes
    .filter(({ name }) => name === 'defaultProps')
    .map((write) => ({ write, keys: write.value && keysOf(write.value, project.tracer) }));

  function defaultsFor({ names, types }: ElementRead): StaticWrite[] {
    // What another function makes of a component may have that component's statics.
    const isAnyType = types.some((type) => type === 'unknown' || (isPlace(type) && isCall(type)));
    const hasDefault = (keys: Keys | undefined): boolean =>
      names.some((name) => {
        if (name === ANY_PROP || !keys || keys.isOpen) return true;
        const value = keys.values.get(name);
        return value && !isUndefined(value);
      });
    const isKnown = defaults.some(({ keys }) => hasDefault(keys));
    return defaults
      .filter(({ write }) => isAnyType || write.owners.some((owner) => types.includes(owner)))
      .filter(({ keys }) => hasDefault(keys) || (isKnown && !keys?.isComplete))
      .map(({ write }) => write);
  }

  const result: DefaultedReads = { unmended: [], reliedOn: new Set() };
  for (const read of defaults.length > 0 ? project.sources.flatMap((each) => findElementReads(each, project)) : []) {
    const writes = defaultsFor(read);
    for (const write of writes) result.reliedOn.add(write);
    if (writes.length > 0 && !isCall(read.site)) result.unmended.push(read.site);
    if (read.names.includes(ANY_PROP) && read.types.includes('unknown')) result.untraced ??= read.site;
  }
  return result;
}
