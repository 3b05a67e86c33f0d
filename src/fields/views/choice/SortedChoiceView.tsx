'use client';

import * as React from 'react';
import type { RootViewProps } from '../props.js';
import { ChoiceList } from './ChoiceList.js';
import { LoadChoices } from './LoadChoices.js';
import { SortChoices } from './SortChoices.js';

export function SortedChoiceView(view: RootViewProps): React.ReactElement {
  return (
    <LoadChoices {...view}>
      {(loaded) => <SortChoices {...loaded}>{(sorted) => <ChoiceList {...sorted} />}</SortChoices>}
    </LoadChoices>
  );
}
