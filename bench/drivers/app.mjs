import { jsx } from 'react/jsx-runtime';

export const BUTTONS = 2000;

/** Returns a function that makes the elements of a page of Buttons, every copy in every shape, under one provider. */
export function createApp(copies) {
  const [{ Provider, providerProp }] = copies;
  const defaults = Object.assign({}, ...copies.map((copy) => copy.providerDefaults));
  const buttons = Array.from({ length: BUTTONS }, (_, index) => {
    const { Button, shapes } = copies[index % copies.length];
    return { Button, shape: shapes[Math.floor(index / copies.length) % shapes.length], key: String(index) };
  });
  return (onClick) => {
    const children = buttons.map(({ Button, shape, key }) => jsx(Button, shape(onClick), key));
    return jsx(Provider, { [providerProp]: defaults, children: jsx('div', { children }) });
  };
}

/** The text and the attributes of each button, the latter sorted: the order of a result's keys is not promised. */
export function buttonsIn(html) {
  const buttons = [...html.matchAll(/<button ([^>]*)>([^<]*)/g)];
  if (buttons.length !== BUTTONS) throw new Error(`${buttons.length} buttons were rendered, not ${BUTTONS}.`);
  return buttons.map(([, attributes, text]) => [text, ...attributes.match(/[\w-]+="[^"]*"/g).sort()]);
}
