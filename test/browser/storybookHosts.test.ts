import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import axe from 'axe-core';
import { launchBrowser, openPage } from '../support/browser.js';
import { createProject } from '../support/project.js';
import { host, serveFolder, startServer } from '../support/server.js';
import { install } from '../support/pack.js';
import { withNewerNode } from './newerNode.js';
import { expectText, navigate, openStorybook } from './storybookPage.js';

const VERSIONS = { 10: '10.6.7', 11: '11.0.5' };
const BUILDERS = {
  Vite: { framework: '@storybook/react-vite', tool: 'vite@8' },
  webpack: { framework: '@storybook/react-webpack5', tool: 'esbuild-loader@4' },
};

let browser, folder, newerNode;

beforeAll(async () => {
  browser = await launchBrowser();
  folder = await mkdtemp(join(tmpdir(), 'options-resolver-node-'));
});

afterAll(async () => {
  await browser?.close();
  await rm(folder, { recursive: true, force: true });
});

const serve = {
  'storybook dev'(project, env) {
    const flags = ['--ci', '--exact-port', '--no-version-updates', '--host', host];
    const command = (port) => [project.bin('storybook'), 'dev', ...flags, '--port', port];
    return startServer(command, { cwd: project.dir, env, readyPath: '/iframe.html' });
  },
  async 'a static build'(project, env) {
    await project.run(project.bin('storybook'), ['build', '-o', 'static'], env);
    return serveFolder(join(project.dir, 'static'));
  },
};

// Each version meets each builder and each mode, and so does each builder.
describe.each([
  [10, 'Vite', 'a static build'],
  [10, 'webpack', 'storybook dev'],
  [11, 'Vite', 'storybook dev'],
  [11, 'webpack', 'a static build'],
])('the packed addon in Storybook %i with %s, under %s', (major, builder, mode) => {
  let project, server, storybook;

  beforeAll(async () => {
    const { framework, tool } = BUILDERS[builder];
    const env = { FRAMEWORK: framework, ...(major > 10 && (await (newerNode ??= withNewerNode(folder)))) };
    project = await createProject({
      fixture: join(import.meta.dirname, 'fixtures', 'storybookHosts'),
      packages: ['react', 'react-dom', 'zod'],
    });
    const packages = ['storybook', framework, '@storybook/addon-docs'].map((name) => `${name}@${VERSIONS[major]}`);
    await project.run('npm', [...install, ...packages, tool], env);
    server = await serve[mode](project, env);
    storybook = await openStorybook(browser, server.url, 'list--example');
  });

  afterAll(async () => {
    await storybook?.page.close();
    await server?.stop();
    await project?.remove();
  });

  async function open(id, tab = 'optionsTab') {
    await navigate(storybook.page, id);
    await storybook[tab].click();
    return storybook;
  }

  async function openAlone(path, options) {
    const { page } = await openPage(browser, server.url + path, options);
    onTestFinished(() => page.close());
    return page;
  }

  it('gives the control that a story lists options for, and radio buttons for `$ref` and `oneOf`', async () => {
    const { page, story } = await open('event--empty', 'controlsTab');
    await page.locator('select[id^="control-"][id$="icon"]').selectOption('star');
    await expectText(story).toBe('Event ★');
    await page.getByRole('radio', { name: 'm', exact: true }).click();
    await expectText(story).toBe('Event ★ m');
    await page.getByRole('radio', { name: 'end' }).click();
    await expectText(story).toBe('Event ★ m end');
  });

  it.each([
    ['empty', 'at:!date(2024-03-01T00:00:00.000Z);width:auto', '2024-03-01 auto'],
    [
      'dated',
      'at:86400000;days[0]:!date(2024-03-02);repeat.until:!date(2024-03-03)',
      '1970-01-02 2024-03-02 2024-03-03',
    ],
  ])('takes dates and unions from the URL of the %s story', async (story, args, text) => {
    const page = await openAlone(`/iframe.html?id=event--${story}&args=${args}`);
    await expectText(page.locator('#storybook-root')).toBe(`Event ${text}`);
  });

  it.each(['long', 'crashing'])('opens any list, object or long text of the %s story', async (story) => {
    const { page, values, issues } = await open('list--example');
    await expectText(values).toContain('"Lamps"');
    await navigate(page, `list--${story}`);
    await expectText(issues).toContain(story === 'long' ? 'No issues' : 'Crash');
    await expectText(values).not.toContain('The end.');
    const press = (name) => values.getByRole('button', { name, exact: true }).click();

    await press('summary');
    await expectText(values).toContain('Many words. The end.');
    await press('rows');
    await expectText(values).toContain('and 10 more');
    await press('Show more of rows');
    await press('[59]');
    await press('tags');
    await expectText(values).toContain('[59] product "Product 59" tags [0] "tag-59"');
  });

  it('marks a crash on the tab, though no prop is wrong', async () => {
    const { optionsTab } = await open('list--crashing');
    await expectText(optionsTab).toBe('Options !');
  });

  it('unsets one arg, be it wrong, deprecated or undeclared', async () => {
    const { story, optionsTab, values } = await open('list--wrong');
    const unset = (name) => values.getByRole('button', { name: `Unset ${name}` }).click();
    await expectText(optionsTab).toBe('Options 3');
    await unset('limit');
    await expectText(optionsTab).toBe('Options 2');
    await expectText(story).toBe('Old');
    await unset('heading');
    await expectText(story).toBe('Stock');
    await unset('titel');
    await expectText(optionsTab).toBe('Options');
    await expectText(values).not.toContain('given');
  });

  it('has a docs table from the resolver', async () => {
    const { page, canvas } = storybook;
    await navigate(page, 'list--docs');
    const row = (name) => canvas.locator('.docblock-argstable-body tr', { hasText: new RegExp(`^${name}`) });
    await expectText(row('title')).toContain('title string "Stock"');
    await expectText(row('count')).toContain('computed');
    await expectText(row('heading')).toContain('Deprecated: since acme-ui 2.0.');
  });

  it('brings back an example that crashed on a docs page, once it is mended or reset', async () => {
    const { page, canvas } = storybook;
    await navigate(page, 'list--docs');
    const example = canvas.locator('#story--list--example--primary');
    const title = canvas.locator('textarea[name="title"]');
    await title.fill('Boom');
    await expectText(example).toContain('RangeError: No list can be called that');
    await title.fill('Mended');
    await expectText(example).toBe('Mended');
    await title.fill('Boom');
    await expectText(example).toContain('RangeError');
    await canvas.getByRole('button', { name: 'Reset controls' }).click();
    await expectText(example).toBe('Lamps');
  });

  it('leaves the code that a docs page shows as it is', async () => {
    const { page, canvas } = storybook;
    await navigate(page, 'badge--docs');
    await canvas.getByText('Show code').first().click();
    // Storybook 11 puts it in a function.
    await expectText(canvas.locator('pre.prismjs')).toMatch(/(^|=> )<ServerBadge tone="dashed" \/>;?$/);
  });

  it('names the context as the source of an issue', async () => {
    const { issues } = await open('badge--in-context');
    await expectText(issues).toContain('Badge › tone invalid_value · from the component’s context');
  });

  it.each([
    ['allowed-by-story', 'dashed', 'No issues'],
    ['not-allowed', 'dotted', 'Badge › tone invalid_value'],
    ['allowed-by-preview', 'brand', 'No issues'],
  ])('honours `allow` in the story %s', async (id, tone, status) => {
    const { story, issues } = await open(`badge--${id}`);
    await expectText(story).toBe(tone);
    await expectText(issues).toContain(status);
  });

  it('checks and controls a component of the lite entry', async () => {
    const { page, controlsTab, optionsTab, issues, values } = await open('lite--wrong');
    await expectText(issues).toMatch(/Lite › size .*huge/);
    await expectText(values).toContain('badge default max default 99');
    await controlsTab.click();
    await page.getByRole('radio', { name: 'sm' }).click();
    await expectText(optionsTab).toBe('Options');
  });

  // The panel is the same with either builder.
  if (builder !== 'Vite') return;

  it.each([
    ['docked at the side', 'dark', 1280, 'right'],
    ['below the story', 'light', 900, 'bottom'],
    ['on a phone', 'light', 390, 'bottom'],
  ])('keeps all of the panel readable %s, in the %s theme', async (_where, colorScheme, width, position) => {
    const path = `/?path=/story/list--long&panel=${position}&addonPanel=react-options-resolver/panel`;
    const isPhone = width === 390;
    const page = await openAlone(path, { colorScheme, viewport: { width, height: 900 } });
    await page.evaluate(axe.source);
    const sections = 'section[aria-label="Issues"], section[aria-label="Resolved args"]';

    for (const [story, status] of [
      ['long', 'No issues'],
      ['crashing', 'Crash'],
      ['wrong', 'Warning'],
    ]) {
      await navigate(page, `list--${story}`);
      if (isPhone && story === 'long') await page.getByRole('button', { name: /open addon panel/i }).click();
      await expectText(page.getByRole('region', { name: 'Issues' })).toContain(status);
      await expect.poll(() => page.locator(sections).evaluateAll(clippedTexts)).toEqual([]);
      // There the panel lies over a blurred page, whose colour axe cannot tell.
      if (isPhone) continue;
      const contrast = (within) => window.axe.run(within, { runOnly: ['color-contrast'] });
      const { violations, passes } = await page.evaluate(contrast, sections);
      expect(violations.flatMap(({ nodes }) => nodes.map(({ html, failureSummary }) => html + failureSummary))).toEqual(
        [],
      );
      expect(passes).toHaveLength(1);

      if (story !== 'long') continue;
      const summary = page.getByRole('row', { name: /^summary/ });
      const [name, value] = [await summary.locator('th').boundingBox(), await summary.locator('code').boundingBox()];
      expect(value.height, 'the value wraps').toBeGreaterThan(name.height);
      expect(name.y, 'the name is not on its last line').toBeLessThan(value.y + name.height / 2);
    }
  });
});

/** Runs in the page. */
function clippedTexts(sections) {
  const edge = Math.min(innerWidth, sections[0].closest('[role="tabpanel"]').getBoundingClientRect().right);
  const parts = sections.flatMap((section) => [...section.querySelectorAll('*')]);
  return parts.filter((part) => part.getBoundingClientRect().right > edge + 1).map((part) => part.textContent);
}
