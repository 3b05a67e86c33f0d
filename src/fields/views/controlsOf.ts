/** A form's controls, wherever they stand. One that is named `elements` would hide that property of the form. */
export function controlsOf(form: HTMLFormElement): HTMLInputElement[] {
  const all = (form.getRootNode() as ParentNode).querySelectorAll<HTMLInputElement>('input, select, textarea');
  return Array.from(all).filter((control) => control.form === form);
}
