import { createContext } from 'react';
import type { API } from 'storybook/manager-api';
import { OPEN_EVENT } from '../report.js';

/** What the panel can ask of the current story. */
export interface Actions {
  open(rowId: string, pages: number): void;
  unset(arg: string): void;
}

export const ActionsContext = createContext<Actions | undefined>(undefined);

export function createActions(api: API): Actions {
  return {
    open: (rowId, pages) => api.emit(OPEN_EVENT, api.getCurrentStoryData().id, rowId, pages),
    unset(arg) {
      const story = api.getCurrentStoryData();
      // Not `resetStoryArgs`, which brings back the story's own value.
      if (story.type === 'story') api.updateStoryArgs(story, { [arg]: undefined });
    },
  };
}
