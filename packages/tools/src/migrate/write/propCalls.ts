import { unwrap } from '../../syntax/casts.js';
import { endOf, startOf } from '../../syntax/ranges.js';
import { child } from '../../syntax/tree.js';
import { isUndefined } from '../plan/keys.js';
import { admitsAnything, typesWithNull, type Check } from '../plan/validators.js';
import { textArgument, type Argument, type Call } from './chain.js';
import type { Doc } from './deprecation.js';
import type { Editor } from './Editor.js';
import { entriesOf, isExcuse, printEntries, type Entry } from './entries.js';
import { quoted } from './style.js';

interface Prop {
  prop: string;
  check: Check | undefined;
  /** Its entry in `propTypes`, if that becomes calls. */
  type: Entry | undefined;
  /** The same in `defaultProps`. */
  preset: Entry | undefined;
  doc: Doc;
  /** Whether an earlier call has declared it. */
  isDeclared: boolean;
}

/** The calls that declare one prop, with the comments of its entries. */
export function propCalls({ prop, check, type, preset, doc, isDeclared }: Prop, editor: Editor): Call[] {
  const calls: Call[] = [];
  const add = (callee: string, ...args: Argument[]): unknown =>
    calls.push({ callee, args: [quoted(prop, editor.style), ...args] });
  const value = preset && child(preset.path, 'value');
  // Such a default says nothing, unless it clears one from a spread.
  const isNoDefault = !value || (isUndefined(unwrap(value)) && !isDeclaredBySpread(preset));

  if (check?.isRequired) add('setRequired');
  if (!isNoDefault) add('setDefault', textArgument(value, editor));
  else if (!check?.isRequired && (type || preset) && !isDeclared) add('setDefined');
  if (check) addCheck(check, add, editor);
  if (doc.info) add('setInfo', quoted(doc.info, editor.style));
  if (doc.deprecation) add('setDeprecated', ...doc.deprecation);

  const entries = [type, preset].filter((entry) => entry !== undefined);
  const inside = entries.flatMap(({ path }) =>
    editor.commentsIn(
      startOf(path.node),
      path === type?.path || !isNoDefault ? startOf(child(path, 'value').node) : endOf(path.node),
    ),
  );
  const above = [...entries.flatMap((entry) => entry.above), ...inside].filter((each) => !isExcuse(each));
  const beside = entries.flatMap((entry) => entry.beside).filter((each) => !isExcuse(each));
  if (calls.length === 0 && above.length + beside.length > 0) add('setDefined');
  if (calls[0]) Object.assign(calls[0], beside.length > 1 ? { above: [...above, ...beside] } : { above, beside });
  return calls;
}

const isDeclaredBySpread = ({ path }: Entry): boolean =>
  path.getAllPrevSiblings().some((each) => each.isSpreadElement());

function addCheck(check: Check, add: (callee: string, argument: Argument) => unknown, editor: Editor): void {
  const { isRequired, classes, values, list } = check;
  if (admitsAnything(check)) {
    if (isRequired) add('setAllowedValues', '(value) => value !== null');
  } else if (list && editor.commentsIn(startOf(list.node), endOf(list.node)).length > 0) {
    const more = isRequired ? undefined : 'null';
    add('setAllowedValues', (indent) => printEntries(entriesOf(list, editor), '[]', indent, editor, more));
  } else if (values.length > 0) {
    add('setAllowedValues', isRequired ? values : [...values, 'null']);
  } else {
    const names = typesWithNull(check).join('|');
    const types = [...classes, ...(names ? [quoted(names, editor.style)] : [])];
    add('setAllowedTypes', types.length > 1 ? types : types[0]!);
  }
}
