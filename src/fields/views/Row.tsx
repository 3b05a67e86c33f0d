'use client';

import * as React from 'react';
import type { Options } from '../core/type/plan.js';
import { isShown } from '../core/type/present.js';
import { asObject } from './props.js';

type Slot = 'row' | 'label' | 'help' | 'error';

function slotOf(props: Options, slot: Slot): React.HTMLAttributes<HTMLElement> {
  return asObject(asObject(props.slotProps)[slot]);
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

interface NotesProps {
  props: Options;
  /** From `useId`, as passed to `tiesOf`. */
  id: string;
}

/** A field's help and error. */
export function Notes({ props, id }: NotesProps): React.ReactElement {
  const { help, error } = props as Record<string, React.ReactNode>;
  return (
    <>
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
    </>
  );
}

/** The label of a `<fieldset>`. */
export function Legend({ props }: { props: Options }): React.ReactNode {
  return isShown(props.label) && <legend {...slotOf(props, 'label')}>{props.label as React.ReactNode}</legend>;
}

interface RowProps extends NotesProps {
  /** The id of the control, unless that has a label of its own. */
  labelFor?: string;
  isLabelAfter?: boolean;
  children: React.ReactNode;
}

/** A control with its label, help and error. */
export function Row({ props, id, labelFor, isLabelAfter, children }: RowProps): React.ReactElement {
  const label = labelFor !== undefined && isShown(props.label) && (
    <label htmlFor={labelFor} {...slotOf(props, 'label')}>
      {props.label as React.ReactNode}
    </label>
  );
  return (
    <div data-field={props.name} {...slotOf(props, 'row')}>
      {!isLabelAfter && label}
      {children}
      {isLabelAfter && label}
      <Notes props={props} id={id} />
    </div>
  );
}
