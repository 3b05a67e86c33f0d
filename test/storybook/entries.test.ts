it.each([
  ['storybook', ['default'], () => import('react-options-resolver/storybook')],
  ['storybook/preview', ['argTypesEnhancers', 'decorators'], () => import('react-options-resolver/storybook/preview')],
  [
    'storybook/preset',
    ['optimizeViteDeps', 'viteFinal', 'webpackFinal'],
    () => import('react-options-resolver/storybook/preset'),
  ],
  ['storybook/manager', [], () => import('react-options-resolver/storybook/manager')],
])('%s exports exactly %j', async (_entry, names, load) => {
  expect(Object.keys(await load()).sort()).toEqual(names);
});
