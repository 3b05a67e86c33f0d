import { composeStories } from '@storybook/react-vite';
import { render } from '@testing-library/react';
import preview from '../../.storybook/preview.js';
import { setUpAddon } from './support.js';

const { issues, report } = setUpAddon(preview);
const throwing = { parameters: { optionsResolver: { onIssue: 'throw' } } };

const { '../../stories/Issues.stories.tsx': issueStories, ...files } = import.meta.glob(
  '../../stories/**/*.stories.tsx',
  { eager: true },
);

describe.each(Object.entries(files))('%s', (_file, stories) => {
  it.each(Object.entries(composeStories(stories, throwing)))('%s renders with no issue', async (_name, Story) => {
    const canvasElement = document.body.appendChild(document.createElement('div'));
    await Story.run({ canvasElement });

    expect(canvasElement.innerHTML).not.toBe('');
    expect(await issues()).toEqual([]);
    expect(console.error).not.toHaveBeenCalled();
    // Unmounts it, which Storybook leaves to the next story's start.
    await Story.load();
    canvasElement.remove();
  });
});

describe('the stories of issues', () => {
  const expected = {
    InvalidValue: ['invalid_value variant'],
    InvalidType: ['invalid_type iconSize'],
    Missing: ['missing label'],
    Undeclared: ['undeclared varient'],
    Rule: ['rule'],
    Deprecated: ['deprecated text'],
    Typo: ['typo Label'],
    TooDeep: ['too_deep parent.parent'],
    InsideGroups: ['invalid_value columns[1].align', 'undeclared columns[2].widht', 'invalid_type pagination.pageSize'],
    FromProvider: ['invalid_value size'],
  };

  it.each(Object.entries(composeStories(issueStories)))('%s raises its issue', async (name, Story) => {
    render(<Story />);
    expect(await issues()).toEqual(expected[name]);
  });

  it('FromProvider blames the provider', async () => {
    const { FromProvider } = composeStories(issueStories);
    render(<FromProvider />);
    expect((await report()).issues).toMatchObject([{ source: 'provider' }]);
  });

  it('fail the run of all other stories, unless they only warn', async () => {
    const passed = [];
    for (const [name, Story] of Object.entries(composeStories(issueStories, throwing))) {
      await Story.run().then(
        () => passed.push(name),
        () => {},
      );
    }
    expect(passed.sort()).toEqual(['Deprecated', 'Typo']);
  });
});
