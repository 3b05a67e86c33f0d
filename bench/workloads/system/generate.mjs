// The source of a design system of documented components. Names and texts are drawn with a fixed seed, as fifty equal
// components would compress to little more than one.
const words = `accent action active align anchor appear arrow aside badge below border bottom busy caption center choice
clear close color column compact content corner count delay dense depth detail dialog direction divider edge empty expand
fade filter focus footer format frame ghost gutter handle header height hidden hover icon indent inline inset invalid
keyboard label large layout level light limit list loading margin marker medium menu motion muted offset open order
outline overlay padding panel pointer position prefix radius range resize round scale screen scroll select shadow shape
small solid spacing start status step sticky strong subtle suffix surface target text title toggle tone track trigger
value vertical visible weight width wrap`.split(/\s+/);

function* describeComponents(count) {
  let seed = 1;
  const draw = (limit) => (seed = (seed * 48_271) % 2_147_483_647) % limit;
  const some = (length) => {
    const picked = new Set();
    while (picked.size < length) picked.add(words[draw(words.length)]);
    return [...picked];
  };
  for (let index = 0; index < count; index++) {
    const props = some(10).map((name, position) => {
      const info = `The ${some(3).join(' ')} of the ${some(2).join(' ')}, when it is ${some(1)}.`;
      const values = position < 4 ? some(3) : undefined;
      const type = values ? undefined : ['boolean', 'boolean', 'number', 'string', 'node', 'function'][position - 4];
      return { name, info, values, type, fallback: values?.[0] ?? { boolean: false, number: draw(100) }[type] };
    });
    yield { name: `Component${index}`, props };
  }
}

const json = JSON.stringify;
const names = (props) => props.map(({ name }) => name).join(', ');

function withResolver({ name, props }) {
  const calls = props.flatMap((prop) => [
    prop.fallback === undefined ? `setDefined('${prop.name}')` : `setDefault('${prop.name}', ${json(prop.fallback)})`,
    `setAllowed${prop.values ? 'Values' : 'Types'}('${prop.name}', ${json(prop.values ?? prop.type)})`,
    `setInfo('${prop.name}', ${json(prop.info)})`,
  ]);
  return `
    const options${name} = new OptionsResolver('${name}').${calls.join('.')}.allowRestProps();
    export function ${name}(props) {
      const { ${names(props)}, ...rest } = useResolvedProps(options${name}, props);
      return draw([${names(props)}], rest);
    }`;
}

/** MUI's docs are comments, and its build puts `propTypes` behind `NODE_ENV`, so neither reaches production. */
function asMui({ name, props }) {
  const parameters = props.map((prop) => prop.name + (prop.fallback === undefined ? '' : ` = ${json(prop.fallback)}`));
  return `
    export function ${name}(props) {
      const { ${parameters.join(', ')}, ...rest } = useDefaultProps({ props, name: '${name}' });
      return draw([${names(props)}], rest);
    }`;
}

const view = `
  import { createElement } from 'react';
  const draw = (own, rest) => createElement('div', { ...rest, 'data-own': own.join() });`;

/**
 * A module that exports the components and their provider.
 * @param {number} count
 * @param {string} [entry] The entry of this library to build on. With none, it is written the way of MUI.
 * @returns {string}
 */
export function designSystem(count, entry) {
  const imports = entry
    ? `import { OptionsResolver, useResolvedProps } from '${entry}'; export { OptionsProvider } from '${entry}';`
    : `import Provider, { useDefaultProps } from '@mui/system/DefaultPropsProvider'; export { Provider };`;
  return [imports, view, ...Array.from(describeComponents(count), entry ? withResolver : asMui)].join('\n');
}
