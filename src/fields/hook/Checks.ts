import type { Loads } from '../core/form/submission.js';
import { completeEntries, fingerprintOf } from './entries.js';
import { isWithin, pathOfName } from './lists.js';
import type { Host } from './host.js';
import { afterCheck, errorsByPath, type Errors } from './state.js';

type Submitter = HTMLButtonElement | null;

/** For how many milliseconds a submission that gets no answer keeps an equal one from being sent. */
const PATIENCE = 10_000;

/** An action always ends, with a reset. React leaves these traces of one, in the browser and on a server. */
function hasAction(element: HTMLFormElement, submitter: Submitter): boolean {
  return submitter?.hasAttribute('formaction')
    ? submitter.matches('[formaction^="javascript:"], [name^="$ACTION"]')
    : element.matches('[action^="javascript:"]') || !!element.querySelector('input[name^="$ACTION"]');
}

/** Checks a form in the browser, at submit and as it is mended, and sends it once it passes. */
export class Checks {
  /** Whether React may reset the form for what was sent last. */
  isActionPending = false;
  /** The number of the latest check. The answer of any other is dropped. */
  private turn = 0;
  private edited = new Set<string>();
  private loads: Loads = new Map();
  private wanted: { submitter: Submitter } | undefined;
  private unanswered: { fingerprint: string; submitter: Submitter; until: number; result: unknown } | undefined;
  private sending: { event?: Event; isForAction: boolean; isTaken: boolean } | undefined;
  /** How often the form's entries have been taken. It stays 0 where there is no `formdata` event. */
  private takings = 0;

  constructor(private readonly host: Host) {}

  onSubmit(element: HTMLFormElement, event: SubmitEvent): void {
    if (this.sending) return void (this.sending.event = event);
    const submitter = (event.submitter ?? null) as Submitter;
    event.preventDefault();
    event.stopImmediatePropagation();
    if (this.isRepeat(element, submitter)) return;
    if (submitter?.formNoValidate) {
      return void setTimeout(() => this.isRepeat(element, submitter) || this.send(element, submitter));
    }
    this.wanted = { submitter };
    this.loads = new Map();
    void this.check(element, ++this.turn);
  }

  onFormData(element: HTMLFormElement, data: FormData): void {
    const { sending } = this;
    this.takings++;
    // React cancels the event before it takes an action's entries. Until then, it is the page that looks at them.
    if (sending && (!sending.isForAction || sending.event?.defaultPrevented)) sending.isTaken = true;
    completeEntries(this.host.form.plan, element, data);
  }

  /** `name` is `''` for a design system's control that keeps its value in another. */
  onEdit(element: HTMLFormElement, name: string): void {
    const { form, state } = this.host;
    const path = pathOfName(form.plan, state.lists, name);
    // Any field may be the cause of what a rule refused.
    const matters = !name || [...state.watched].some(([one, { code }]) => code === 'custom' || isWithin(path, one));
    if (!this.wanted && !(matters && state.watched.size > 0)) return;
    if (name) this.edited.add(path);
    const turn = ++this.turn;
    // By then, the page's own handlers have had their say.
    setTimeout(() => turn === this.turn && this.check(element, turn));
  }

  /** Drops the check under way, whose entries are older than what the form shows now. */
  forget(): void {
    this.turn++;
    this.wanted = undefined;
    this.edited.clear();
  }

  /** What was edited before a failure came is no reason to clear its errors. */
  forgetEdits(): void {
    if (!this.wanted) this.forget();
  }

  onActionEnd(): void {
    this.isActionPending = false;
    this.unanswered = undefined;
  }

  private entriesOf(element: HTMLFormElement, submitter?: Submitter): FormData {
    const { takings } = this;
    const data = new FormData(element, submitter?.form === element ? submitter : undefined);
    if (this.takings === takings) completeEntries(this.host.form.plan, element, data);
    return data;
  }

  private isRepeat(element: HTMLFormElement, submitter: Submitter): boolean {
    const { unanswered: last, host } = this;
    if (!last || (host.state.result && host.state.result !== last.result) || Date.now() > last.until) return false;
    return last.submitter === submitter && last.fingerprint === fingerprintOf(this.entriesOf(element));
  }

  private async check(element: HTMLFormElement, turn: number): Promise<void> {
    const { host, wanted } = this;
    const { form, state } = host;
    const result = await form.parse(this.entriesOf(element, wanted?.submitter), this.loads).catch(() => undefined);
    // Chromium drops a `requestSubmit` that is made in a microtask after the click.
    if (wanted && result?.ok !== false) await new Promise((resolve) => setTimeout(resolve));
    if (turn !== this.turn) return;

    // A callback that threw may need the server. Then nothing is known but what was edited.
    const known: Errors = wanted ? new Map() : this.withoutEdited(host.state.errors);
    const found = result?.ok === false ? errorsByPath(form.plan, state.lists, result) : result ? new Map() : known;
    const check = { found, edited: [...this.edited], isForSubmit: !!wanted };
    this.forget();
    // React may render once more to learn that a state is the same.
    if (afterCheck(host.state, check) !== host.state) host.update((latest) => afterCheck(latest, check));
    if (wanted && found.size === 0) this.send(element, wanted.submitter);
  }

  private withoutEdited(errors: Errors): Errors {
    return new Map([...errors].filter(([path]) => ![...this.edited].some((one) => isWithin(one, path))));
  }

  private send(element: HTMLFormElement, submitter: Submitter): void {
    if (!element.isConnected) return;
    this.noteSent(element, submitter);
    const sending = (this.sending = { isForAction: hasAction(element, submitter), isTaken: false });
    // A control named `requestSubmit` would hide the method.
    HTMLFormElement.prototype.requestSubmit.call(element, submitter?.form === element ? submitter : undefined);
    this.sending = undefined;
    // Nobody took the entries, so the page has called the submission off, and no answer will come.
    if (this.takings > 0 && !sending.isTaken) this.onActionEnd();
  }

  private noteSent(element: HTMLFormElement, submitter: Submitter): void {
    const { host } = this;
    const { lists, result } = host.state;
    this.forget();
    this.isActionPending = element.hasAttribute('action') || !!submitter?.hasAttribute('formaction');
    if (this.isActionPending || host.takesResults) {
      const fingerprint = fingerprintOf(this.entriesOf(element));
      this.unanswered = {
        fingerprint,
        submitter,
        until: hasAction(element, submitter) ? Infinity : Date.now() + PATIENCE,
        result,
      };
    }
    host.update((state) => ({ ...state, sent: lists }));
  }
}
