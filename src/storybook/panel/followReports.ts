import { useSyncExternalStore } from 'react';
import { FORCE_REMOUNT, STORY_ARGS_UPDATED, STORY_CHANGED } from 'storybook/internal/core-events';
import { useStorybookState, type API } from 'storybook/manager-api';
import { REPORT_EVENT, type Report } from '../report.js';

/** Listens from now on, also while the panel is closed. Returns a hook that gives the current story's report. */
export function followReports(api: API): () => Report | undefined {
  let latest: { storyId: string; report: Report } | undefined;
  const listeners = new Set<() => void>();

  function set(next: typeof latest): void {
    latest = next;
    listeners.forEach((listener) => listener());
  }

  function subscribe(listener: () => void): () => void {
    listeners.add(listener);
    return () => listeners.delete(listener);
  }

  api.on(REPORT_EVENT, (storyId: string, json: string | null) => {
    if (json) set({ storyId, report: JSON.parse(json) as Report });
    else if (latest?.storyId === storyId) set(undefined);
  });
  api.on(STORY_CHANGED, (storyId: string) => {
    if (latest?.storyId !== storyId) set(undefined);
  });
  // Storybook leaves a story that threw blank, whatever its controls then say.
  api.on(STORY_ARGS_UPDATED, ({ storyId }: { storyId: string }) => {
    if (latest?.storyId === storyId && latest.report.crash !== undefined) api.emit(FORCE_REMOUNT, { storyId });
  });

  return function useReport() {
    const current = useSyncExternalStore(subscribe, () => latest);
    return useStorybookState().storyId === current?.storyId ? current.report : undefined;
  };
}
