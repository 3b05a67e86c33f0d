export {
  checkboxType,
  choiceType,
  countryType,
  dateType,
  defineFields,
  emailType,
  enumType,
  fileType,
  groupType,
  hiddenType,
  integerType,
  listType,
  numberType,
  passwordType,
  repeatedType,
  textType,
  textareaType,
  type Choice,
  type Field,
  type FieldError,
  type FieldParts,
  type FieldSet,
  type FieldType,
  type OptionsResolver,
  type ParseResult,
} from './core/index.js';
export { CheckboxField } from './components/CheckboxField.js';
export { ChoiceField } from './components/ChoiceField.js';
export { CountryField } from './components/CountryField.js';
export { createField } from './components/createField.js';
export { DateField } from './components/DateField.js';
export { EmailField } from './components/EmailField.js';
export { EnumField } from './components/EnumField.js';
export { FileField } from './components/FileField.js';
export { GroupField } from './components/GroupField.js';
export { HiddenField } from './components/HiddenField.js';
export { IntegerField } from './components/IntegerField.js';
export { ListField } from './components/ListField.js';
export { NumberField } from './components/NumberField.js';
export { PasswordField } from './components/PasswordField.js';
export { RepeatedField } from './components/RepeatedField.js';
export { TextField } from './components/TextField.js';
export { TextareaField } from './components/TextareaField.js';
export type { FieldComponent, FieldViewProps } from './components/types.js';
export type { Form } from './hook/types.js';
export { useForm } from './hook/useForm.js';
