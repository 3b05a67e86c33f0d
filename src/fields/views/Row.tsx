'use client';

import * as React from 'react';
import type { Options } from '../core/behavior.js';
import { asObject } from './props.js';

type Slot = 'row' | 'label' | 'help' | 'error';

export function slotOf(props: Options, slot: Slot): React.HTMLAttributes<HTMLElement> {
  return asObject(asObject(props.slotProps)[slot]);
}

/** Whether React would render something for this node. */
export function isShown(node: unknown): boolean {
  return node !== undefined && node !== null && node !== '' && typeof node !== 'boolean';
}

/** The id of the help or the error, if it is shown. */
export function noteId(props: Options, slot: 'help' | 'error', id: string): string | undefined {
  return isShown(props[slot]) ? (slotOf(props, slot).id ?? `${id}-${slot}`) : undefined;
}

export interface Ties {
  id: string;
  'aria-describedby': string | undefined;
  'aria-invalid': React.AriaAttributes['aria-invalid'];
}

/** The attributes that tie a control to the rest of its row, added to any that the user gave it. */
export function tiesOf(props: Options, id: string, errorId: string | undefined = noteId(props, 'error', id)): Ties {
  const given = props as Partial<Ties>;
  const notes = [given['aria-describedby'], noteId(props, 'help', id), errorId];
  return {
    id: given.id ?? id,
    'aria-describedby': notes.filter(Boolean).join(' ') || undefined,
    'aria-invalid': errorId !== undefined || given['aria-invalid'],
  };
}

interface RowProps {
  props: Options;
  /** From `useId`, as passed to `tiesOf`. */
  id: string;
  /** The id of the control, unless that has a label of its own. */
  labelFor?: string;
  children: React.ReactNode;
}

/** A control with its label, help and error. */
export function Row({ props, id, labelFor, children }: RowProps): React.ReactElement {
  const { name, label, help, error } = props as Record<string, React.ReactNode>;
  return (
    <div data-field={name} {...slotOf(props, 'row')}>
      {labelFor !== undefined && isShown(label) && (
        <label htmlFor={labelFor} {...slotOf(props, 'label')}>
          {label}
        </label>
      )}
      {children}
      {isShown(help) && (
        <div {...slotOf(props, 'help')} id={noteId(props, 'help', id)}>
          {help}
        </div>
      )}
      {isShown(error) && (
        <div role="alert" {...slotOf(props, 'error')} id={noteId(props, 'error', id)}>
          {error}
        </div>
      )}
    </div>
  );
}
