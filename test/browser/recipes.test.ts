// Edits each control of each recipe as a visitor would, and expects the canvas to follow.
import { join } from 'node:path';
import type { Locator } from 'playwright-core';
import { launchBrowser } from '../support/browser.js';
import { root } from '../support/project.js';
import { expectText, navigate, openStorybook, startStorybook } from './storybookPage.js';

let browser, server, storybook, recipes;

beforeAll(async () => {
  browser = await launchBrowser();
  server = await startStorybook(join(root, 'node_modules/.bin/storybook'), root);
  // With no sidebar and no toolbar, there is less to render after each edit.
  storybook = await openStorybook(browser, server.url, 'recipes-wrapper--default&nav=0&toolbar=0');
  const { entries } = await (await fetch(`${server.url}/index.json`)).json();
  recipes = Object.values(entries).filter(({ type, title }) => type === 'story' && title.startsWith('Recipes/'));
});

afterAll(async () => {
  await browser?.close();
  await server?.stop();
});

/** The story on the canvas, or `null` while Storybook is still rendering it. */
function readCanvas() {
  return storybook.page.evaluate(() => {
    const { document: canvas, __STORYBOOK_PREVIEW__: preview } =
      document.querySelector('#storybook-preview-iframe').contentWindow;
    const { id, phase, rerenderEnqueued } = preview.currentRender ?? {};
    if (phase !== 'finished' || rerenderEnqueued) return null;
    return {
      id,
      args: JSON.stringify(preview.storyStoreValue.args.get(id)),
      markup: canvas.querySelector('#storybook-root').innerHTML,
      hasCrashed: canvas.body.classList.contains('sb-show-errordisplay'),
    };
  });
}

async function rendered(isAwaited: (canvas) => boolean) {
  let canvas;
  await expect
    .poll(async () => (canvas = await readCanvas()), { interval: 20 })
    .toSatisfy((now) => now && isAwaited(now));
  return canvas;
}

/** Waits until the args that `action` changes are rendered. So a dead control is known at once, with no timeout. */
async function after(action: () => Promise<unknown>) {
  const { args } = await rendered(() => true);
  await action();
  return rendered((canvas) => canvas.args !== args);
}

const rows = () => storybook.page.locator('.docblock-argstable-body > tr');
const rowOf = (name: string) =>
  rows().filter({ has: storybook.page.locator('td:first-child').getByText(name, { exact: true }) });

async function show(id: string) {
  await navigate(storybook.page, id);
  await rendered((canvas) => canvas.id === id);
  await storybook.controlsTab.click();
  await rows().first().waitFor();
}

/** Gives a value to a control that has none, as the first one may well equal the default. */
async function switchOn(row: Locator) {
  const button = row.locator('button[id^="set-"]');
  if (await button.count()) {
    await after(() => button.click());
    await button.waitFor({ state: 'detached' });
  } else if (await row.locator('td:has([type="radio"]):not(:has(:checked))').count()) {
    await after(() => row.getByRole('radio').first().click());
    await row.locator(':checked').waitFor();
  }
}

async function editText(row: Locator, change: (text: string) => string) {
  const editor = row.locator('textarea');
  if (!(await editor.count())) await row.getByRole('switch').click();
  await editor.fill(change(await editor.inputValue()));
  await editor.blur();
}

/** Gives a control another value. */
async function edit(row: Locator) {
  const input = row.locator('input:not([type="radio"]:checked), select, textarea, button').last();
  const type = await input.evaluate((element) => element.type);
  if (type === 'radio') await input.click();
  else if (type === 'checkbox') await row.locator('label').click();
  else if (type === 'select-one') await input.selectOption(await input.locator(':not(:checked)').last().innerText());
  else if (type === 'number') await input.fill('7');
  // In JSON, the first text that is no key; else the end.
  else await editText(row, (text) => text.replace(/(?<=[:[]\s*")|(?<=: \d)|$/, '2'));
}

it("the wrapper offers Input's icons", async () => {
  await show('recipes-wrapper--default');
  await expect.poll(() => rowOf('icon').locator('option').allInnerTexts()).toContain('download');
});

it.each(['recipes-polymorphic--as-link', 'recipes-link-or-button--link'])('the link of %s stays put', async (id) => {
  await show(id);
  await storybook.story.getByRole('link').click();
  expect(storybook.page.url()).toContain(`path=/story/${id}`);
  expect(await storybook.story.getByRole('link').count()).toBe(1);
});

it('the controlled switch works on its docs page, and the added variant shows its provider', async () => {
  const { page, canvas } = storybook;
  await navigate(page, 'recipes-controlled-pair--docs');
  const toggle = canvas.locator('#story--recipes-controlled-pair--controlled .ds-switch');
  await toggle.click();
  await expect.poll(() => toggle.getAttribute('aria-checked')).toBe('true');
  await navigate(page, 'recipes-added-variant--docs');
  await expectText(canvas.locator('#anchor--recipes-added-variant--dashed pre').first()).toContain('allow={{');
});

// These come last, as Storybook keeps the args that they edit.
it('each control of each recipe changes its canvas, and breaks none', async () => {
  const faults: string[] = [];
  let edits = 0;
  for (const { id } of recipes) {
    await show(id);
    const editable = rows().filter({ has: storybook.page.locator('input, select, textarea, button') });
    const labels = await editable.locator('> td:first-child').allInnerTexts();
    // Edits add up, as a reset costs a render. From the bottom, `defaultChecked` comes before `checked` outranks it.
    for (const label of labels.reverse()) {
      const name = label.replace('*', '');
      await switchOn(rowOf(name));
      const before = await rendered(() => true);
      const edited = await after(() => edit(rowOf(name)));
      edits++;
      if (before.hasCrashed || edited.hasCrashed) faults.push(`${id}: ${name} breaks the story`);
      else if (edited.markup === before.markup) faults.push(`${id}: ${name} changes nothing`);
    }
  }
  // Beside `checked` it has no effect, which is what that story shows. The next test expects its issue.
  expect(faults).toEqual(['recipes-controlled-pair--controlled: defaultChecked changes nothing']);
  expect(edits).toBeGreaterThan(80);
});

it('a default beside the controlled value is reported', async () => {
  await show('recipes-controlled-pair--controlled');
  await switchOn(rowOf('defaultChecked'));
  await storybook.optionsTab.click();
  await expectText(storybook.issues).toContain('not both');
});

it('a misspelt key of a responsive value is reported', async () => {
  await show('recipes-responsive-value--by-width');
  await editText(rowOf('columns'), () => '{ "narow": 1 }');
  await storybook.optionsTab.click();
  await expectText(storybook.issues).toContain('Grid › columns.narrow missing');
});
