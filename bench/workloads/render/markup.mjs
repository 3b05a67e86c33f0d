import { jsx } from 'react/jsx-runtime';

/** What every contender renders. It shows each prop, and is small, so that React's own work hides little. */
export const markup = (button, rest) =>
  jsx('button', {
    type: button.type_0,
    disabled: button.disabled_0 || button.loading_0,
    title: button.title_0,
    onClick: button.onClick_0,
    'data-look': `${button.size_0} ${button.variant_0} ${button.color_0} ${button.iconSize_0} ${button.width_0}`,
    children: button.label_0,
    ...rest,
  });
