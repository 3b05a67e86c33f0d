'use client';

import * as React from 'react';
import { nativeProps, type ViewProps } from './props.js';
import { Legend, Notes, Row, tiesOf } from './Row.js';

/** The frame of a group or list. */
export function FieldsetView({ type, props }: ViewProps): React.ReactElement {
  const id = React.useId();
  const { children, ...native } = nativeProps({ type, props });
  return (
    <Row props={{ name: props.name, slotProps: props.slotProps }} id={id}>
      <fieldset disabled={!!props.disabled} {...native} {...tiesOf(props, id)}>
        <Legend props={props} />
        {children as React.ReactNode}
        <Notes props={props} id={id} />
      </fieldset>
    </Row>
  );
}
