import { CommandError } from '../terminal/CommandError.js';

/** The value of `--format`. The first of `formats` is the default. */
export function chooseFormat<const Format extends string>(
  given: string | undefined,
  formats: readonly Format[],
): Format {
  const format = formats.find((one) => one === (given ?? formats[0]));
  if (format) return format;
  throw new CommandError(`There is no format "${given}". The formats are: ${formats.join(', ')}.`);
}

export const toJson = (value: unknown): string => `${JSON.stringify(value, undefined, 2)}\n`;
