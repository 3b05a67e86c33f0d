'use client';

import * as React from 'react';
import { controlOf } from '../core/type/present.js';
import { nativeProps, type ViewProps } from './props.js';
import { Notes } from './Row.js';

export function HiddenView({ type, props }: ViewProps): React.ReactElement {
  const id = React.useId();
  return (
    <>
      <input {...controlOf(type['~behavior'], props)} {...nativeProps({ type, props })} />
      <Notes props={{ error: props.error, slotProps: props.slotProps }} id={id} />
    </>
  );
}
