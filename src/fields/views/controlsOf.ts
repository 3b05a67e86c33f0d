/** A form's controls, wherever they stand. One that is named `elements` would hide that property of the form. */
export function controlsOf(form: HTMLFormElement, selector: string = 'input, select, textarea'): HTMLInputElement[] {
  const all = (form.getRootNode() as ParentNode).querySelectorAll<HTMLInputElement>(selector);
  return Array.from(all).filter((control) => control.form === form);
}
