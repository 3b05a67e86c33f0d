import type { OptionsResolver } from 'react-options-resolver';
import { UPDATE_STORY_ARGS } from 'storybook/internal/core-events';
import { addons } from 'storybook/preview-api';
import { offer } from '../argTypes/choices.js';
import { survivesJson } from '../argTypes/control.js';
import { CHOICES_EVENT, OPEN_EVENT, REPORT_EVENT } from '../report.js';
import { addedValues, type Allowances } from './allowances.js';
import { StoryWatch } from './StoryWatch.js';

let stopListening: (() => void) | undefined;

/** Makes a function that has a story's controls offer what the providers around it allow. */
export const offerChoices =
  (storyId: string, isInDocs: boolean) =>
  (resolver: OptionsResolver, allowances: Allowances): void => {
    const added = allowances.length > 0 ? addedValues(resolver, allowances) : undefined;
    const changed = offer(storyId, (name) => added?.get(name)?.filter(survivesJson) ?? []);
    if (changed.length === 0) return;
    const channel = addons.getChannel();
    // A docs page draws its controls again only when the args change.
    if (isInDocs) channel.emit(UPDATE_STORY_ARGS, { storyId, updatedArgs: {} });
    else channel.emit(CHOICES_EVENT, storyId, JSON.stringify(changed));
  };

/** A watch that talks to the panel. It listens until another reports, as a story that crashed is no longer mounted. */
export function createReportingWatch(storyId: string): StoryWatch {
  const watch = new StoryWatch(
    (report) => {
      const channel = addons.getChannel();
      if (report) {
        stopListening?.();
        channel.on(OPEN_EVENT, onOpen);
        stopListening = () => channel.off(OPEN_EVENT, onOpen);
      }
      channel.emit(REPORT_EVENT, storyId, report);
    },
    offerChoices(storyId, false),
  );

  function onOpen(askedId: string, rowId: string, pages: number): void {
    if (askedId === storyId) watch.open(rowId, pages);
  }

  return watch;
}
