import type { Meta, StoryObj } from '@storybook/react-vite';
import { useState, type ReactElement } from 'react';
import { catalog } from './catalog.js';

const page = {
  children: [
    {
      component: 'Notice',
      props: { heading: 'From JSON' },
      children: ['Edit the page, and see what renders.'],
    },
    { component: 'Button', props: { label: 'Pay', size: null } },
    { component: 'Button', props: { label: 'Cancel', variant: 'gost' } },
    { component: 'Buton', props: { label: 'Help' } },
  ],
};

function PageEditor(): ReactElement {
  const [json, setJson] = useState(() => JSON.stringify(page, undefined, 2));
  const { element, issues } = catalog.render(json);
  return (
    <div style={{ display: 'grid', gridTemplateColumns: '1fr 1fr', gap: 24, font: '14px/1.5 var(--ds-font)' }}>
      <textarea
        aria-label="The page as JSON"
        rows={34}
        spellCheck={false}
        value={json}
        onChange={(event) => setJson(event.target.value)}
      />
      <div>
        <section aria-label="Result" style={{ display: 'grid', justifyItems: 'start', gap: 12 }}>
          {element}
        </section>
        <section aria-label="Issues of the page" aria-live="polite">
          <h3>{issues.length > 0 ? 'Issues' : 'No issues'}</h3>
          <ul>
            {issues.map(({ message }, index) => (
              <li key={index}>{message}</li>
            ))}
          </ul>
        </section>
      </div>
    </div>
  );
}

/** A page from a CMS or a model. A faulty node is left out, with an issue that says where it is, and the rest renders. */
export default { title: 'Catalog/Page from JSON' } satisfies Meta;

export const Editable: StoryObj = { render: () => <PageEditor /> };
