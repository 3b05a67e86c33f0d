import { convert, type Files } from './support.js';

const component = (name: string, more = '') =>
  `export const ${name} = () => null;\n${name}.defaultProps = {};\n${more}`;

function namesIn(files: Files) {
  const text = Object.values(convert(files).after).join('\n');
  return Array.from(text.matchAll(/(?<=OptionsResolver\(['"])[^'"]*/g), ([name]) => name);
}

test.each([
  component('Panel', "Panel.displayName = 'Tabs.Panel';"),
  component('Panel', "const NAME = 'Panel'; Panel.displayName = `Tabs.${NAME}`;"),
  component('Panel', "Object.assign(Panel, { displayName: 'Tabs.Panel' });"),
  component('Panel', "export const Fast = React.memo(Panel); Fast.displayName = 'Tabs.Panel';"),
  "export class Panel { static displayName = 'Tabs.Panel'; static propTypes = {}; render() {} }",
])('the displayName in %j names the resolver', (code) => {
  expect(namesIn({ 'Panel.jsx': code })).toEqual(['Tabs.Panel']);
});

test('a displayName that is worked out at run time does not', () => {
  expect(namesIn({ 'Panel.jsx': component('Panel', 'Panel.displayName = prefix + "Panel";') })).toEqual(['Panel']);
});

test.each([
  [
    ['tabs/Panel.jsx', 'side-bar/Panel/index.jsx'],
    ['TabsPanel', 'SideBarPanel'],
  ],
  [
    ['tabs/parts/Panel.jsx', 'side/parts/Panel.jsx'],
    ['TabsPanel', 'SidePanel'],
  ],
  [
    ['Panel.jsx', 'Menu.jsx'],
    ['Panel', 'MenuPanel'],
  ],
  [
    ['examples/Panel.jsx', 'src/Panel.jsx'],
    ['ExamplesPanel', 'Panel'],
  ],
  [
    ['Panel.jsx', 'Panel.tsx'],
    ['Panel2', 'Panel3'],
  ],
])('components of one name in %j are told apart', (files, names) => {
  expect(namesIn(Object.fromEntries(files.map((file) => [file, component('Panel')])))).toEqual(names);
});

test('a new name is not that of another component, or of a resolver that is there', () => {
  expect(
    namesIn({
      'tabs/Panel.jsx': component('Panel'),
      'TabsPanel.jsx': component('TabsPanel'),
      'old.js': "import { OptionsResolver } from 'react-options-resolver'; new OptionsResolver('Panel');",
    }),
  ).toEqual(['TabsPanel2', 'TabsPanel', 'Panel']);
});
