import { join } from 'node:path';
import type { StorybookConfig } from '@storybook/react-vite';

const config: StorybookConfig = {
  framework: '@storybook/react-vite',
  stories: ['../stories/Introduction.mdx', '../stories/**/*.stories.tsx'],
  addons: ['@storybook/addon-docs', 'react-options-resolver/storybook'],
  // Apart from preview.ts, so that tests which compose stories load no docs blocks.
  previewAnnotations: (entries = []) => [...entries, join(import.meta.dirname, 'docsPage.tsx')],
  core: { disableTelemetry: true, disableWhatsNewNotifications: true },
  features: { sidebarOnboardingChecklist: false },
};

export default config;
