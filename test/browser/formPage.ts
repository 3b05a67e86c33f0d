import { join } from 'node:path';
import type { Page } from 'playwright-core';
import { root } from '../support/project.js';

/** The name of the focused control, or the label of a button. */
export const focusOf = (page: Page) =>
  page.evaluate(() => {
    const { name, ariaLabel, textContent, tagName } = document.activeElement;
    return name || (tagName === 'BUTTON' ? (ariaLabel ?? textContent) : tagName);
  });

/** Tabs forward to a control. Then types each text, and presses each `{Key}`. */
export async function fill(page: Page, name: string, ...inputs: string[]) {
  for (let tabs = 0; (await focusOf(page)) !== name; tabs++) {
    expect(tabs, `Tab must reach "${name}"`).toBeLessThan(40);
    await page.keyboard.press('Tab');
  }
  for (const input of inputs) {
    await (input.startsWith('{') ? page.keyboard.press(input.slice(1, -1)) : page.keyboard.type(input));
  }
}

/** The form's entries as `name=text`, with a file's name for its text. */
export const entriesOf = (page: Page) =>
  page.evaluate(() => [...new FormData(document.forms[0])].map(([name, entry]) => `${name}=${entry.name ?? entry}`));

/** Each alert's text, under the name of the first control that it describes. */
export const errorsOf = (page: Page) =>
  page.evaluate(() =>
    Object.fromEntries(
      [...document.querySelectorAll('[role="alert"]')].map((alert) => {
        const control = alert.parentElement.querySelector(`[aria-invalid="true"][aria-describedby~="${alert.id}"]`);
        return [control.name || control.querySelector('input').name, alert.textContent];
      }),
    ),
  );

export async function violationsOf(page: Page) {
  await page.addScriptTag({ path: join(root, 'node_modules', 'axe-core', 'axe.min.js') });
  const { violations, passes } = await page.evaluate('axe.run()');
  expect(passes.map(({ id }) => id)).toEqual(expect.arrayContaining(['label', 'color-contrast']));
  return violations.map(({ id, nodes }) => `${id}: ${nodes.map(({ html }) => html)}`);
}
