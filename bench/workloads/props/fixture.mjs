export { read } from '../button/fixture.mjs';

const onClick = () => {};

export const inputs = [
  { label_0: 'Save' },
  { label_0: 'Cancel', onClick_0: onClick, 'data-testid': 'cancel' },
  { label_0: 'Next', size_0: 'lg', onClick_0: onClick, disabled_0: undefined },
  { variant_0: 'ghost', label_0: 'Back', disabled_0: true, className: 'back', 'aria-label': 'Go back' },
  { label_0: 'Send', type_0: 'submit', color_0: 'primary', loading_0: true, width_0: 120 },
  {
    size_0: 'sm',
    iconSize_0: 12,
    label_0: 'Edit',
    title_0: undefined,
    variant_0: undefined,
    onClick_0: onClick,
    'data-row': 7,
    'aria-haspopup': 'dialog',
  },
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
