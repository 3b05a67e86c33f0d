import type { Preview } from '@storybook/react-vite';
import '../stories/components/design-system.css';

const preview: Preview = {
  tags: ['autodocs'],
  parameters: {
    options: {
      storySort: {
        order: [
          'Introduction',
          'Design system',
          ['Button', 'IconButton', 'Input', 'Textarea', 'Select', 'Checkbox', 'DataTable', 'Menu'],
          'Recipes',
          'Validation',
        ],
      },
    },
  },
};

export default preview;
