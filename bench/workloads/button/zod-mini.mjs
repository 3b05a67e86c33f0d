import * as z from 'zod/mini';

export function define() {
  const schema = z.pipe(
    z.strictObject({
      label_0: z.string(),
      size_0: z._default(z.enum(['sm', 'md', 'lg']), 'md'),
      variant_0: z._default(z.enum(['solid', 'outline', 'ghost']), 'solid'),
      color_0: z._default(z.enum(['neutral', 'primary', 'danger']), 'neutral'),
      type_0: z._default(z.enum(['button', 'submit', 'reset']), 'button'),
      disabled_0: z._default(z.boolean(), false),
      loading_0: z._default(z.boolean(), false),
      iconSize_0: z.optional(z.number()),
      width_0: z.optional(z.union([z.number(), z.string()])),
      onClick_0: z.optional(z.custom((value) => typeof value === 'function')),
      title_0: z.optional(z.string()),
      className: z.optional(z.string()),
    }),
    z.transform((button) => {
      button.iconSize_0 ??= button.size_0 === 'lg' ? 24 : 16;
      if (typeof button.width_0 === 'number') button.width_0 = `${button.width_0}px`;
      return button;
    }),
  );
  return (input) => schema.parse(input);
}
