import type { KeyboardEvent, ReactElement } from 'react';
import { OptionsResolver, restOf, useResolvedProps } from 'react-options-resolver';
import { Input, type InputProps } from './Input.js';

// It renders Input, which resolves the rest. To extend Input's resolver as well would apply Input's theme twice.
// prettier-ignore
export const searchInputOptions = new OptionsResolver('SearchInput')
  .define('placeholder').default('Search').allowedTypes('string').info('Shown while it is empty.')
  .define('onSearch').allowedTypes('function').info('Gets the text when Enter is pressed.')
  .end()
  .allowRestProps();

export interface SearchInputProps extends InputProps {
  onSearch?: (text: string) => void;
}

export function SearchInput(props: SearchInputProps): ReactElement {
  const resolved = useResolvedProps(searchInputOptions, props);

  function onKeyDown(event: KeyboardEvent<HTMLInputElement>): void {
    resolved.onKeyDown?.(event);
    if (event.key === 'Enter') resolved.onSearch?.(event.currentTarget.value);
  }

  const rest = restOf(searchInputOptions, resolved);
  return <Input type="search" icon="search" {...rest} placeholder={resolved.placeholder} onKeyDown={onKeyDown} />;
}

SearchInput.resolver = searchInputOptions;
