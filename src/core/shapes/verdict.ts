import type { Issue } from '../issues/issue.js';
import { MAX_ISSUES } from '../shared/limits.js';
import type { Key } from '../stages/state.js';

/** An issue, or a `null` that was read as not given, at a path from the value that was judged. */
export interface Finding {
  readonly code: Issue['code'] | 'absent';
  readonly keys: readonly Key[];
  readonly word: () => string;
}

/** How a value fares under one shape. It is kept apart from the issues, as the value may yet fit another member of a union. */
export interface Verdict {
  /** The value, or a copy of it without the `null`s that were read as not given. */
  value: unknown;
  readonly findings: Finding[];
  /** How far the value is from the shape: 0 if it fits. */
  distance: number;
}

/** A wrong literal is likely the tag of a union's other member, and outweighs any other faults. */
export const WRONG_TAG = 1_000_000;

export const accept = (value: unknown): Verdict => ({ value, findings: [], distance: 0 });

export function refuse(value: unknown, code: Finding['code'], word: () => string): Verdict {
  return { value, findings: [{ code, keys: [], word }], distance: code === 'absent' || code === 'deprecated' ? 0 : 1 };
}

/** Adds the verdict on a member or an item to that on what holds it. */
export function include(whole: Verdict, key: Key, { findings, distance }: Verdict, weight: number = 1): void {
  for (const finding of findings) {
    const { code, keys } = finding;
    // However long the list, it gets the first error and each `null`.
    const isKept =
      whole.findings.length < MAX_ISSUES || code === 'absent' || (code !== 'deprecated' && !whole.distance);
    if (isKept) whole.findings.push({ ...finding, keys: [key, ...keys] });
  }
  if (distance) whole.distance += weight;
}

/** The verdict under the first member that fits, or else under the nearest. */
export function nearest<Member>(members: readonly Member[], judge: (member: Member) => Verdict): Verdict | undefined {
  let best: Verdict | undefined;
  for (const member of members) {
    const verdict = judge(member);
    if (!verdict.distance) return verdict;
    if (!best || verdict.distance < best.distance) best = verdict;
  }
  return best;
}
