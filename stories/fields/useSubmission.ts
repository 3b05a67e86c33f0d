import { useActionState, useLayoutEffect, useRef, type ComponentProps, type RefObject } from 'react';

interface Submission<Result> {
  result: Result | undefined;
  formProps: { ref: RefObject<HTMLFormElement | null>; action: (data: FormData) => void; noValidate: true };
  submitProps: Pick<ComponentProps<'button'>, 'disabled' | 'onClick'>;
}

/** Moves the focus to the first error, or else to the form's `<output>`. */
function focusOutcome(form: HTMLFormElement): void {
  const first =
    form.querySelector<HTMLElement>('[aria-invalid="true"], [role="alert"]') ?? form.querySelector('output');
  // A fieldset hands the focus to its first control.
  const target =
    first?.querySelector<HTMLElement>('input:enabled, select:enabled, textarea:enabled, button:enabled') ?? first;
  if (!target) return;
  if (target.tabIndex < 0) target.tabIndex = -1;
  target.focus();
  if (target instanceof HTMLInputElement) target.select();
}

/** A form action whose outcome cannot be missed, and that a double click runs once. */
export function useSubmission<Result extends object>(
  submit: (data: FormData) => Promise<Result>,
  initialResult?: Result,
): Submission<Result> {
  const [latest, action, isPending] = useActionState<{ result: Result } | undefined, FormData>(
    async (_, data) => ({ result: await submit(data) }),
    undefined,
  );
  const ref = useRef<HTMLFormElement>(null);
  useLayoutEffect(() => {
    if (latest && ref.current) focusOutcome(ref.current);
  }, [latest]);

  return {
    result: latest?.result ?? initialResult,
    // With `noValidate`, every error is the action's.
    formProps: { ref, action, noValidate: true },
    submitProps: {
      disabled: isPending,
      // A quick action is over before the second click of a double click.
      onClick: (event) => event.detail > 1 && event.preventDefault(),
    },
  };
}
