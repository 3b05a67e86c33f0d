import { createElement } from 'react';
import { ChoiceField, choiceType, defineFields } from 'react-options-resolver/fields';

export function define({ choices, chosen }, expanded) {
  const preferredChoices = chosen.filter((value) => value % 10 === 0);
  const form = defineFields({
    items: choiceType({ choices, preferredChoices, defaultValue: chosen, multiple: true, expanded }),
  });
  return { element: createElement(ChoiceField, form.props('items')), parse: form.parse };
}
