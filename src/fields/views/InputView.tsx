'use client';

import * as React from 'react';
import { controlOf, isShown } from '../core/type/present.js';
import { nativeProps, type ViewProps } from './props.js';
import { Row, tiesOf } from './Row.js';
import { useProblem } from './useProblem.js';
import { useUnreadDate } from './useUnreadDate.js';

interface InputViewProps extends ViewProps {
  /** The id of an error that is shown outside this row. */
  errorId?: string | undefined;
}

function LostLines({ type, props }: ViewProps): null {
  useProblem(type, `The default of the field "${props.name}" has line breaks, which an input drops. Use a textarea.`);
  return null;
}

/** An `<input>` or a `<textarea>` in its row. */
export function InputView({ type, props, errorId }: InputViewProps): React.ReactElement {
  const id = React.useId();
  const ties = tiesOf(props, id, errorId);
  const behavior = type['~behavior'];
  useUnreadDate(behavior, ties.id);
  const Control = behavior.kind === 'textarea' ? 'textarea' : 'input';
  // Beside an error, the default is what a visitor sent.
  const losesLines =
    behavior.kind === 'text' && !isShown(props.error) && /[\r\n]/.test(String(props.defaultValue).trim());
  return (
    <Row props={props} id={id} labelFor={ties.id} isLabelAfter={behavior.kind === 'checkbox'}>
      <Control
        // A server's separators may differ from the browser's, by the age of their locale data.
        suppressHydrationWarning={!!props.grouping}
        {...controlOf(behavior, props)}
        {...nativeProps({ type, props })}
        {...ties}
      />
      {losesLines && <LostLines type={type} props={props} />}
    </Row>
  );
}
