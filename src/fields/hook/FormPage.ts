import { controlsOf } from '../views/controlsOf.js';
import { Checks } from './Checks.js';
import { focusFirstError, focusNear, focusRow, isFocusLost, traceFocus } from './focus.js';
import type { Host } from './host.js';
import { placeOf } from './lists.js';
import { updateDefaults, type Defaults } from './defaults.js';
import { afterReset, type Cue, type FormState } from './state.js';

export type RowEdit = 'add' | 'remove' | 'move';

/**
 * Ties a form's state to its element. Its listeners are native: they come before React's and a router's, a page's own
 * `onSubmit` cannot replace them, and `onReset` does not fire after an action on React 19.1.
 */
export class FormPage {
  private readonly host: Host;
  private readonly checks: Checks;
  private element: HTMLFormElement | undefined;
  private stop: (() => void) | undefined;
  private observer: MutationObserver | undefined;
  private followed: Cue | undefined;
  private readonly firstCue: Cue | undefined;
  /** What the controls may still have as their defaults. */
  private defaults: Defaults;
  private click: MouseEvent | undefined;
  /** What the first click of a double click did to the rows. */
  private firstEdit: RowEdit | undefined;
  private lastInput: EventTarget | null = null;
  private beforeEdit: { trail: Element[]; radios: HTMLInputElement[] } | undefined;

  constructor(host: Host) {
    this.host = { ...host };
    this.checks = new Checks(this.host);
    this.firstCue = host.state.cue;
    this.defaults = { form: host.form.plan, restored: host.state.restored };
  }

  /** To be called before React resets the form, which is before any layout effect. */
  commit(host: Host): void {
    Object.assign(this.host, host);
    if (host.state.restored) this.defaults = { ...this.defaults, restored: host.state.restored };
  }

  /** React also takes a ref away while a boundary hides its element, so only `disconnect` ends the tie. */
  readonly attach = (element: HTMLFormElement | null): void => {
    if (!element || element === this.element) return;
    this.element = element;
    // Until now, and with no script, only the browser's own check could tell of a date that it cannot read.
    element.noValidate = true;
    this.connect();
  };

  connect(): void {
    const { element } = this;
    if (!element) return;
    this.stop?.();
    // A control or button may stand outside its form.
    const root = element.getRootNode();
    const listeners = [
      [element, 'submit', (event: SubmitEvent) => event.target === element && this.checks.onSubmit(element, event)],
      [element, 'reset', (event: Event) => this.onReset(element, event)],
      [element, 'formdata', ({ formData }: FormDataEvent) => this.checks.onFormData(element, formData)],
      [root, 'click', (event: MouseEvent) => this.onClick(element, event)],
      [root, 'input', (event: Event) => this.onInput(element, event)],
      [root, 'change', (event: Event) => this.onInput(element, event)],
      [root, 'keyup', (event: KeyboardEvent) => this.onKeyUp(element, event)],
    ] as unknown as [EventTarget, string, EventListener][];
    for (const [target, type, listener] of listeners) target.addEventListener(type, listener, true);
    // A design system may keep a value in an input that it sets with no event. React mirrors that in the attribute.
    const observer = new MutationObserver((records) => {
      for (const { target, oldValue } of records) {
        if (oldValue !== (target as Element).getAttribute('value')) this.onEdit(element, target);
      }
    });
    observer.observe(element, { subtree: true, attributeFilter: ['value'], attributeOldValue: true });
    this.observer = observer;
    this.stop = () => {
      observer.disconnect();
      for (const [target, type, listener] of listeners) target.removeEventListener(type, listener, true);
    };
  }

  disconnect(): void {
    this.stop?.();
    this.checks.forget();
  }

  editRows(edit: RowEdit, change: (state: FormState) => FormState): void {
    const { element, click } = this;
    // The second click finds another button under the pointer.
    if (click?.eventPhase && click.detail > 1 && this.firstEdit && (edit !== 'add' || this.firstEdit !== 'add')) return;
    this.firstEdit = edit;
    this.beforeEdit = element && {
      trail: traceFocus(element),
      radios: controlsOf(element, '[type="radio"]:checked'),
    };
    this.host.update(change);
  }

  /** Does what the committed state asks of the page. */
  followCue(): void {
    const { element } = this;
    const { form, state } = this.host;
    const { cue, lists } = state;
    if (!cue || cue === this.followed) return;
    this.followed = cue;
    // A value that this commit has set is no edit.
    this.observer?.takeRecords();
    if (!element) return;
    const nameOf = (path: string): string => placeOf(form.plan, lists, path).name;

    if (cue.kind === 'rows') {
      // Rows that swap names put their radios in one group for a moment, which unchecks some.
      for (const radio of this.beforeEdit?.radios ?? []) radio.checked = true;
      const needsFocus = cue.isAdded || isFocusLost(element);
      if (needsFocus && cue.row !== undefined) focusRow(element, nameOf(`${cue.list}.${cue.row}`));
      if (isFocusLost(element)) focusNear(element, this.beforeEdit?.trail ?? []);
      this.checks.onEdit(element, nameOf(cue.list));
    } else if (cue.kind === 'reset') {
      // A button named `reset` would hide the method.
      HTMLFormElement.prototype.reset.call(element);
    } else {
      this.checks.forgetEdits();
      // By the time that a page is hydrated, someone may be typing in it.
      if (cue === this.firstCue && !isFocusLost(element)) return;
      focusFirstError(element, new Map([...state.errors].map(([path, { message }]) => [nameOf(path), message])));
    }
  }

  private onReset(element: HTMLFormElement, event: Event): void {
    const { form, state, update } = this.host;
    const hasJustFailed = state.cue?.kind === 'failure' && state.cue !== this.followed;
    // React resets a form in a task of its own, so never within a click.
    const isReacts = hasJustFailed || (this.checks.isActionPending && !this.click?.eventPhase);
    this.checks.onActionEnd();
    if (isReacts && state.result && !state.result.ok) return event.preventDefault();

    const defaults = { form: form.plan, restored: state.restored };
    updateDefaults(element, this.defaults, defaults);
    this.defaults = defaults;
    this.followed = state.cue;
    this.checks.forget();
    if (afterReset(state) !== state) update(afterReset);
  }

  private onClick(element: HTMLFormElement, event: MouseEvent): void {
    this.click = event;
    if (event.detail < 2) this.firstEdit = undefined;
    const button = (event.target as Element).closest?.<HTMLButtonElement>('button, input');
    if (button?.form !== element) return;
    if (button.type === 'reset') this.checks.onActionEnd();
    // A quick action is over before the second click, which would submit the emptied form.
    if (button.type === 'submit' && event.detail > 1) event.preventDefault();
  }

  private onInput(element: HTMLFormElement, { type, target }: Event): void {
    // The `change` of a text comes only as the focus leaves it, and tells nothing new.
    const isEcho = type === 'change' && target === this.lastInput;
    this.lastInput = type === 'input' ? target : null;
    if (!isEcho) this.onEdit(element, target);
  }

  /** Half a date has no value, so clearing it fires no `input`. */
  private onKeyUp(element: HTMLFormElement, { key, target }: KeyboardEvent): void {
    const clears = key === 'Backspace' || key === 'Delete';
    if (clears && (target as HTMLInputElement).type === 'date') this.onEdit(element, target);
  }

  private onEdit(element: HTMLFormElement, target: EventTarget | null): void {
    const { form, name = '' } = target as HTMLInputElement;
    if (form === element) this.checks.onEdit(element, name);
  }
}
