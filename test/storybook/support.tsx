import { composeStory, setProjectAnnotations } from '@storybook/react-vite';
import { act } from '@testing-library/react';
import * as addon from 'react-options-resolver/storybook/preview';
import { addons, mockChannel } from 'storybook/preview-api';
import { REPORT_EVENT, type Report } from '../../src/storybook/report.js';

/** Sets the addon up as a user's tests do, and listens where the panel would. */
export function setUpAddon(preview = {}) {
  const channel = mockChannel();
  addons.setChannel(channel);
  setProjectAnnotations([addon, preview]);

  let sent: (Report | null)[] = [];
  channel.on(REPORT_EVENT, (_storyId, json) => sent.push(JSON.parse(json)));
  beforeEach(() => {
    vi.spyOn(console, 'error').mockImplementation(() => {});
    vi.spyOn(console, 'warn').mockImplementation(() => {});
  });
  afterEach(() => vi.restoreAllMocks());
  // After the last test's unmount has been reported.
  beforeEach(async () => {
    await Promise.resolve();
    sent = [];
  });

  /** What the panel shows now. */
  async function report() {
    await act(async () => {});
    return sent.at(-1);
  }
  async function issues() {
    return (await report())?.issues.map(({ code, path }) => `${code} ${path}`.trim());
  }
  return { report, issues };
}

export function storyOf(component, story = {}) {
  return composeStory(story, { title: 'Test', component });
}
