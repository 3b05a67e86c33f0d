import type { KeyboardEvent, ReactElement } from 'react';
import { OptionsResolver, useResolvedProps } from 'react-options-resolver';
import { Input, type InputProps } from './Input.js';

export interface SearchInputProps extends InputProps {
  /** Shown while it is empty. */
  placeholder?: string;
  /** Gets the text when Enter is pressed. */
  onSearch?: (text: string) => void;
}

// It renders Input, which fills in its own defaults.
export const searchInputOptions = new OptionsResolver<SearchInputProps>('SearchInput')
  .setDefaults({ placeholder: 'Search', icon: 'search' })
  .allowRestProps();

export function SearchInput(props: SearchInputProps): ReactElement {
  const { onSearch, ...rest } = useResolvedProps(searchInputOptions, props);

  function onKeyDown(event: KeyboardEvent<HTMLInputElement>): void {
    rest.onKeyDown?.(event);
    if (event.key === 'Enter') onSearch?.(event.currentTarget.value);
  }

  return <Input type="search" {...rest} onKeyDown={onKeyDown} />;
}
