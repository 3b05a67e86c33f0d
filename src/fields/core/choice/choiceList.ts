import { isScalar } from '../read/isScalar.js';
import { MAX_LENGTH } from '../read/limits.js';
import { unifyLineEnds } from '../read/lineEnds.js';

/** One usable choice. */
export interface ListedChoice {
  readonly value: unknown;
  /** What its control is given to submit. */
  readonly text: string;
  readonly label?: unknown;
  readonly group?: unknown;
  readonly disabled: boolean;
  readonly position: number;
}

export interface ChoiceList {
  /** The usable choices by the key of their text, in the order given. */
  readonly byKey: ReadonlyMap<string, ListedChoice>;
  /** Why the first of the others cannot be used. */
  readonly problem: string | undefined;
}

/** Calls an option that should be a function. In React, one that is not has been reported, and still arrives. */
export function callOption(callback: unknown, value: unknown): unknown {
  return typeof callback === 'function' ? callback(value) : undefined;
}

/** The text that stands for a value in a form, if it has one. */
export function textOf(value: unknown, choiceValue: unknown): string | undefined {
  const text = callOption(choiceValue, value) ?? value;
  return isScalar(text) ? String(text) : undefined;
}

// With the `u` flag, the range matches only a surrogate that lacks its other half.
const UNSENDABLE = /[\0\ud800-\udfff]/gu;

/** What is left of a text on any way through HTML and a submission, which rewrite line ends and a few characters. */
export function keyOf(text: string): string {
  return unifyLineEnds(text).replace(UNSENDABLE, '\ufffd');
}

/** A choice, or the reason why this item is none. */
function toChoice(item: unknown, position: number, choiceValue: unknown): ListedChoice | string {
  const { value, label, group, disabled } = (
    typeof item === 'object' && item !== null ? item : { value: item }
  ) as Partial<ListedChoice>;
  if (value === null) return 'is null. Use "placeholder" to offer no choice';
  if (value === undefined) return 'has no value. Write a string, a number, a boolean or { value, label }';
  const text = textOf(value, choiceValue);
  if (text === undefined) return 'has no text to submit. An object needs a "choiceValue" that returns one';
  if (text === '') return 'has an empty text, which stands for no choice. Use "placeholder" for that';
  if (text.length > MAX_LENGTH) return `has a text of over ${MAX_LENGTH} units. Give it a shorter "choiceValue"`;
  return { value, text, label, group, disabled: Boolean(disabled), position };
}

export function listChoices(choices: unknown, choiceValue: unknown): ChoiceList {
  const byKey = new Map<string, ListedChoice>();
  if (!Array.isArray(choices)) {
    return { byKey, problem: `they must be an array, not ${choices === null ? 'null' : typeof choices}` };
  }
  let problem: string | undefined;
  for (const [index, item] of choices.entries()) {
    const choice = toChoice(item, index, choiceValue);
    if (typeof choice === 'string') {
      problem ??= `choices[${index}] ${choice}`;
    } else if (byKey.has(keyOf(choice.text))) {
      problem ??= `choices[${index}] is submitted as ${JSON.stringify(choice.text.slice(0, 80))}, like an earlier one`;
    } else {
      byKey.set(keyOf(choice.text), choice);
    }
  }
  return { byKey, problem };
}

/** A rule's answer: what is wrong with a field's choices, if anything. */
export function describeProblem(name: unknown, problem: string | undefined): string | undefined {
  return problem && `The choices of the field "${String(name)}" are invalid: ${problem}.`;
}
