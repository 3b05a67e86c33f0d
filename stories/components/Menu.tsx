import type { ReactElement } from 'react';
import { OptionsResolver, withOptions } from 'react-options-resolver';
import { Icon, type IconName } from './Icon.js';

export interface MenuItem {
  /** Its text. */
  label: string;
  /** Shown after the label. */
  count?: number;
  /** Whether its items show at first. */
  open?: boolean;
  /** A folder if it has items, else a file. */
  icon?: IconName;
  /** The items below it. */
  items?: readonly MenuItem[];
}

export interface MenuProps {
  /** Its name for screen readers. */
  label?: string;
  /** The label of the current item. */
  selected?: string;
  /** Each item may have items of its own, to any depth. */
  items?: readonly MenuItem[];
  /** Gets the label of the item that was clicked. */
  onSelect?: (label: string) => void;
}

export const menuOptions = new OptionsResolver<MenuProps>('Menu').setDefault('label', 'Menu');

function Items({ items = [], selected, onSelect }: Omit<MenuProps, 'label'>): ReactElement {
  return (
    <ul>
      {items.map((item, index) => {
        const content = (
          <>
            <Icon name={item.icon ?? (item.items?.length ? 'folder' : 'file')} />
            <span className="ds-label">{item.label}</span>
            {item.count !== undefined && <span className="ds-tag">{item.count}</span>}
          </>
        );
        return (
          <li key={index}>
            {item.items?.length ? (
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

export const Menu = /* @__PURE__ */ withOptions(function Menu({ label, ...list }: MenuProps): ReactElement {
  return (
    <nav className="ds-menu" aria-label={label}>
      <Items {...list} />
    </nav>
  );
}, menuOptions);
