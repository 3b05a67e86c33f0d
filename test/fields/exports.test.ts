import * as fields from 'react-options-resolver/fields';
import * as core from 'react-options-resolver/fields/core';

const NAMES =
  'Checkbox Choice Country Date Email Enum File Group Hidden Integer List Number Password Repeated Text Textarea'.split(
    ' ',
  );
const types = NAMES.map((name) => `${name.toLowerCase()}Type`);
const components = NAMES.map((name) => `${name}Field`);

it('/fields/core exports defineFields and the types', () => {
  expect(Object.keys(core).sort()).toEqual(['defineFields', ...types].sort());
});

it('/fields exports those, createField, useForm and the components', () => {
  expect(Object.keys(fields).sort()).toEqual(
    ['defineFields', ...types, 'createField', 'useForm', ...components].sort(),
  );
  for (const [name, value] of Object.entries(core)) expect(fields[name]).toBe(value);
});
