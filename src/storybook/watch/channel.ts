import { addons } from 'storybook/preview-api';
import { OPEN_EVENT, REPORT_EVENT } from '../report.js';
import { StoryWatch } from './StoryWatch.js';

let stopListening: (() => void) | undefined;

/** A watch that talks to the panel. It listens until another reports, as a story that crashed is no longer mounted. */
export function createReportingWatch(storyId: string): StoryWatch {
  const watch = new StoryWatch((report) => {
    const channel = addons.getChannel();
    if (report) {
      stopListening?.();
      channel.on(OPEN_EVENT, onOpen);
      stopListening = () => channel.off(OPEN_EVENT, onOpen);
    }
    channel.emit(REPORT_EVENT, storyId, report);
  });

  function onOpen(askedId: string, rowId: string, pages: number): void {
    if (askedId === storyId) watch.open(rowId, pages);
  }

  return watch;
}
