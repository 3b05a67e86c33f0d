import { join } from 'node:path';
import { launchBrowser } from '../support/browser.js';
import { createProject } from '../support/project.js';
import { serveFolder } from '../support/server.js';
import { expectText, openStorybook, startStorybook } from './storybookPage.js';

let browser, project;

beforeAll(async () => {
  browser = await launchBrowser();
  project = await createProject({
    fixture: join(import.meta.dirname, 'fixtures', 'storybook'),
    packages: ['react', 'react-dom', 'vite', 'storybook', '@storybook/react-vite', '@storybook/addon-docs'],
  });
});

afterAll(async () => {
  await browser?.close();
  await project?.remove();
});

const serve = {
  'storybook dev': (configDir) => startStorybook(project.bin('storybook'), project.dir, configDir),
  async 'a static build'(configDir) {
    const output = join(project.dir, `static${configDir}`);
    await project.run(project.bin('storybook'), ['build', '--disable-telemetry', '-c', configDir, '-o', output]);
    return serveFolder(output);
  },
};

describe.each([
  ['storybook dev', 'CSF 3', '.storybook'],
  ['a static build', 'CSF 3', '.storybook'],
  ['storybook dev', 'CSF factories', '.storybook-factories'],
  ['a static build', 'CSF factories', '.storybook-factories'],
])('the packed addon under %s, with %s', (mode, format, configDir) => {
  let server, storybook;
  beforeAll(async () => {
    server = await serve[mode](configDir);
    storybook = await openStorybook(browser, server.url, 'chip--valid');
  });
  afterAll(async () => {
    await storybook?.page.close();
    await server?.stop();
  });

  async function open(id) {
    await storybook.show(id);
    return storybook;
  }

  describe.each([
    ['withOptions', 'chip'],
    ['the hook', 'hookchip'],
  ])('a component made with %s', (_how, id) => {
    it('has a docs table from its resolver', async () => {
      const { page, canvas } = await open(`${id}--docs`);
      const row = (name) => canvas.locator('.docblock-argstable-body tr', { hasText: new RegExp(`^${name}`) });

      await expectText(canvas.getByRole('heading', { level: 1 })).toMatch(new RegExp(`^${id}$`, 'i'));
      await expectText(row('label')).toContain('label* Goes in a <b>bold</b> tag, *as is* & a_b_c. string');
      await expectText(row('size')).toContain('size "sm" "md" "lg" "md"');
      await expectText(row('size').locator('label:has([type="radio"])')).toBe('sm md lg');
      await expectText(row('gap')).toContain('gap int computed');
      await expectText(row('text')).toContain('Deprecated: since acme-ui 2.0.');
      await row('badge').getByRole('button', { name: '{ max }' }).click();
      await expectText(canvas.getByRole('dialog')).toContain('max?: number = 99');
      await page.keyboard.press('Escape');
    });

    it('shows a wrong value in the panel, until a control mends it', async () => {
      const { page, story, optionsTab, controlsTab, issues, values } = await open(`${id}--wrong`);
      await expectText(story).toBe('Hello huge');
      await expectText(optionsTab).toBe('Options 1');
      await optionsTab.click();
      await expectText(issues).toMatch(/Chip › size .*huge/);

      await controlsTab.click();
      await page.getByRole('radio', { name: 'lg' }).click();
      await expectText(story).toBe('Hello lg');
      await expectText(optionsTab).toBe('Options');
      await optionsTab.click();
      await expectText(issues).toContain('No issues');
      await expectText(values).toContain(
        'label given "Hello" size given "lg" gap computed 12 badge default max default 99',
      );
    });
  });

  if (format !== 'CSF 3') return;

  it('keeps no issue from the story before', async () => {
    const { page, story, show, optionsTab, issues } = await open('chip--deprecated');
    await optionsTab.click();
    await expectText(issues).toContain('Warning Chip › text deprecated');
    await show('chip--valid');
    await expectText(story).toBe('Hello md');
    await expectText(issues).toContain('No issues');

    await show('chip--deprecated');
    await expectText(optionsTab).toBe('Options 1');
    await show('plain--valid');
    await expectText(page.getByRole('tabpanel')).toContain('This story has no resolver');
    await expectText(optionsTab).toBe('Options');
  });

  it('shows markup, an element, a function and a cycle as text', async () => {
    const { page, optionsTab, issues, values } = await open('chip--odd');
    await optionsTab.click();
    await expectText(issues).toContain('<img src=y>');
    await expectText(values).toMatch(/"<img src=x>".* <\w+ \/> .* ƒ \w*\(\) .* \{ self: \(circular\) \}/);
    expect(await page.getByRole('tabpanel').locator('img').count()).toBe(0);
  });

  it('says why a story threw, and brings it back when a control mends it', async () => {
    const { page, story, optionsTab, controlsTab, issues } = await open('chip--crashing');
    await optionsTab.click();
    await expectText(issues).toMatch(/The story did not render\. TypeError.* Chip › label invalid_type/);

    await controlsTab.click();
    await page.locator('textarea[name="label"]').fill('Mended');
    await expectText(story).toBe('Mended md');
    await expectText(optionsTab).toBe('Options');
  });

  it('checks the args of a component that calls resolveProps', async () => {
    const { optionsTab, issues } = await open('serverchip--wrong');
    await optionsTab.click();
    await expectText(issues).toMatch(/Chip › size .*vast/);
  });

  it('has no panel in a story that disables it', async () => {
    const { story, controlsTab, optionsTab } = await open('chip--disabled');
    await expectText(story).toBe('Unchecked huge');
    await controlsTab.waitFor();
    await expect.poll(() => optionsTab.count()).toBe(0);
  });
});
