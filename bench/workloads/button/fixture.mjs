const onClick = () => {};

export const inputs = [
  { label_0: 'Save' },
  { label_0: 'Cancel', onClick_0: onClick },
  { label_0: 'Next', size_0: 'lg', onClick_0: onClick },
  { variant_0: 'ghost', label_0: 'Back', disabled_0: true, className: 'back' },
  { label_0: 'Send', type_0: 'submit', color_0: 'primary', loading_0: true, width_0: 120 },
  { size_0: 'sm', iconSize_0: 12, label_0: 'Edit', title_0: 'Edit this row', variant_0: 'outline', onClick_0: onClick },
  {
    label_0: 'Delete',
    color_0: 'danger',
    size_0: 'lg',
    variant_0: 'solid',
    width_0: '100%',
    disabled_0: false,
    className: 'wide',
    onClick_0: onClick,
  },
  {
    label_0: 'Reset',
    size_0: 'md',
    variant_0: 'outline',
    color_0: 'neutral',
    type_0: 'reset',
    disabled_0: false,
    loading_0: false,
    width_0: 80,
    title_0: 'Start again',
    onClick_0: onClick,
  },
];

export const invalidInputs = [
  {},
  ...[
    'label_0',
    'size_0',
    'variant_0',
    'color_0',
    'type_0',
    'disabled_0',
    'loading_0',
    'iconSize_0',
    'width_0',
    'onClick_0',
    'title_0',
    'className',
    'undeclared',
  ].map((name) => ({ label_0: 'Save', [name]: [] })),
  { label_0: 'Save', size_0: 'xl' },
];

export const read = (button) =>
  button.label_0.length + button.size_0.length + button.iconSize_0 + (button.width_0 ? 1 : 0);
