'use client';

import * as React from 'react';
import { UNREAD_DATE } from '../core/date/unreadDate.js';
import type { Behavior } from '../core/type/behavior.js';
import { controlsOf } from './controlsOf.js';

/** Puts an entry that `parse` refuses in place of each date that the browser could not read. */
export function flagUnreadDates(form: HTMLFormElement, data: FormData): void {
  for (const { name, validity } of controlsOf(form, '[type="date"]')) {
    if (validity.badInput && data.has(name)) data.set(name, UNREAD_DATE);
  }
}

const onFormData = ({ target, formData }: FormDataEvent): void => flagUnreadDates(target as HTMLFormElement, formData);

/** Has the form of a date input do that whenever its entries are taken. All its dates share the one listener. */
export function useUnreadDate({ kind }: Behavior, id: string): void {
  React.useEffect(() => {
    if (kind !== 'date') return;
    (document.getElementById(id) as HTMLInputElement | null)?.form?.addEventListener('formdata', onFormData);
  }, [kind, id]);
}
