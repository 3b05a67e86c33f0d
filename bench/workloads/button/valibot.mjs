import * as v from 'valibot';

export function define() {
  const schema = v.pipe(
    v.strictObject({
      label_0: v.string(),
      size_0: v.optional(v.picklist(['sm', 'md', 'lg']), 'md'),
      variant_0: v.optional(v.picklist(['solid', 'outline', 'ghost']), 'solid'),
      color_0: v.optional(v.picklist(['neutral', 'primary', 'danger']), 'neutral'),
      type_0: v.optional(v.picklist(['button', 'submit', 'reset']), 'button'),
      disabled_0: v.optional(v.boolean(), false),
      loading_0: v.optional(v.boolean(), false),
      iconSize_0: v.optional(v.number()),
      width_0: v.optional(v.union([v.number(), v.string()])),
      onClick_0: v.optional(v.function()),
      title_0: v.optional(v.string()),
      className: v.optional(v.string()),
    }),
    v.transform((button) => {
      button.iconSize_0 ??= button.size_0 === 'lg' ? 24 : 16;
      if (typeof button.width_0 === 'number') button.width_0 = `${button.width_0}px`;
      return button;
    }),
  );
  return (input) => v.parse(schema, input);
}
