import fc from 'fast-check';
import { toStrictJsonSchema } from 'openai/lib/transform';
import { renderToStaticMarkup } from 'react-dom/server';
import { OptionsResolver } from 'react-options-resolver';
import { createCatalog } from 'react-options-resolver/catalog';
import { catalog as designSystem } from '../../stories/catalog.js';
import { seeded } from '../core/support/seeded.js';
import { compile } from '../json-schema/support/ajv.js';
import { randomFrom } from '../json-schema/support/randomDeclaration.js';
import { isRecursive, sample } from '../json-schema/support/sample.js';
import { action, chart, listOf, needed, object, oneOf, text, typed } from '../support/shapes.js';

const Any = ({ children }) => <div>{children}</div>;
const holding = (shape) => [Any, typed(object({ children: needed(shape) }))];
const ofTypes = createCatalog({
  Chart: [Any, chart().remove('gap')],
  Action: [Any, action()],
  Stack: holding({ types: ['node'] }),
  Label: holding(text),
  Tooltip: holding({ types: ['element'] }),
  Tabs: holding(listOf({ types: ['element'] })),
  Lines: holding(listOf(text)),
  Sign: holding(oneOf('yes', 'no')),
  Text: [Any, typed(object({ as: { types: ['elementType'] } }))],
});

describe.each([
  ['the example design system', designSystem],
  ['components with props types', ofTypes],
])('the schema of %s', (_, catalog) => {
  it.each([undefined, 3])("passes OpenAI's own check unchanged, at depth %s", (depth) => {
    const schema = catalog.schema({ strict: true, depth });
    expect(toStrictJsonSchema(schema)).toEqual(schema);
    expect(isRecursive(schema)).toBe(depth === undefined);
  });

  it('takes only pages that render with no issue, but for what a predicate or a rule refuses', () => {
    // React's complaints of the components' own keys, for random labels that are alike.
    const log = vi.spyOn(console, 'error').mockImplementation(() => {});
    const schemas = [undefined, 2].map((depth) => catalog.schema({ strict: true, depth }));
    const checks = schemas.map((schema) => compile(schema));
    const seen = new Set();
    const property = fc.property(fc.nat(), fc.nat(1), (seed, at) => {
      const page = sample(schemas[at], randomFrom(seed * 7919));
      expect(checks[at](page)).toBe(true);
      const { element, issues } = catalog.render(page);
      expect(issues.filter(({ code, message }) => code !== 'rule' && !message.includes('passes its check'))).toEqual(
        [],
      );
      expect(renderToStaticMarkup(element)).not.toContain('<i>b</i>');
      for (const { key } of element?.props.children ?? []) seen.add(page.children[key].component);
    });
    fc.assert(property, seeded(400));
    log.mockRestore();
    expect(seen.size).toBe(schemas[0].$defs.node.anyOf.length);
  });
});

describe("a catalog's schema", () => {
  const node = (component, more?) => ({ children: [{ component, ...more }] });

  it('asks only for what must be given, unless it is strict', () => {
    const fits = compile(ofTypes.schema());
    const taken = [node('Stack'), node('Stack', { children: ['a', { component: 'Text' }] })];
    const refused = [node('Label'), node('Text', { children: ['a'] }), node('Text', { props: { as: 'script' } })];
    expect([...taken, ...refused].map((page) => fits(page))).toEqual([true, true, false, false, false]);
  });

  it('names the component and the option that it cannot describe', () => {
    const table = new OptionsResolver().setRequired('rowKey').setAllowedTypes('rowKey', 'function');
    expect(() => createCatalog({ Table: [Any, table] }).schema({ strict: true })).toThrow(
      'Table: `rowKey` must be given',
    );
  });
});
