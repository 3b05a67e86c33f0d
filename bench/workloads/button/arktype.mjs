import { type } from 'arktype';

export function define() {
  const schema = type({
    '+': 'reject',
    label_0: 'string',
    size_0: "'sm' | 'md' | 'lg' = 'md'",
    variant_0: "'solid' | 'outline' | 'ghost' = 'solid'",
    color_0: "'neutral' | 'primary' | 'danger' = 'neutral'",
    type_0: "'button' | 'submit' | 'reset' = 'button'",
    disabled_0: 'boolean = false',
    loading_0: 'boolean = false',
    'iconSize_0?': 'number',
    'width_0?': 'number | string',
    'onClick_0?': 'Function',
    'title_0?': 'string',
    'className?': 'string',
  });
  return (input) => {
    const checked = schema.assert(input);
    // With no default to fill in, arktype returns the input itself, which must not be changed.
    const button = checked === input ? { ...input } : checked;
    button.iconSize_0 ??= button.size_0 === 'lg' ? 24 : 16;
    if (typeof button.width_0 === 'number') button.width_0 = `${button.width_0}px`;
    return button;
  };
}
