export {
  choiceType,
  countryType,
  defineFields,
  enumType,
  integerType,
  passwordType,
  repeatedType,
  textType,
  type Choice,
  type Field,
  type FieldError,
  type FieldSet,
  type FieldType,
  type OptionsResolver,
  type ParseResult,
} from './core/index.js';
export { createField } from './createField.js';
export { ChoiceField } from './ChoiceField.js';
export { CountryField } from './CountryField.js';
export { EnumField } from './EnumField.js';
export { IntegerField } from './IntegerField.js';
export { PasswordField } from './PasswordField.js';
export { RepeatedField } from './RepeatedField.js';
export { TextField } from './TextField.js';
export type { FieldComponent } from './types.js';
