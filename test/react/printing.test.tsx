import { render } from '@testing-library/react';
import { createPortal } from 'react-dom';
import { InvalidOptionsError, resolveProps } from 'react-options-resolver';
import { describe, expect, it } from 'vitest';
import { box, brief, thrownBy } from './support/rendering.js';

const resolver = box().setDefined('label').setAllowedTypes('label', 'string');
const errorFor = (label) => thrownBy(() => resolveProps(resolver, { label }, { onIssue: 'throw' }));

describe('a wrong prop that leads into the page', () => {
  it.each([
    ['a mounted DOM node', (node) => node],
    ['a ref', (node) => ({ current: node })],
    ['a portal', (node) => createPortal('x', node)],
    ['an element that holds a node', (node) => <b data-node={node} />],
    ['the window', () => window],
  ])('is printed in at most 80 characters: %s', (_, create) => {
    const error = errorFor(create(render(<p>Text</p>).container.firstChild));
    expect(error).toBeInstanceOf(InvalidOptionsError);
    expect(error.issues.map(brief)).toEqual(['invalid_type label']);
    expect(error.message.length - (errorFor(1).message.length - 1)).toBeLessThanOrEqual(80);
  });
});
