import type { Preview } from '@storybook/react-vite';
import '../stories/components/design-system.css';

const preview: Preview = {
  tags: ['autodocs'],
  parameters: {
    options: { storySort: { order: ['Design system', ['Button', 'IconButton', 'DataTable', 'Menu'], 'Validation'] } },
  },
};

export default preview;
