/* eslint-disable @typescript-eslint/no-explicit-any, @typescript-eslint/no-unused-vars */
import { Builder } from './builder.js';

/** A declaration of options. */
export interface OptionsResolver<out Props = unknown, out State = unknown> {
  [method: string]: any;
}

/** A declaration of options. */
export const OptionsResolver = Builder as unknown as new <Props = unknown>(name?: string) => OptionsResolver<Props>;
