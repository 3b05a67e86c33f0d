import { render } from '@testing-library/react';
import { StrictMode } from 'react';
import { renderToString } from 'react-dom/server';
import { computed, InvalidOptionsError, OptionsProvider, withOptions } from 'react-options-resolver';
import { describe, expect, it, vi } from 'vitest';
import { box, loadIn, watchLog } from './support/rendering.js';

const resolver = box()
  .setDefined(['className', 'style'])
  .setDefault('size', 1)
  .setAllowedTypes('size', 'int')
  .setDefault(
    'title',
    computed(({ size }) => `Size ${size}`),
  );
const View = ({ size, ...rest }) => <p {...rest}>{size}</p>;
const Box = withOptions(View, resolver);
const theme = { Box: { size: 2, className: 'card', style: { top: 0 } } };

const page = (Box, props, provider = {}) => (
  <StrictMode>
    <OptionsProvider defaults={theme} {...provider}>
      <Box {...props} />
    </OptionsProvider>
  </StrictMode>
);

function parse(html) {
  const container = document.body.appendChild(document.createElement('div'));
  container.innerHTML = html;
  return container;
}

describe('on the server', () => {
  it('props are resolved under their providers, and nothing is logged', () => {
    const { error } = watchLog();
    const { className, title, style } = parse(
      renderToString(page(Box, { className: 'wide', style: { left: 0 } })),
    ).firstChild;
    expect([className, title, [...style]]).toEqual(['card wide', 'Size 2', ['top', 'left']]);
    expect(error).not.toHaveBeenCalled();
  });

  it("one page's defaults do not reach the next", () => {
    renderToString(page(Box));
    expect(parse(renderToString(<Box />)).textContent).toBe('1');
  });

  it('issues are logged, handed over or thrown', () => {
    const { error } = watchLog();
    const onIssue = vi.fn();
    const draw = (onIssue) => renderToString(page(Box, { size: 'x' }, { onIssue }));
    draw('log');
    draw(onIssue);
    expect(error.mock.calls).toEqual([[expect.any(InvalidOptionsError)]]);
    expect(onIssue.mock.calls).toMatchObject([[{ code: 'invalid_type', path: ['size'] }]]);
    expect(() => draw('throw')).toThrow(InvalidOptionsError);
  });
});

describe('hydration', () => {
  it('keeps the markup, and later props apply', () => {
    const { error } = watchLog();
    const container = parse(renderToString(page(Box, { className: 'wide' })));
    const { firstChild } = container;
    const view = render(page(Box, { className: 'wide' }), { container, hydrate: true });
    view.rerender(page(Box, { size: 3 }));
    expect(container.firstChild).toBe(firstChild);
    expect([firstChild.className, firstChild.title]).toEqual(['card', 'Size 3']);
    expect(error).not.toHaveBeenCalled();
  });

  it('matches for a wrong prop, where only one side checks', async () => {
    const { error } = watchLog();
    const production = await loadIn('production', () => import('react-options-resolver'));
    const [onIssue, onRecoverableError] = [vi.fn(), vi.fn()];
    const container = parse(renderToString(page(production.withOptions(View, resolver), { size: 'x' }, { onIssue })));
    expect(onIssue).not.toHaveBeenCalled();
    render(page(Box, { size: 'x' }, { onIssue }), { container, hydrate: true, onRecoverableError });
    expect(onIssue).toHaveBeenCalled();
    expect([...error.mock.calls, ...onRecoverableError.mock.calls]).toEqual([]);
  });
});
