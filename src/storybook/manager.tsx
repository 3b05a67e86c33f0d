/** @jsxRuntime classic */
// The manager runs its own React 18, which the automatic JSX runtime of the user's React would not match.
import React from 'react';
import { AddonPanel } from 'storybook/internal/components';
import type { ArgTypes } from 'storybook/internal/types';
import { addons, types } from 'storybook/manager-api';
import { ActionsContext, createActions } from './panel/actions.js';
import { Panel, Title } from './panel/Panel.js';
import { followReports } from './panel/followReports.js';
import { ADDON_ID, CHOICES_EVENT, PARAMETER } from './report.js';

addons.register(ADDON_ID, (api) => {
  const useReport = followReports(api);
  const actions = createActions(api);
  const LiveTitle = (): React.ReactElement => <Title report={useReport()} />;
  const LivePanel = (): React.ReactElement => <Panel report={useReport()} />;

  api.on(CHOICES_EVENT, (storyId: string, json: string) => {
    const lists = JSON.parse(json) as [name: string, options: unknown[]][];
    const { argTypes } = (api.getData(storyId) ?? {}) as { argTypes?: ArgTypes };
    const changed = lists.map(([name, options]) => [name, { ...argTypes?.[name], options }]);
    if (argTypes) void api.updateStory(storyId, { argTypes: { ...argTypes, ...Object.fromEntries(changed) } });
  });

  addons.add(`${ADDON_ID}/panel`, {
    type: types.PANEL,
    paramKey: PARAMETER,
    title: () => <LiveTitle />,
    render: ({ active }) => (
      <AddonPanel active={active ?? false}>
        <ActionsContext.Provider value={actions}>
          <LivePanel />
        </ActionsContext.Provider>
      </AddonPanel>
    ),
  });
});
