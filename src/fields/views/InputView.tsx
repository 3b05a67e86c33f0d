'use client';

import * as React from 'react';
import { controlOf } from '../core/type/present.js';
import { nativeProps, type ViewProps } from './props.js';
import { Row, tiesOf } from './Row.js';

interface InputViewProps extends ViewProps {
  /** The id of an error that is shown outside this row. */
  errorId?: string | undefined;
}

/** An `<input>` or a `<textarea>` in its row. */
export function InputView({ type, props, errorId }: InputViewProps): React.ReactElement {
  const id = React.useId();
  const ties = tiesOf(props, id, errorId);
  const behavior = type['~behavior'];
  const Control = behavior.kind === 'textarea' ? 'textarea' : 'input';
  return (
    <Row props={props} id={id} labelFor={ties.id} isLabelAfter={behavior.kind === 'checkbox'}>
      <Control
        // A server's separators may differ from the browser's, by the age of their locale data.
        suppressHydrationWarning={!!props.grouping}
        {...controlOf(behavior, props)}
        {...nativeProps({ type, props })}
        {...ties}
      />
    </Row>
  );
}
