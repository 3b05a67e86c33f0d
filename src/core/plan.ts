import { isMissing, type Declaration, type Option } from './declaration.js';
import type { Frame } from './frame.js';

/** A declaration, sorted for fast resolving. */
export interface Plan {
  readonly declaration: Declaration;
  /** By slot. */
  readonly options: readonly Option[];
  /** The options that the input must give. */
  readonly needed: readonly Option[];
  /** The options that take more than a choice between the given value and a static default. */
  readonly active: readonly Option[];
  readonly aliases: readonly Option[];
  /** How many callbacks a memo has to keep. */
  readonly steps: number;
  /** The names that callbacks have read so far, in resolutions with a memo. */
  watched: Set<string> | undefined;
  /** The frame that it is resolving now. A group's `parent` reads from it, and so serves every resolution. */
  frame: Frame | undefined;
}

function compile(declaration: Declaration): Plan {
  const options: Option[] = [];
  const needed: Option[] = [];
  const active: Option[] = [];
  const aliases: Option[] = [];
  let steps = 0;
  declaration.options.forEach((option) => {
    option.slot = options.push(option) - 1;
    option.step = -1;
    option.trusted = false;
    option.built = undefined;
    if (isMissing(option)) needed.push(option);
    if (option.aliasOf !== undefined) aliases.push(option);
    if (option.computed || option.normalizers || option.groups || option.deprecation || option.aliasOf !== undefined) {
      active.push(option);
      option.step = steps;
      steps += 1 + (option.normalizers?.length ?? 0);
    }
  });
  return { declaration, options, needed, active, aliases, steps, watched: undefined, frame: undefined };
}

/** Made at first use, and dropped by any change to the declaration. */
export const planOf = (declaration: Declaration): Plan => (declaration.plan ??= compile(declaration));
