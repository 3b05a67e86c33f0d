import { controlsOf } from '../views/controlsOf.js';
import { isWithin } from './lists.js';

const CONTROLS = 'input, select, textarea, button, a[href], [tabindex]';

const focusedIn = (node: Node): Element | null => (node.getRootNode() as Document).activeElement;

export function isFocusLost(form: HTMLFormElement): boolean {
  const focused = focusedIn(form);
  return !focused || focused.matches('body, :disabled');
}

/** Tells whether the element took the focus. A design system's stand-in for its native control is passed over. */
function tryFocus(element: HTMLElement): boolean {
  if (element.matches('[aria-hidden="true"], [type="hidden"]')) return false;
  // A group of radios is entered at the one that is chosen.
  const { type, name, form } = element as HTMLInputElement;
  const chosen = type === 'radio' && form && controlsOf(form, 'input:checked').find((one) => one.name === name);
  (chosen || element).focus();
  return focusedIn(element) === (chosen || element);
}

function forceFocus(element: HTMLElement): boolean {
  if (tryFocus(element)) return true;
  element.tabIndex = -1;
  return tryFocus(element);
}

/** A name and those of all around it, but for the form's. */
const namesAround = (name: string): string[] => name.split('.').map((_, at, keys) => keys.slice(0, at + 1).join('.'));

/** Focuses the first control that has an error, its own or a group's, or else the text of an error that has none. */
export function focusFirstError(form: HTMLFormElement, messages: ReadonlyMap<string, string>): void {
  const controls = controlsOf(form).filter((control) => !control.matches('[type="hidden"], :disabled'));
  const faulty = new Set<Element>(
    controls.filter(({ name }) => namesAround(name).some((one) => one && messages.has(one))),
  );
  const placed = new Set(controls.flatMap(({ name }) => (name ? namesAround(name) : [])));
  const unplaced = [...messages].flatMap(([name, message]) => (placed.has(name) ? [] : [message]));
  const showsUnplaced = ({ childNodes }: Element): boolean =>
    Array.from(childNodes).some(({ nodeValue }) => unplaced.some((message) => nodeValue?.includes(message)));

  for (const element of Array.from(form.querySelectorAll<HTMLElement>('*'))) {
    if ((faulty.has(element) || element.matches('[aria-invalid="true"]')) && tryFocus(element)) return;
    if (unplaced.length > 0 && showsUnplaced(element) && forceFocus(element)) return;
  }
  if (![...faulty].some((control) => tryFocus(control as HTMLElement))) forceFocus(form);
}

export function focusRow(form: HTMLFormElement, rowName: string): boolean {
  return controlsOf(form).some((control) => isWithin(control.name, rowName) && tryFocus(control));
}

/** The focused element and all around it, from the inside out. */
export function traceFocus(form: HTMLFormElement): Element[] {
  const trail: Element[] = [];
  for (let at = focusedIn(form); at && at !== form && form.contains(at); at = at.parentElement) trail.push(at);
  return trail;
}

/** Focuses the control nearest to where the focus was. */
export function focusNear(form: HTMLFormElement, trail: readonly Element[]): void {
  const hasTaken = [...trail, form].some(
    (around) => around.isConnected && Array.from(around.querySelectorAll<HTMLElement>(CONTROLS)).some(tryFocus),
  );
  if (!hasTaken) forceFocus(form);
}
