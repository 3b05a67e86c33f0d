import type { Component, Manifest } from '../manifest/format.js';
import { componentOf } from '../manifest/queries.js';
import { VERDICTS, type Change, type Verdict } from './change.js';
import { diffComponents } from './diffComponents.js';

function changesOf(component: string, before: Component | undefined, after: Component | undefined): Change[] {
  const ofWhole = (verdict: Verdict, message: string): Change => ({ verdict, component, path: [], message });
  if (!before) return [ofWhole('compatible', 'The component is new.')];
  if (!after) return [ofWhole('breaking', 'The component is gone.')];
  const lostAncestors = (before.ancestors ?? []).filter((name) => !after.ancestors?.includes(name));
  const newAncestors = (after.ancestors ?? []).filter((name) => !before.ancestors?.includes(name));
  return [
    ...diffComponents(component, before, after),
    ...lostAncestors.map((name) =>
      ofWhole('breaking', `It no longer extends ${name}, so a provider's defaults for that do not reach it.`),
    ),
    ...newAncestors.map((name) =>
      ofWhole('review', `It now extends ${name}, so a provider's defaults for that reach it.`),
    ),
  ];
}

/** Format version 1 did not tell rest props from other extras. */
function withoutRestProps(manifest: Manifest): Manifest {
  const copy = structuredClone(manifest);
  for (const component of Object.values(copy.components)) {
    for (const owner of [component, ...Object.values(component.groups ?? {})]) delete owner.restProps;
  }
  return copy;
}

/** All changes, the gravest first, and then by component. */
export function diffManifests(...manifests: [before: Manifest, after: Manifest]): Change[] {
  const isOld = manifests.some(({ formatVersion }) => formatVersion === 1);
  const [before, after] = isOld ? (manifests.map(withoutRestProps) as typeof manifests) : manifests;
  const names = [...new Set([before, after].flatMap(({ components }) => Object.keys(components)))].sort();
  return names
    .flatMap((name) => changesOf(name, componentOf(before, name), componentOf(after, name)))
    .sort((a, b) => VERDICTS.indexOf(a.verdict) - VERDICTS.indexOf(b.verdict));
}
