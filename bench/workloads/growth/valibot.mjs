import * as v from 'valibot';

export { define as defineTable } from '../table/valibot.mjs';

export function defineWide(names) {
  const entries = names.map((name, index) => [name, v.optional(v.number(), index % 10 === 9 ? undefined : index)]);
  const schema = v.pipe(
    v.strictObject(Object.fromEntries(entries)),
    v.transform((options) => {
      for (let index = 9; index < names.length; index += 10) options[names[index]] ??= options[names[index - 1]] + 1;
      return options;
    }),
  );
  return (input) => v.parse(schema, input);
}
