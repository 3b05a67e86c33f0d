// The declarations of a custom type name it.
export type { OptionsResolver } from '../../core/index.js';
export { choiceType } from './choice/choice.js';
export { countryType } from './choice/country.js';
export { enumType } from './choice/enum.js';
export { defineFields } from './defineFields.js';
export { integerType } from './integer/integer.js';
export { passwordType } from './password.js';
export { repeatedType } from './repeated.js';
export { textType } from './text.js';
export type { Field, FieldType } from './types/field.js';
export type { FieldError, FieldSet, ParseResult } from './types/form.js';
export type { Choice } from './types/options.js';
