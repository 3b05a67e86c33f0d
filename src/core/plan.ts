import { admits, isMissing, type Declaration, type Option } from './declaration.js';
import type { Frame } from './frame.js';

/** A declaration, sorted for fast resolving. */
export interface Plan {
  readonly declaration: Declaration;
  readonly options: readonly Option[];
  /** What a frame's values start as: the defaults of all but the active options. */
  readonly defaults: readonly unknown[];
  /** Whether one of those defaults needs a closer look from the checks. */
  readonly isSuspect: boolean;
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

export const isMergedByName = (name: string): boolean => name === 'className' || name === 'style';

function compile(declaration: Declaration): Plan {
  const options: Option[] = [];
  // A first item that is no number gives all such arrays one representation in V8.
  const defaults: unknown[] = [undefined];
  const needed: Option[] = [];
  const active: Option[] = [];
  const aliases: Option[] = [];
  let steps = 0;
  let isSuspect = false;
  declaration.options.forEach((option) => {
    const { fallback, normalizers } = option;
    const isAlias = option.aliasOf !== undefined;
    options.push(option);
    option.slot = defaults.length;
    option.step = -1;
    option.merges = !!(option.groups || option.merger) || isMergedByName(option.name);
    option.built = undefined;
    if (isMissing(option)) needed.push(option);
    if (isAlias) aliases.push(option);
    if (option.computed || normalizers || option.merges || option.deprecation || isAlias) {
      active.push(option);
      defaults.push(undefined, undefined);
      option.step = steps;
      steps += 1 + (normalizers?.length ?? 0);
    } else {
      defaults.push(fallback);
      isSuspect ||= fallback !== undefined && !admits(option, fallback);
    }
  });
  return {
    declaration,
    options,
    defaults,
    isSuspect,
    needed,
    active,
    aliases,
    steps,
    watched: undefined,
    frame: undefined,
  };
}

/** Made at first use, and dropped by any change to the declaration. */
export const planOf = (declaration: Declaration): Plan => (declaration.plan ??= compile(declaration));
