'use client';

import * as React from 'react';
import { nativeProps, type ViewProps } from './props.js';
import { Row, tiesOf } from './Row.js';

interface InputViewProps extends ViewProps {
  /** The id of an error that is shown outside this row. */
  errorId?: string | undefined;
}

export function InputView({ type, props, errorId }: InputViewProps): React.ReactElement {
  const id = React.useId();
  const ties = tiesOf(props, id, errorId);
  return (
    <Row props={props} id={id} labelFor={ties.id}>
      <input
        name={props.name as string}
        required={!!props.required}
        disabled={!!props.disabled}
        {...type['~behavior'].attributes?.(props)}
        {...nativeProps({ type, props })}
        {...ties}
      />
    </Row>
  );
}
