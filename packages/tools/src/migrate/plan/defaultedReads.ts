import type { NodePath } from '@babel/traverse';
import { addTo } from '../addTo.js';
import { findingAt, lineOf, type Finding } from '../finding.js';
import { findElementReads, type ElementRead } from '../project/elementReads.js';
import type { Project } from '../project/project.js';
import type { StaticWrite } from '../project/staticUses.js';
import { nameOfOwner } from './components.js';
import { isUndefined, keysOf } from './keys.js';

export interface DefaultedReads {
  findings: Finding[];
  /** The `defaultProps` that those reads may rely on. They stay, so that nothing changes on React 18. */
  reliedOn: Set<StaticWrite>;
}

interface Default {
  write: StaticWrite;
  value: NodePath;
}

const MOST_SHOWN = 3;

/** Finds the parents that expect a child's defaults on its element, where only React 18 puts them. */
export function findDefaultedReads({ sources, tracer, writes }: Project): DefaultedReads {
  const defaults = new Map<string, Default[]>();
  for (const write of writes) {
    if (write.name !== 'defaultProps' || !write.value) continue;
    for (const [prop, value] of keysOf(write.value, tracer).values) {
      if (!isUndefined(value)) addTo(defaults, prop, { write, value });
    }
  }
  const defaultsFor = ({ prop, types }: ElementRead): Default[] =>
    (defaults.get(prop) ?? []).filter(
      ({ write }) => types.includes('unknown') || write.owners.some((owner) => types.includes(owner)),
    );

  const result: DefaultedReads = { findings: [], reliedOn: new Set() };
  for (const source of sources) {
    const readsByProp = new Map<string, ElementRead[]>();
    for (const read of findElementReads(source, tracer))
      if (defaultsFor(read).length > 0) addTo(readsByProp, read.prop, read);

    for (const [prop, reads] of readsByProp) {
      const found = reads.flatMap(defaultsFor);
      // Most code takes `null` and `false` as it takes `undefined`.
      const telling = found.filter(({ value }) => !value.isNullLiteral() && !value.isBooleanLiteral({ value: false }));
      for (const { write } of telling) result.reliedOn.add(write);

      const [, ...otherLines] = new Set(reads.map(({ site }) => lineOf(site)));
      const owners = shortList([...new Set([...telling, ...found].map(({ write }) => nameOfOwner(write)))]);
      const also =
        otherLines.length > 0 ? ` (also line${otherLines.length > 1 ? 's' : ''} ${otherLines.join(', ')})` : '';
      const message = `This reads \`${prop}\` from an element${also}, where React 19 puts no default of ${owners}.`;
      result.findings.push(findingAt(reads[0]!.site, message));
    }
  }
  return result;
}

function shortList(names: string[]): string {
  const shown =
    names.length > MOST_SHOWN ? [...names.slice(0, MOST_SHOWN - 1), `${names.length - MOST_SHOWN + 1} others`] : names;
  return new Intl.ListFormat('en-GB', { type: 'disjunction' }).format(shown);
}
