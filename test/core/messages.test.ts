// Whole messages are pinned here, and those of the log in test/react/log.test.tsx. Other tests go by codes and paths.
import { computed, OptionsResolver, OptionsResolverIntrospector } from 'react-options-resolver/core';
import { describe, expect, it } from 'vitest';
import { nest } from './support/data.js';
import { box, thrownBy } from './support/resolving.js';

const button = () =>
  box()
    .setDefault('size', 'medium')
    .setAllowedValues('size', ['small', 'medium', 'large'])
    .setDefined('label')
    .setAllowedTypes('label', 'string');
const typed = (types) => box().setDefined('value').setAllowedTypes('value', types);
const among = (values) => box().setDefined('value').setAllowedValues('value', values);
const link = (nested) =>
  nested.setOptions('next', link).setAllowedTypes('next', ['object', 'null']).setDefault('next', null);

const said = (resolver, input = {}) =>
  resolver
    .validate(input)
    .issues.map(({ message }) => message)
    .join('\n');
const thrown = (action) => String(thrownBy(action));

describe("an issue's message", () => {
  it('names the nearest option to an undeclared one, if one is near', () => {
    expect(said(button(), { lable: 1 })).toMatchInlineSnapshot(
      `"\`lable\` is not a declared option. Did you mean \`label\`? Expected \`size\` or \`label\`."`,
    );
    expect(said(button(), { color: 1 })).toMatchInlineSnapshot(
      `"\`color\` is not a declared option. Expected \`size\` or \`label\`."`,
    );
    expect(said(box(), { color: 1 })).toBe(
      '`color` is not a declared option. Expected nothing. The names of a props type need the build plugin.',
    );
  });

  it('sends no one to a deprecated name', () => {
    expect(said(button().setDeprecated('label', 'acme-ui', '2.0'), { lable: 1 })).toMatchInlineSnapshot(
      `"\`lable\` is not a declared option. Expected \`size\`."`,
    );
  });

  it('says what a missing option must be', () => {
    expect(said(box().setRequired('label'))).toMatchInlineSnapshot(`"\`label\` is required."`);
    expect(said(button().setRequired('label').setInfo('label', 'The text.'))).toMatchInlineSnapshot(
      `"\`label\` is required. It must be of type string. (The text.)"`,
    );
    expect(said(among([1, 2]).setRequired('value'))).toMatchInlineSnapshot(
      `"\`value\` is required. It must be 1 or 2."`,
    );
  });

  it('gives the allowed types, what came, and the info', () => {
    expect(said(typed(['int', Date]).setInfo('value', 'When it starts.'), { value: '5' })).toMatchInlineSnapshot(
      `"\`value\` must be of type int or Date, but got "5". (When it starts.)"`,
    );
  });

  it('points at the wrong item of a list', () => {
    expect(said(typed('int[]'), { value: [1, 2, 'x'] })).toMatchInlineSnapshot(
      `"\`value\` must be of type int[], but got [1, 2, "x"], with "x" at index 2."`,
    );
  });

  it('gives the allowed values, the nearest one, and the info', () => {
    expect(said(button().setInfo('size', 'The height.'), { size: 'lrage' })).toMatchInlineSnapshot(
      `"\`size\` must be "small", "medium" or "large", but got "lrage". Did you mean "large"? (The height.)"`,
    );
    expect(said(among([null, () => false]), { value: 1 })).toMatchInlineSnapshot(
      `"\`value\` must be null or a value that passes its check, but got 1."`,
    );
  });

  it("passes on a schema's reason", () => {
    const schema = {
      '~standard': { version: 1, vendor: 'test', validate: () => ({ issues: [{ message: 'Too low' }] }) },
    };
    expect(said(among(schema), { value: 1 })).toMatchInlineSnapshot(
      `"\`value\` must be a value that passes its check, but got 1. Its schema says "Too low"."`,
    );
  });

  it('cuts a long list of allowed values short', () => {
    expect(said(among([...Array(1000).keys()]), { value: -1 })).toMatchInlineSnapshot(
      `"\`value\` must be 0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29 or 970 more, but got -1."`,
    );
  });

  it('prints each kind of value', () => {
    const values = [{ a: [1, { b: 2 }] }, 1n, Symbol('a'), Math.max, new Map(), 'x'.repeat(100)];
    expect(values.map((value) => said(typed('null'), { value }))).toMatchInlineSnapshot(`
      [
        "\`value\` must be of type null, but got {a: [1, {…}]}.",
        "\`value\` must be of type null, but got 1n.",
        "\`value\` must be of type null, but got Symbol(a).",
        "\`value\` must be of type null, but got the function max.",
        "\`value\` must be of type null, but got an instance of Map.",
        "\`value\` must be of type null, but got "xxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxx….",
      ]
    `);
  });

  it('writes a path as code would, and quotes a key that is no word', () => {
    const entries = box().setOptions('rows', (row) => row.setPrototype(true).setRequired('id'));
    expect(said(entries, { rows: [{ id: 1 }, {}] })).toMatchInlineSnapshot(`"\`rows[1].id\` is required."`);
    expect(said(entries, { rows: { 'a.b\nc': {} } })).toMatchInlineSnapshot(`"\`rows["a.b\\nc"].id\` is required."`);
  });

  it('gives the shape that a group or the input must have', () => {
    expect(
      said(
        box().setOptions('rows', (row) => row.setPrototype('list')),
        { rows: {} },
      ),
    ).toMatchInlineSnapshot(`"\`rows\` must be of type array, but got {}."`);
    expect(said(link(box()), { next: 1 })).toMatchInlineSnapshot(
      `"\`next\` must be of type object, object or null, but got 1."`,
    );
    expect(said(box(), null)).toMatchInlineSnapshot(`"The input must be of type object, but got null."`);
  });

  it("puts a group's path before its rule's text", () => {
    const never = () => box().addRule(() => 'Not like this.');
    expect(said(never().setOptions('pad', never()))).toMatchInlineSnapshot(`
      "\`pad\`: Not like this.
      Not like this."
    `);
  });

  it('tells a cycle from too many levels', () => {
    const loop = {};
    loop.next = loop;
    expect(said(link(box()), loop)).toMatchInlineSnapshot(`"\`next\` is an object inside itself."`);
    expect(said(link(box()), nest('next', 101)).replace(/`.*`/, '`…`')).toMatchInlineSnapshot(
      `"\`…\` makes the input over 100 levels deep."`,
    );
  });

  it('dates a deprecation, and adds its text or the new name', () => {
    const deprecated = (name, text) => button().setAlias('text', 'label').setDeprecated(name, 'acme-ui', '2.0', text);
    expect(said(deprecated('label'), { label: '' })).toMatchInlineSnapshot(
      `"\`label\` is deprecated since acme-ui 2.0."`,
    );
    expect(said(deprecated('label', 'Drop %name%.'), { label: '' })).toMatchInlineSnapshot(
      `"\`label\` is deprecated since acme-ui 2.0. Drop label."`,
    );
    expect(said(deprecated('text'), { text: '' })).toMatchInlineSnapshot(
      `"\`text\` is deprecated since acme-ui 2.0. Use \`label\` instead."`,
    );
  });

  it('names the option that a typo missed', () => {
    expect(said(button().allowExtraOptions(), { Size: 1 })).toMatchInlineSnapshot(
      `"\`Size\` is passed on as an extra. Did you mean \`size\`?"`,
    );
  });
});

describe("an error's message", () => {
  it("starts with the resolver's name, if it has one", () => {
    expect(thrown(() => button().resolve({ label: 1 }))).toMatchInlineSnapshot(
      `"InvalidOptionsError: Box: \`label\` must be of type string, but got 1."`,
    );
    expect(thrown(() => new OptionsResolver().setRequired('label').resolve())).toMatchInlineSnapshot(
      `"MissingOptionsError: \`label\` is required."`,
    );
  });

  it('lists several errors', () => {
    expect(thrown(() => button().resolve({ label: 1, sise: 1 }))).toMatchInlineSnapshot(`
      "UndefinedOptionsError: Box: 2 errors.
      - \`sise\` is not a declared option. Did you mean \`size\`? Expected \`size\` or \`label\`.
      - \`label\` must be of type string, but got 1."
    `);
  });

  it('says what is wrong with a call', () => {
    expect(thrown(() => button().setInfo('lable', ''))).toMatchInlineSnapshot(
      `"UndefinedOptionsError: Box: \`lable\` is not a declared option. Did you mean \`label\`? Expected \`size\` or \`label\`."`,
    );
    expect(thrown(() => button().define('label'))).toMatchInlineSnapshot(
      `"OptionDefinitionError: \`label\` is already declared."`,
    );
    expect(thrown(() => button().setNormalizer('label', 'trim'))).toMatchInlineSnapshot(
      `"OptionDefinitionError: Expected a function, but got "trim"."`,
    );
    expect(thrown(() => button().setAlias('text', 'label').setDefault('text', ''))).toMatchInlineSnapshot(
      `"OptionDefinitionError: \`text\` is an alias. Configure \`label\` instead."`,
    );
    expect(thrown(() => typed('strng[]'))).toMatchInlineSnapshot(
      `"OptionDefinitionError: "strng[]", given for \`value\`, is no type. Did you mean "string"?"`,
    );
    expect(thrown(() => typed(String))).toMatchInlineSnapshot(
      `"OptionDefinitionError: the function String, given for \`value\`, is no type. Did you mean "string"?"`,
    );
    expect(thrown(() => box().setPrototype('list'))).toMatchInlineSnapshot(
      `"AccessError: Only a group, inside setOptions(), can be a prototype."`,
    );
    expect(thrown(() => new OptionsResolverIntrospector(button()).getDefault('label'))).toMatchInlineSnapshot(
      `"NoConfigurationError: Box: \`label\` has no default."`,
    );
  });

  it('says why a resolver cannot change', () => {
    const resolver = box().addRule(() => resolver.clear());
    expect(thrown(() => resolver.resolve())).toMatchInlineSnapshot(
      `"AccessError: Box: This resolver cannot change while it resolves."`,
    );
    resolver.extend();
    expect(thrown(() => resolver.clear())).toMatchInlineSnapshot(
      `"AccessError: Box: This resolver is locked. Change a copy from extend()."`,
    );
  });

  it('says what a callback may not do', () => {
    const running = (callback) => () => button().setDefault('gap', computed(callback)).resolve();
    expect(thrown(running((options) => options.sise))).toMatchInlineSnapshot(
      `"NoSuchOptionError: A callback read \`sise\`, which is not a declared option. Did you mean \`size\`? Expected \`size\`, \`label\` or \`gap\`."`,
    );
    expect(thrown(running((options) => (options.size = 1)))).toMatchInlineSnapshot(
      `"AccessError: A callback cannot change the option "size"."`,
    );
    expect(thrown(() => among(async () => true).resolve({ value: 1 }))).toMatchInlineSnapshot(
      `"OptionDefinitionError: A check of \`value\` is async, which checks cannot be."`,
    );
  });

  it('names a cycle, and the way out of an endless group', () => {
    const cycle = box().setDefaults({ a: computed(({ b }) => b), b: computed(({ a }) => a) });
    const endless = (nested) => nested.setOptions('next', endless);
    expect(thrown(() => cycle.resolve())).toMatchInlineSnapshot(
      `"OptionDefinitionError: These options depend on each other: \`a\` -> \`b\` -> \`a\`."`,
    );
    expect(thrown(() => endless(box()).resolve())).toMatchInlineSnapshot(
      `"OptionDefinitionError: The group \`next\` holds itself without end. Allow the type 'null', and make null its default."`,
    );
  });
});
