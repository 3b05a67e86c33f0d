import { Controls, Description, Heading, Primary, Source, Stories, Title, useOf } from '@storybook/addon-docs/blocks';
import type { ReactElement } from 'react';
import { findDeclaration } from './declarations.js';

type Named = { displayName?: string; name?: string; __docgenInfo?: { displayName: string } } | undefined;

/** Storybook's own docs page, with the declaration that its table comes from. */
function DocsPage(): ReactElement {
  const { csfFile, preparedMeta } = useOf('meta', ['meta']);
  const component: Named = preparedMeta.component;
  // A static build may shorten a function's name, and a wrapper is called `withOptions(TextField)`.
  const fullName = component?.displayName ?? component?.__docgenInfo?.displayName ?? component?.name ?? '';
  const name = /(\w+)\)?$/.exec(fullName)?.[1];
  // A page with no component goes by its file's name.
  const declaration = findDeclaration(name ?? /(\w+)\.stories/.exec(preparedMeta.parameters.fileName)?.[1] ?? '');
  return (
    <>
      <Title />
      <Description of="meta" />
      <Primary />
      <Controls />
      {declaration && (
        <section aria-label="Declaration">
          <Heading>Declaration</Heading>
          <Source code={declaration.code} language="tsx" />
          <details>
            <summary style={{ cursor: 'pointer', font: '14px var(--ds-font)' }}>All of {declaration.path}</summary>
            <Source code={declaration.source} language="tsx" />
          </details>
        </section>
      )}
      {Object.keys(csfFile.stories).length > 1 && <Stories />}
    </>
  );
}

export const parameters = { docs: { page: DocsPage } };
