import {
  CheckboxField,
  checkboxType,
  CountryField,
  countryType,
  createField,
  DateField,
  dateType,
  EmailField,
  emailType,
  FileField,
  fileType,
  IntegerField,
  integerType,
  NumberField,
  numberType,
  TextareaField,
  textareaType,
  TextField,
  textType,
  type FieldViewProps,
} from 'react-options-resolver/fields';
import { Checkbox } from '../components/Checkbox.js';
import { FormControl } from '../components/FormControl.js';
import { Input } from '../components/Input.js';
import { Select } from '../components/Select.js';
import { Textarea } from '../components/Textarea.js';

/** The library's own markup. */
export const builtInFields = {
  CheckboxField,
  CountryField,
  DateField,
  EmailField,
  FileField,
  IntegerField,
  NumberField,
  TextareaField,
  TextField,
};

type InputType = typeof textType | typeof integerType | typeof numberType | typeof dateType | typeof fileType;

function InputView({ control, ...notes }: FieldViewProps<InputType>) {
  return (
    <FormControl {...notes} htmlFor={control.id} required={control.required}>
      <Input {...control} />
    </FormControl>
  );
}

function TextareaView({ control, ...notes }: FieldViewProps<typeof textareaType>) {
  return (
    <FormControl {...notes} htmlFor={control.id} required={control.required}>
      <Textarea {...control} />
    </FormControl>
  );
}

function CheckboxView({ control, label, ...notes }: FieldViewProps<typeof checkboxType>) {
  return (
    <FormControl {...notes} htmlFor={control.id}>
      <Checkbox
        {...control}
        label={
          <>
            {label}
            {control.required && <span aria-hidden> *</span>}
          </>
        }
      />
    </FormControl>
  );
}

function SelectView({ control, choices, ...notes }: FieldViewProps<typeof countryType>) {
  return (
    <FormControl {...notes} htmlFor={control.id} required={control.required}>
      <Select {...control} placeholder="">
        {choices.map(({ value, label, disabled }) => (
          <option key={value} value={value} disabled={disabled}>
            {label}
          </option>
        ))}
      </Select>
    </FormControl>
  );
}

/** The same types, through the design system's inputs. */
export const designSystemFields: typeof builtInFields = {
  CheckboxField: createField(checkboxType, CheckboxView),
  CountryField: createField(countryType, SelectView),
  DateField: createField(dateType, InputView),
  EmailField: createField(emailType, InputView),
  FileField: createField(fileType, InputView),
  IntegerField: createField(integerType, InputView),
  NumberField: createField(numberType, InputView),
  TextareaField: createField(textareaType, TextareaView),
  TextField: createField(textType, InputView),
};
