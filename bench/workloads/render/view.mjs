import { markup } from './markup.mjs';

export function ButtonView({
  label_0,
  size_0,
  variant_0,
  color_0,
  type_0,
  disabled_0,
  loading_0,
  iconSize_0,
  width_0,
  onClick_0,
  title_0,
  ...rest
}) {
  return markup(
    { label_0, size_0, variant_0, color_0, type_0, disabled_0, loading_0, iconSize_0, width_0, onClick_0, title_0 },
    rest,
  );
}
