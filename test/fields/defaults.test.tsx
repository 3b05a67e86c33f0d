import { screen } from '@testing-library/react';
import { OptionsProvider } from 'react-options-resolver';
import {
  createField,
  defineFields,
  passwordType,
  RepeatedField,
  repeatedType,
  TextField,
  textType,
} from 'react-options-resolver/fields';
import { failOnConsole, renderForm } from './support.js';

failOnConsole();

const themed = (defaults, element) => renderForm(<OptionsProvider defaults={defaults}>{element}</OptionsProvider>).form;
const each = (form, selector, property) => [...form.querySelectorAll(selector)].map((element) => element[property]);

const neededType = passwordType.extend('NeededField', (resolver) => resolver.setDefault('required', true));
const neededTwiceType = repeatedType.extend('TwiceField', (resolver) => resolver.setDefault('required', true));
const pinType = repeatedType.extend('PinField', (resolver) =>
  resolver.setDefault('field', textType({ required: true })),
);

describe('a repeated field', () => {
  it.each([
    [repeatedType({ field: passwordType() }), true, true],
    [repeatedType({ field: passwordType(), required: false }), true, false],
    [repeatedType({ field: passwordType({ required: false }) }), true, false],
    [repeatedType({ field: passwordType({ required: true }) }), false, true],
    [repeatedType({ field: passwordType({ required: true }), required: false }), undefined, true],
    [repeatedType({ field: neededType() }), undefined, true],
    [repeatedType({ field: neededType() }), false, false],
    [repeatedType({ field: neededType(), required: false }), undefined, false],
    [neededTwiceType(), undefined, true],
    [neededTwiceType({ field: textType({ required: false }) }), undefined, false],
    [pinType(), undefined, true],
    [pinType({ required: false }), undefined, false],
  ])('ranks required alike in parse, field and its component (%#)', async (field, required, expected) => {
    const form = defineFields({ f: field }, { defaults: { required } });
    const Field = createField(field.type);
    expect((await form.parse(new FormData())).ok).toBe(!expected);
    expect(form.field('f.second').control.required).toBe(expected);
    expect(each(renderForm(<Field {...form.props('f')} />).form, 'input', 'required')).toEqual([expected, expected]);
  });

  it.each([
    [{ Field: { required: true } }, {}, true],
    [{ Field: { required: true } }, { required: false }, false],
    [{ Field: { required: true } }, { field: textType({ required: false }) }, false],
    [{ RepeatedField: { required: true } }, {}, true],
    [{ RepeatedField: { required: true } }, { field: textType({ required: false }) }, false],
    [{ Field: { required: true }, TextField: { required: false } }, {}, false],
    [{ TextField: { required: true } }, { required: false }, false],
  ])('ranks the required of the provider %j (%#)', (defaults, props, expected) => {
    expect(each(themed(defaults, <RepeatedField name="f" {...props} />), 'input', 'required')).toEqual([
      expected,
      expected,
    ]);
  });

  it("applies each of a provider's defaults once, in their order", () => {
    const layer = (name) => ({ className: name, title: name, slotProps: { label: { className: name } } });
    const defaults = { Field: layer('field'), TextField: layer('text'), RepeatedField: { className: 'twice' } };
    const form = themed(defaults, <RepeatedField name="f" className="own" slotProps={layer('own').slotProps} />);
    expect(each(form, 'input', 'className')).toEqual(['field text twice own', 'field text twice own']);
    expect(each(form, 'input', 'title')).toEqual(['text', 'text']);
    expect(each(form, 'label', 'className')).toEqual(['field text own', 'field text own']);
  });

  it("applies the form's slotProps once, below those of either level", () => {
    const slotProps = (name) => ({ label: { className: name }, error: { className: name } });
    const field = repeatedType({ field: textType({ slotProps: slotProps('inner') }), slotProps: slotProps('outer') });
    const form = defineFields({ f: field }, { defaults: { slotProps: slotProps('form') } });
    const view = renderForm(<RepeatedField {...form.props('f')} error="No." />);
    expect(each(view.form, 'label', 'className')).toEqual(['form inner outer', 'form inner outer']);
    expect(screen.getByRole('alert').className).toBe('form outer');
  });

  it("runs an inner field's callbacks once where it has none of its own", async () => {
    const validate = vi.fn();
    const form = defineFields({ f: repeatedType({ field: textType({ validate, transform: (text) => `${text}!` }) }) });
    expect((await form.parse(new URLSearchParams('f.first=a&f.second=a'))).values).toEqual({ f: 'a!' });
    expect(validate).toHaveBeenCalledOnce();
  });
});

it("a slot's props combine across the provider, the form and the field", () => {
  const label = (className, more) => ({ slotProps: { label: { className, ...more } } });
  const form = defineFields(
    { f: textType(label('own', { style: { top: 1 } })) },
    { defaults: label('form', { lang: 'de', style: { top: 2, left: 2 } }) },
  );
  const element = themed({ Field: label('theme', { title: 't' }) }, <TextField {...form.props('f')} />).querySelector(
    'label',
  );
  expect(element).toMatchObject({
    className: 'theme form own',
    lang: 'de',
    title: 't',
    style: { top: '1px', left: '2px' },
  });
});
