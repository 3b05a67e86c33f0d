'use client';

import * as React from 'react';
import type { RootViewProps } from '../props.js';
import { ChoiceList } from './ChoiceList.js';
import { LoadChoices } from './LoadChoices.js';

export function ChoiceView(view: RootViewProps): React.ReactElement {
  return <LoadChoices {...view} List={ChoiceList} />;
}
