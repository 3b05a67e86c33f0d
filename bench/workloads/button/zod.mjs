import * as z from 'zod';

export const declare = () =>
  z
    .strictObject({
      label_0: z.string(),
      size_0: z.enum(['sm', 'md', 'lg']).default('md'),
      variant_0: z.enum(['solid', 'outline', 'ghost']).default('solid'),
      color_0: z.enum(['neutral', 'primary', 'danger']).default('neutral'),
      type_0: z.enum(['button', 'submit', 'reset']).default('button'),
      disabled_0: z.boolean().default(false),
      loading_0: z.boolean().default(false),
      iconSize_0: z.number().optional(),
      width_0: z.union([z.number(), z.string()]).optional(),
      // z.function() would wrap the handler, which is more work than the others do.
      onClick_0: z.custom((value) => typeof value === 'function').optional(),
      title_0: z.string().optional(),
      className: z.string().optional(),
    })
    .transform((button) => {
      button.iconSize_0 ??= button.size_0 === 'lg' ? 24 : 16;
      if (typeof button.width_0 === 'number') button.width_0 = `${button.width_0}px`;
      return button;
    });

export function define() {
  const schema = declare();
  return (input) => schema.parse(input);
}
