import type { ReactElement } from 'react';
import { computed, OptionsResolver, withOptions, type OutputOf } from 'react-options-resolver';
import { Icon, iconNames } from './Icon.js';

// prettier-ignore
function menuItems(item: OptionsResolver) {
  return item
    .setPrototype('list')
    .define('label').required().allowedTypes('string').info('Its text.')
    .define('count').allowedTypes('int').info('Shown after the label.')
    .define('open').default(false).allowedTypes('bool').info('Whether its items show at first.')
    .define('icon').allowedValues(...iconNames).info('A folder if it has items, else a file.')
    .default(computed(({ items }) => (Array.isArray(items) && items.length > 0 ? 'folder' : 'file')))
    .end()
    // Last, as TypeScript cannot infer a callback that reads the very group being declared.
    .setOptions('items', menuItems).setInfo('items', 'The items below it.');
}

// prettier-ignore
export const menuOptions = new OptionsResolver('Menu')
  .define('label').default('Menu').allowedTypes('string').info('Its name for screen readers.')
  .define('selected').allowedTypes('string').info('The label of the current item.')
  .end()
  .setOptions('items', menuItems).setInfo('items', 'Each item may have items of its own, to any depth.')
  .setDefined<{ onSelect: (label: string) => void }>('onSelect')
  .setAllowedTypes('onSelect', 'function').setInfo('onSelect', 'Gets the label of the item that was clicked.');

type MenuViewProps = OutputOf<typeof menuOptions>;

function Items({ items, selected, onSelect }: Omit<MenuViewProps, 'label'>): ReactElement {
  return (
    <ul>
      {items.map((item, index) => {
        const content = (
          <>
            <Icon name={item.icon} />
            <span className="ds-label">{item.label}</span>
            {item.count !== undefined && <span className="ds-tag">{item.count}</span>}
          </>
        );
        return (
          <li key={index}>
            {item.items.length > 0 ? (
              <details open={item.open}>
                <summary>
                  {content}
                  <Icon name="next" size={14} />
                </summary>
                <Items items={item.items} selected={selected} onSelect={onSelect} />
              </details>
            ) : (
              <button type="button" aria-current={item.label === selected} onClick={() => onSelect?.(item.label)}>
                {content}
              </button>
            )}
          </li>
        );
      })}
    </ul>
  );
}

function MenuView({ label, ...list }: MenuViewProps): ReactElement {
  return (
    <nav className="ds-menu" aria-label={label}>
      <Items {...list} />
    </nav>
  );
}

export const Menu = withOptions(MenuView, menuOptions);
Menu.displayName = 'Menu';
