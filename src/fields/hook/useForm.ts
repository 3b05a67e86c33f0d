'use client';

import * as React from 'react';
import { InvalidOptionsError } from '../../index.js';
import type { PlannedForm } from '../core/form/defineFields.js';
import type { Field } from '../core/types/field.js';
import type { FieldSet } from '../core/types/form.js';
import { useBeforePaint } from '../views/useBeforePaint.js';
import { addRow, mayChange, moveRow, removeRow, rowsShown } from './editRows.js';
import { FormPage, type RowEdit } from './FormPage.js';
import { showForm } from './show.js';
import { afterResult, blankState, withResult, type FormState } from './state.js';
import type { Form, FormOptions } from './types.js';

/**
 * Runs a form in the browser. It checks the entries by `parse` before they are sent, keeps them all through a failure,
 * moves the focus to the first error, and holds the rows of lists. Typing renders nothing unless an error changes.
 *
 * @example
 * const [result, action] = useActionState(register, undefined);
 * const form = useForm(signup, { result });
 * <form {...form.formProps} action={action}><EmailField {...form.props('email')} /></form>;
 */
export function useForm<Fields extends Record<string, Field>, Own extends '' = never>(
  fields: FieldSet<Fields, Own>,
  options?: FormOptions,
): Form<Fields>;
export function useForm(fields: object, options: FormOptions = {}): object {
  const form = (fields as { '~form'?: PlannedForm } | undefined)?.['~form'];
  if (!form) throw new InvalidOptionsError('useForm takes what defineFields returns.');
  if ('ok' in options) throw new InvalidOptionsError('useForm takes a result by name: useForm(fields, { result }).');
  const { plan } = form;
  const { result } = options;

  const [held, update] = React.useState(() =>
    result?.ok === false ? afterResult(plan, blankState(), result) : blankState(result),
  );
  const state = withResult(plan, held, result);
  if (state !== held) update(state);

  const host = { form, state, update, takesResults: 'result' in options };
  const [page] = React.useState(() => new FormPage(host));
  React.useInsertionEffect(() => page.commit(host));
  useBeforePaint(() => page.followCue(), [page, state.cue]);
  React.useEffect(() => {
    page.connect();
    return () => page.disconnect();
  }, [page]);

  return React.useMemo(() => {
    // Each row may ask whether it can be removed.
    const lists = new Map<string, readonly number[]>();
    const rowsAt = (path: string): readonly number[] =>
      lists.get(path) ?? lists.set(path, rowsShown(plan, state, path)).get(path)!;
    function editRows(path: string, edit: RowEdit, change: (state: FormState) => FormState): void {
      // A wrong path throws here, and not in a later render.
      rowsAt(path);
      page.editRows(edit, change);
    }
    return {
      formProps: {
        ref: page.attach,
        // For a page that puts its own `ref` after these.
        onFocusCapture: (event: React.FocusEvent<HTMLFormElement>) => page.attach(event.currentTarget),
      },
      ...showForm(plan, state),
      rows: (path: string) => [...rowsAt(path)],
      canAddRow: (path: string) => mayChange(plan, path, rowsAt(path), 1),
      canRemoveRow: (path: string) => mayChange(plan, path, rowsAt(path), -1),
      addRow: (path: string) => editRows(path, 'add', (latest) => addRow(plan, latest, path)),
      removeRow: (path: string, row: number) =>
        editRows(path, 'remove', (latest) => removeRow(plan, latest, path, row)),
      moveRow: (path: string, row: number, position: number) =>
        editRows(path, 'move', (latest) => moveRow(plan, latest, path, row, position)),
    };
  }, [page, plan, state]);
}
