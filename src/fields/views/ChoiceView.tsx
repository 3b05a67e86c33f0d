'use client';

import * as React from 'react';
import { ChoiceList } from './ChoiceList.js';
import { LoadChoices } from './LoadChoices.js';
import type { ViewProps } from './props.js';

export function ChoiceView(view: ViewProps): React.ReactElement {
  return <LoadChoices {...view} List={ChoiceList} />;
}
