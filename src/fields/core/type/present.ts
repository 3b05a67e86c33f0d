import { InvalidOptionsError } from '../../../core/index.js';
import type { ResolvedField, ShownChoice } from '../types/resolvedField.js';
import type { Behavior } from './behavior.js';
import { withoutUndefined } from './overlay.js';
import type { Options } from './plan.js';

/** Whether React would render something for this node. */
export function isShown(node: unknown): boolean {
  return node !== undefined && node !== null && node !== '' && typeof node !== 'boolean';
}

/** The DOM attributes that a field's options give its control. */
export function controlOf(behavior: Behavior, options: Options, choices?: readonly ShownChoice[]): Options {
  return withoutUndefined({
    name: options.name,
    required: !!options.required,
    disabled: !!options.disabled,
    'aria-invalid': isShown(options.error) || options['aria-invalid'],
    ...behavior.attributes?.(options, choices),
  });
}

/** A field's resolved options, as markup needs them. */
export function toResolvedField(behavior: Behavior, options: Options, choices?: ShownChoice[]): ResolvedField {
  const { label, help, error } = options;
  return {
    ...(behavior.attributes && { control: controlOf(behavior, options, choices) }),
    label,
    help,
    error: isShown(error) ? error : undefined,
    ...(behavior.offer && { choices }),
  };
}

/** The same outside React, where no loader is called and a fault can only be thrown. */
export function present(behavior: Behavior, options: Options): ResolvedField {
  const offer = Array.isArray(options.choices) ? behavior.offer?.(options.choices, options) : undefined;
  if (offer?.problem) throw new InvalidOptionsError(offer.problem);
  return toResolvedField(behavior, options, offer?.choices);
}
