// Which object a component gets for a group, an entry or a list: the caller's own, the last render's, or a new one.
import { own, reuseStyle, type Data } from '../shared/objects.js';
import type { Place } from './state.js';

export interface Kept {
  /** Our own copy, which no caller can edit. */
  result: Data;
  /** What the component got. */
  output?: Data;
}

const isWithin = (part: Data, whole: Data): boolean =>
  Object.keys(part).every((key) =>
    Object.is(key === 'style' ? reuseStyle(part[key], own(whole, key)) : own(whole, key), part[key]),
  );

/** Whether nothing was filled in, dropped or normalized. */
const isUntouched = (input: Data, result: Data): boolean =>
  input === result || (isWithin(result, input) && isWithin(input, result));

function isInEntry(place: Place | undefined): boolean {
  return !!place && (place.key !== undefined || isInEntry(place.parent.place));
}

/**
 * The caller's own object serves wherever it can, as `selection.includes(row)` relies on that. But outside of entries an
 * equal one from the last render comes first, so that a group which is written inline stays the same object.
 */
export function chooseOutput(input: Data, result: Data, place: Place | undefined, memo?: Kept, last?: Kept): Data {
  const old = result === last?.result && !isInEntry(place) && last.output;
  const output = old && isUntouched(old, result) ? old : isUntouched(input, result) ? input : result;
  if (memo) memo.output = output;
  return output;
}
