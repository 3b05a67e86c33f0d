/* eslint-disable @typescript-eslint/no-explicit-any, @typescript-eslint/no-unused-vars, @typescript-eslint/no-empty-object-type */
import type { ElementType, FunctionComponent, ReactNode } from 'react';
import type { Issue } from '../core/issue.js';
import type { OptionsResolver } from '../core/OptionsResolver.js';
import type { InputOf, OutputOf, ResolverSource } from '../core/types/index.js';

export type PropsFor<R extends ResolverSource> = object;
export type ResolvedProps<R extends ResolverSource, P> = OutputOf<R>;
export interface Settings<R extends ResolverSource> {
  name?: string | undefined;
  defaults?: Partial<InputOf<R>> | undefined;
}
export interface Reporting {
  onIssue?: 'log' | 'throw' | ((issue: Issue) => void) | undefined;
  check?: boolean | undefined;
}
export type AnyComponent = Exclude<ElementType, string>;
export type Accepting<C, R> = unknown;
export type WithOptions<C, R extends ResolverSource> = FunctionComponent<InputOf<R>> & { resolver: OptionsResolver };
export interface OptionsRegistry {}
export interface OptionsProviderProps extends Reporting {
  defaults?: Readonly<Record<string, object | null | undefined>> | undefined;
  children?: ReactNode;
}
