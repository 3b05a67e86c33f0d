// Compares what the manifest holds only as text or a digest.
import type { Component } from '../manifest/format.js';
import type { Finding } from './change.js';

const entriesOf = (record: Record<string, string> = {}): Map<string, string> => new Map(Object.entries(record));

/** A fallback that is no literal is stored as its digest. */
const shown = (lead: string, text: string): string => (/(^|, )#/.test(text) ? '' : `${lead}\`${text}\``);

export function* compareCode(before: Component, after: Component): Generator<[name: string, finding: Finding]> {
  const digests = entriesOf(after.checkDigests);
  for (const [name, old] of entriesOf(before.checkDigests)) {
    if ((digests.get(name) ?? old) !== old) yield [name, ['review', 'has a check whose code has changed.']];
  }
  const fallbacks = entriesOf(after.defaultParameters);
  for (const [name, old] of entriesOf(before.defaultParameters)) {
    const next = fallbacks.get(name);
    if (next === undefined) yield [name, ['review', `loses its default parameter${shown(', ', old)}.`]];
    else if (next !== old) {
      yield [name, ['review', `changes its default parameter${shown(' from ', old)}${shown(' to ', next)}.`]];
    }
  }
}
